import { ambient, whileMuted } from '../core/ambient.js';
import { newCall } from '../core/call.js';
import { NO_ARGUMENTS, specOf } from '../core/call-spec.js';
import { INVOCATION } from '../core/member.js';
import { route, UNANSWERED } from '../core/router.js';
import { addAction, newestStubFor } from '../core/stub.js';
import { orElse } from '../messages/text.js';
import type { Entry } from '../messages/user-line.js';
import { receive, snapshotFor } from './calling.js';
import { isHidden } from './names.js';
import { asAnswer, handOut, placeholderOf } from './placeholders.js';
import { preview } from './preview.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';

export function read(slot: Slot): unknown {
  if (ambient.block) return quietValueOf(slot);
  if (!ambient.muted) slot.reads++;
  slot.owner.uses++;

  if (slot.getter && (slot.source === 'stub' || slot.getter.actions)) {
    const answer = readThroughGetter(slot);
    if (answer !== UNANSWERED) return answer;
  }
  return slot.source === 'value' ? asAnswer(slot.value) : defaultValueOf(slot);
}

/** A property's value, with nothing recorded and no stub used up. */
export function peek(state: State, key: PropertyKey): unknown {
  if (isHidden(state, key)) return undefined;
  return orElse(undefined, () => quietValueOf(state.slot(key)));
}

export function assign(slot: Slot, value: unknown, entry: Entry): boolean {
  const args = [value];
  const member = slot.member('assignment');
  const snapshot = snapshotFor(slot, args);
  if (ambient.block) {
    ambient.block.push({ member, spec: specOf(args, snapshot) });
    return true;
  }
  if (snapshot?.matchers.length) {
    const spec = specOf(args, snapshot);
    if (spec.acts) addAction(member, spec);
    return true;
  }

  slot.owner.uses++;
  const assignment = receive(member, args, snapshot, entry);
  const { real } = slot.owner;
  if (!real) slot.hold(value);
  else if (real.write(slot.key, value)) slot.source = 'written';
  else return false;
  route(assignment, undefined);
  return true;
}

export function keysWithValue({ slots, real }: State): (string | symbol)[] {
  const keys = new Set(real?.keys());
  for (const [key, slot] of slots ?? []) {
    if (slot.source === 'deleted') keys.delete(key as string);
    else if (key !== INVOCATION && hasValue(slot)) keys.add(key as string);
  }
  return [...keys];
}

/** For `in`: what was configured, and what the type is known to have. */
export function hasMember(state: State, key: PropertyKey): boolean {
  const slot = state.slots?.get(key);
  if (slot?.source === 'deleted') return false;
  if (slot && (slot.source !== 'default' || slot.isConfiguredAsMethod)) return true;
  if (isHidden(state, key)) return key in Object.prototype;
  const role = state.real ? state.real.roleOf(key) : state.outline?.roleOf(key);
  return role === 'method' || role === 'property' || key in Object.prototype;
}

function hasValue({ source, getter, implementation }: Slot): boolean {
  if (source === 'stub') return getter?.stubs?.entries.at(-1)?.steps[0]?.verb !== 'link';
  return source === 'value' || implementation !== undefined;
}

function readThroughGetter(slot: Slot): unknown {
  const getter = slot.member('read');
  const { stubs } = getter;
  // An assignment has hidden the stubs, but not the actions.
  if (slot.source !== 'stub') getter.stubs = undefined;
  try {
    return route(newCall(getter, [], undefined), slot.owner.substitute);
  } finally {
    getter.stubs ??= stubs;
  }
}

function quietValueOf(slot: Slot): unknown {
  if (slot.source === 'value') return slot.value;
  const stub = slot.source === 'stub' ? newestStubFor(slot.member('read'), NO_ARGUMENTS) : undefined;
  const value = stub ? preview(stub) : whileMuted(() => defaultValueOf(slot));
  return value === UNANSWERED ? placeholderOf(slot).substitute : value;
}

function defaultValueOf(slot: Slot): unknown {
  const { owner, key, source } = slot;
  if (source === 'deleted') return undefined;
  if (source === 'written') return asAnswer(owner.real?.read(key));
  if ((owner.real ?? owner.outline) && !slot.isConfiguredAsMethod) {
    const { role } = slot;
    if (role === 'absent') return undefined;
    if (role === 'property' && owner.real) return asAnswer(owner.real.read(key));
    if (role === 'property' || role === 'indexed') return typedValueOf(slot);
  }
  return handOut(placeholderOf(slot), 'read');
}

/** The value is kept, so that a default array is the same one at each read. */
function typedValueOf(slot: Slot): unknown {
  const { owner, key } = slot;
  const placeholder = (): object => handOut(placeholderOf(slot), 'read');
  const type = owner.options.strict ? undefined : owner.outline?.typeOf(key, 'read');
  if (!type || type.outline) return type ? type.defaultValue(placeholder, owner.substitute) : placeholder();
  const value = (slot.value ??= type.defaultValue(placeholder, owner.substitute));
  return value === slot.placeholder?.substitute && value ? placeholder() : value;
}
