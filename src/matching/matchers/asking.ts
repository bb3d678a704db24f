import { isObject } from '../brand.js';
import type { Comparison } from '../equality/comparison.js';
import { findProperty } from '../fields.js';
import { comparesArgumentByIdentity, propertiesNamedIn } from '../function-source.js';
import { kindOf } from '../kind.js';
import { isMisuse, Refusal } from '../refusal.js';
import { Changes } from '../snapshot/changes.js';
import { objectsWrittenIn } from './foreign.js';
import type { Matcher } from './matcher.js';

/** A predicate, an assertion or a runner's matcher, as a function of the argument. */
type Question = (argument: unknown) => unknown;

interface Reply {
  readonly argument: unknown;
  readonly holds: boolean;
  readonly thrown?: { readonly error: unknown };
}

/**
 * Calls a user's function with the actual value. It matches if the result is truthy, and does not if the function
 * throws.
 */
export function ask(matcher: Matcher, question: Question, actual: unknown, comparison: Comparison): boolean {
  const { argument, holds, thrown } = replyAbout(actual, matcher, question, comparison);
  if (thrown) return comparison.differ(undefined, argument, { kind: 'matcherThrew', matcher, error: thrown.error });
  return holds || comparison.differ(undefined, argument, { kind: 'matcher', matcher });
}

/**
 * If the argument changed after the call, no one object is right: a copy has the old state, and the original has the
 * identity. So the function gets both. Where its replies differ, a copy of the present state tells why: it differs from
 * the old copy in state alone, and from the original in identity alone.
 */
function replyAbout(actual: unknown, matcher: Matcher, question: Question, { actualSide }: Comparison): Reply {
  const replyTo = (argument: unknown): Reply => replyOf(question, argument, matcher);
  if (!actualSide || !isObject(actual)) return replyTo(actual);
  const [operand] = matcher.operands;
  const written = matcher.name === 'foreign' ? objectsWrittenIn(operand as object, actualSide.originals) : undefined;
  const changes = new Changes(actual, actualSide, written);
  const toOriginal = replyTo(actualSide.originalOf(actual));
  if (!changes.any) return toOriginal;

  const toOldCopy = replyTo(changes.asItWas());
  const isAboutIdentity =
    toOldCopy.holds !== toOriginal.holds && toOldCopy.holds === replyTo(changes.copyOfPresent()).holds;

  // `order === saved && order.status === 'new'` needs the identity and the old state, which no one object has.
  const code: unknown = matcher.name === 'matches' ? findProperty(operand as object, 'matches')?.value : operand;
  const asksIdentity = (): boolean => isAboutIdentity || comparesArgumentByIdentity(code as object);
  const isInQuestion = isAboutIdentity || !toOldCopy.holds;
  if (
    isInQuestion &&
    typeof code === 'function' &&
    asksIdentity() &&
    propertiesNamedIn(code).some((key) => changes.showsIn(key))
  ) {
    throw new Refusal('identityAndState', matcher);
  }
  return isAboutIdentity ? toOriginal : toOldCopy;
}

function replyOf(question: Question, argument: unknown, matcher: Matcher): Reply {
  let result: unknown;
  try {
    result = question(argument);
  } catch (error) {
    if (isMisuse(error)) throw error;
    return { argument, holds: false, thrown: { error } };
  }
  refusePromise(result, 'asyncPredicate', matcher);
  return { argument, holds: Boolean(result) };
}

/** A promise is truthy whatever it comes to, so taking one for a yes would pass every check. */
export function refusePromise(result: unknown, reason: 'asyncPredicate' | 'asyncSample', matcher: Matcher): void {
  if (!isObject(result) || kindOf(result) === 'substitute') return;
  const then: unknown = findProperty(result, 'then')?.value;
  if (typeof then !== 'function') return;
  Promise.resolve(result).catch(() => undefined); // Its rejection would only hide the refusal.
  throw new Refusal(reason, matcher);
}
