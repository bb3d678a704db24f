import { forgetCalls, forgetEverything } from '../core/log.js';
import { stateOf, type State } from './state.js';
import { isSpecial } from './names.js';
import { withPlaceholders } from './placeholders.js';
import type { Slot } from './slot.js';

export function clearReceivedCalls(root: State): void {
  for (const slot of slotsFrom(root)) {
    slot.reads = 0;
    for (const member of slot.members) forgetCalls(member);
  }
}

/** Leaves the substitute as it was made. Its placeholders stay the same objects, since others may hold them. */
export function clearSubstitute(root: State): void {
  for (const slot of slotsFrom(root)) {
    for (const member of slot.members) forgetEverything(member);
    slot.reads = 0;
    slot.value = slot.implementation = undefined;
    if (slot.source !== 'written') slot.source = 'default';
    if (typeof slot.key === 'string' && isSpecial(slot.key)) slot.owner.slots?.delete(slot.key);
  }
  if (!root.origin) setUp(root);
}

/** Applies the options `own` and `values`. */
export function setUp(state: State): void {
  const { own, values } = state.options;
  for (const key of own ?? []) state.slot(key);
  if (!values) return;
  for (const key of keysOfValues(values)) {
    const value: unknown = Reflect.get(values, key);
    if (typeof value !== 'function' || stateOf(value)) state.slot(key).hold(value);
    else state.slot(key).implementation = value as () => unknown;
  }
}

/** An instance is a `Partial<T>` too, and its methods are on its class. */
function keysOfValues(values: object): Set<string | symbol> {
  const keys = new Set<string | symbol>();
  let level: object | null = values;
  do {
    for (const key of Reflect.ownKeys(level)) if (level === values || key !== 'constructor') keys.add(key);
    level = Reflect.getPrototypeOf(level);
  } while (level && Reflect.getPrototypeOf(level));
  return keys;
}

function slotsFrom(root: State): Slot[] {
  const slots = withPlaceholders(root).flatMap(({ slots }) => [...(slots?.values() ?? [])]);
  return root.origin && !root.origin.call ? [root.origin.slot, ...slots] : slots;
}
