import { isObject } from '../../matching/brand.js';
import { ownValue } from '../../matching/classes.js';
import type { Reason } from '../../matching/equality/difference.js';
import { kindOf } from '../../matching/kind.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import { readsOf } from '../../matching/matchers/predicate-reads.js';
import { orElse } from '../../matching/or-else.js';
import { printMatcher, type CustomDescriptions } from './matcher.js';
import { classNameOf } from './names.js';
import { printAccess } from './origin.js';
import { contrastStrings } from './string-difference.js';
import { indent, linesOf, oneLine } from './text.js';
import { messageOf, print, Printer } from './value.js';

const MAX_READS = 8;

/** Why a value did not match a matcher. */
export function describeMismatch(reason: Extract<Reason, { matcher: Matcher }>, actual: unknown): string[] {
  const { matcher } = reason;
  const both = `expected ${printMatcher(matcher, new Printer())}, was ${print(actual, 120)}`;
  if (reason.kind === 'matcher') return [both, ...notesOn(matcher, actual)];

  const message = isObject(reason.error) && orElse(undefined, () => messageOf(reason.error as object));
  if (matcher.name === 'satisfies' && typeof message === 'string') {
    return [
      both,
      'The assertion failed:',
      ...indent([...linesOf(message), ...valuesCutFrom(message, reason.error as object)]),
    ];
  }
  return [both, `It threw ${printThrown(reason.error)}`, ...(matcher.name === 'is' ? notesOn(matcher, actual) : [])];
}

export function printThrown(error: unknown): string {
  const message = isObject(error) && kindOf(error) === 'error' && orElse(undefined, () => messageOf(error));
  return typeof message === 'string' ? `${classNameOf(error as object)}: ${oneLine(message)}` : print(error);
}

/**
 * Chai and Vitest shorten the values in an assertion's message, since they show a diff. Ours has none, so it adds them.
 */
function valuesCutFrom(message: string, error: object): string[] {
  const [expected, actual] = [ownValue(error, 'expected'), ownValue(error, 'actual')];
  if (!message.includes('…') || expected === undefined) return [];
  if (typeof expected === 'string' && typeof actual === 'string') return [contrastStrings(expected, actual)];
  return [`expected ${print(expected)}, was ${print(actual)}`];
}

function notesOn({ name, operands: [operand] }: Matcher, actual: unknown): string[] {
  if (name === 'same' && isObject(actual) && isObject(operand)) return ['It is another object.'];
  if (name === 'matches')
    return orElse([], () => linesOf((operand as CustomDescriptions).describeNonMatch?.(actual) ?? ''));
  if (name !== 'is') return [];
  const reads = readsOf(operand as (argument: unknown) => unknown, actual)
    .slice(0, MAX_READS)
    .map(({ path, value }) => `${path.map(printAccess).join('').replace(/^\./, '')} = ${print(value, 60)}`);
  return reads.length > 0 ? [`The predicate read ${reads.join(', ')}`] : [];
}
