import { isObject } from '../../matching/brand.js';
import { isWrittenInside, useInConstructor, usesOfMember } from '../../matching/function-source.js';
import { kindOf } from '../../matching/kind.js';
import { orElse } from '../../matching/or-else.js';
import { childrenOf } from '../../matching/snapshot/matcher-search.js';
import { constructorOf, functionsOn, prototypeChainOf } from '../model/base/class-code.js';
import { withPlaceholders } from '../model/placeholders.js';
import { stateOf } from '../model/state.js';

// A partial substitute records the calls of `onTick = () => …` by giving its own method in place of that function. This
// goes wrong if the constructor has passed the function itself on, as in `bus.on('tick', this.onTick)`: the bus's calls
// would be missed, and `bus.off('tick', this.onTick)` would remove nothing. This file finds out whether it has.

const MAX_SEARCHED = 2_000;

/** A function field that was found on an instance while its constructor ran. */
export interface FunctionField {
  readonly key: PropertyKey;
  readonly code: object;
  /** Whether we saw it assigned, and so see every read of it. A field that is defined, as in ES2022, comes unseen. */
  readonly wasSeenAssigned: boolean;
}

export interface Constructing {
  readonly prototype: object;
  /** The arguments of the constructor, and the values of the fields so far. */
  readonly values: readonly unknown[];
  readonly functionFields: readonly object[];
  /** The methods that the constructor has called so far. */
  readonly methodsCalled: readonly object[];
}

/** Whether anything but the field has the function, or has called it. */
export function isShared({ key, code, wasSeenAssigned }: FunctionField, constructing: Constructing): boolean | 'maybe' {
  const { prototype, functionFields, methodsCalled, values } = constructing;
  const isOwnCode = prototypeChainOf(prototype)
    .flatMap(constructorOf)
    .some((type) => isWrittenInside(code, type));
  if (isOwnCode && isHeldBy(values, code)) return true;
  if (usesOfMember(key, methodsCalled).includes('sharedAssignment')) return true;
  if (typeof key !== 'string') return false;

  let maybe = false;
  for (const level of prototypeChainOf(prototype)) {
    const [type] = constructorOf(level);
    if (!type) continue;
    const use = useInConstructor(key, type, [...functionsOn(level), ...functionFields]);
    if (use.uses.includes('sharedAssignment')) return true;
    if (!wasSeenAssigned && (use.runsUnreadCode || use.uses.some((each) => each !== 'assignment'))) return true;
    maybe ||= !wasSeenAssigned && use.handsOutThis;
    if (use.definesIt) break;
  }
  return maybe && 'maybe';
}

/** Looks for the function in these objects, level by level, and among the calls that substitutes have received. */
function isHeldBy(holders: readonly unknown[], code: object): boolean {
  const met = new Set(holders.filter((holder) => holder !== code));
  let searched = 0;
  for (const value of met) {
    if (!isObject(value)) continue;
    const isFound = orElse(false, () => {
      for (const child of heldIn(value)) {
        if (child === code) return true;
        if (++searched > MAX_SEARCHED) break;
        met.add(child);
      }
      return false;
    });
    if (isFound || searched > MAX_SEARCHED) return isFound;
  }
  return false;
}

function heldIn(value: object): Iterable<unknown> {
  const state = stateOf(value);
  if (!state) return childrenOf(value, kindOf(value));
  return withPlaceholders(state).flatMap(({ operations }) =>
    operations.flatMap(({ log }) => log.map(({ args }) => args)),
  );
}
