import { withoutVueProxy } from '../../tools/vue.js';
import { ownValue } from '../classes.js';
import { fieldOf, keysOf } from '../fields.js';
import { kindOf, type Kind } from '../kind.js';
import { matcherBehind, type Matcher } from '../matchers/matcher.js';

/** A live object can reach the whole program, and so a matcher that the test stored. The search enters few instances. */
const INSTANCE_LEVELS = 2;

/** The matchers among the first `limit` values, breadth first. It runs no getter and never throws. */
export function findMatchers(values: readonly unknown[], limit: number): Matcher[] {
  const matchers: Matcher[] = [];
  const levels = new Map<object, number>();
  let budgetLeft = limit;

  const meet = (value: unknown, level: number): void => {
    if (typeof value === 'object' && value !== null && !levels.has(value)) levels.set(value, level);
  };
  for (const value of values) meet(value, 0);

  for (const [value, level] of levels) {
    const kind = kindOf(value);
    if (kind === 'matcher') matchers.push(matcherBehind(value));
    const innerLevel = kind === 'instance' || kind === 'error' ? level + 1 : level;
    if (budgetLeft <= 0 || innerLevel > INSTANCE_LEVELS) continue;
    try {
      for (const child of childrenOf(value, kind)) {
        if (budgetLeft-- <= 0) break;
        meet(child, innerLevel);
      }
    } catch {
      // What cannot be read holds no matcher that could be used.
    }
  }
  return matchers;
}

/** The values that an object holds. It runs no getter, and throws where a Proxy does. */
export function* childrenOf(holder: object, kind: Kind): Generator {
  if (kind === 'substitute' || kind === 'matcher' || kind === 'opaque') return;
  const value = withoutVueProxy(holder);
  if (kind === 'array') {
    const length = ownValue(value, 'length') as number;
    for (let index = 0; index < length; index++) yield ownValue(value, index);
  } else if (kind === 'map') {
    for (const entry of Map.prototype.entries.call(value)) yield* entry;
  } else if (kind === 'set') {
    yield* Set.prototype.values.call(value);
  } else if (kind === 'plain' || kind === 'instance' || kind === 'error') {
    for (const key of keysOf(value, kind)) yield fieldOf(value, key, kind)?.value;
  }
}
