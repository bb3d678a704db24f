import { ambient, whileMuted } from '../core/ambient.js';
import { newCall } from '../core/call.js';
import type { Member } from '../core/member.js';
import { route, runActions, UNANSWERED } from '../core/router.js';
import { orElse } from '../messages/or-else.js';
import { guardedInBlock } from './block-lines.js';
import { readBase } from './default-answers.js';
import { isHidden } from './names.js';
import { asAnswer, handOut, placeholderOf } from './placeholders.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';
import { heldBy } from './target.js';

export function read(slot: Slot): unknown {
  if (ambient.block !== undefined) return guardedInBlock(slot, quietValueOf(slot));
  if (ambient.muted) return valueOf(slot);
  slot.reads++;
  slot.owner.uses++;
  return slot.isStubbedMethod ? handOut(placeholderOf(slot), 'read') : noted(slot, valueOf(slot));
}

function noted(slot: Slot, value: unknown): unknown {
  if (typeof value === 'function' && value !== slot.placeholder?.substitute) {
    (slot.functionsRead ??= new Set()).add(value);
  }
  return value;
}

/** A property's value, with nothing recorded and no stub used up. */
export function peek(state: State, key: PropertyKey): unknown {
  if (isHidden(state, key)) return undefined;
  return orElse(undefined, () => quietValueOf(state.slot(key)));
}

function valueOf(slot: Slot): unknown {
  const { getter } = slot;
  if (getter && slot.source === 'stub') return stubbedValueOf(slot, getter);
  if (getter) runActions(newCall(getter, [], undefined));
  return slot.source === 'value' ? asAnswer(slot.value) : defaultValueOf(slot);
}

function stubbedValueOf(slot: Slot, getter: Member): unknown {
  const value = route(newCall(getter, [], undefined), slot.owner.substitute);
  // The stub may have assigned or cleared its own property.
  if (slot.source === 'stub' && !ambient.muted) slot.value = value;
  return value === UNANSWERED ? defaultValueOf(slot) : value;
}

function quietValueOf(slot: Slot): unknown {
  if (slot.source === 'value') return slot.value;
  if (slot.source !== 'stub') return whileMuted(() => defaultValueOf(slot));
  const value = slot.value === UNANSWERED ? heldBy(slot) : slot.value;
  return value === UNANSWERED ? placeholderOf(slot).substitute : value;
}

function defaultValueOf(slot: Slot): unknown {
  const { owner, source } = slot;
  if (source === 'deleted') return undefined;
  if (source === 'written') return readBase(slot);
  if ((owner.real ?? owner.outline) && !slot.isConfiguredAsMethod) {
    const { role } = slot;
    if (role === 'absent') return undefined;
    if (role === 'property' && owner.real) return readBase(slot);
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
