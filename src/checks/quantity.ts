import { SOME, type Quantity } from '../core/quantity.js';
import { wrongArgument } from '../messages/misuse/arguments.js';

const EXAMPLE = 'sub.received(2).method(…) or sub.received({ atLeast: 1, atMost: 3 }).method(…)';

/** The quantity that the user's `times` asks for. */
export function quantityOf(times: unknown, apiName: string, example = EXAMPLE): Quantity {
  if (times === undefined) return SOME;
  if (isCount(times)) return { atLeast: times, atMost: times };
  const range = typeof times === 'object' && times !== null ? rangeOf(times) : undefined;
  if (range) return range;
  throw wrongArgument(apiName, 'a whole number from 0 up, or a range of such numbers', times, example);
}

/** A range with no end, or with a misspelt one, would hold for any count. */
function rangeOf(times: { atLeast?: unknown; atMost?: unknown }): Quantity | undefined {
  if (times.atLeast === undefined && times.atMost === undefined) return undefined;
  if (Object.keys(times).some((key) => key !== 'atLeast' && key !== 'atMost')) return undefined;
  const { atLeast = 0, atMost = Infinity } = times;
  if (!isCount(atLeast) || !(isCount(atMost) || atMost === Infinity)) return undefined;
  return atLeast <= atMost ? { atLeast, atMost } : undefined;
}

function isCount(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}
