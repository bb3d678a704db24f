import { raiseDoubt } from '../../checks/doubts/raise.js';
import { refuseLostMatchers } from '../../checks/lost-matchers.js';
import { markEachVerified } from '../../checks/verdict.js';
import type { Call } from '../../core/call.js';
import { ANY_ARGUMENTS, matches, patternOf, type CallPattern } from '../../core/call-pattern.js';
import { partsOf, type ExpectedChain } from '../../core/chain.js';
import { actingPartOf, narrowingPartOf } from '../../core/ignored-arguments.js';
import type { Quantity } from '../../core/quantity.js';
import { matcherIgnored } from '../../messages/misuse/doubts.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';

/** What a check asks of each call that is written after it: how many, and whether the arguments matter. */
export interface CheckTerms {
  readonly quantity: Quantity;
  readonly anyArguments: boolean;
}

/** `calls` are those that the pattern is about to be held against. */
export function patternUnder({ anyArguments }: CheckTerms, args: unknown[], calls?: readonly Call[]): CallPattern {
  if (anyArguments) return ANY_ARGUMENTS;
  const pattern = patternOf(args);
  refuseLostMatchers(pattern, calls);
  return pattern;
}

/** After `receivedWithAnyArgs()` has passed, its captors capture, and a matcher that says no raises a doubt. */
export function runIgnoredMatchers(
  checked: ExpectedChain,
  args: unknown[],
  matched: readonly Call[],
  entry: EntryPoint,
): void {
  const [acting, narrowing] = [actingPartOf(args), narrowingPartOf(args)];
  if (acting) markEachVerified(matched, acting);
  if (!narrowing || matched.every((call) => matches(narrowing, call))) return;
  const [{ operation }] = partsOf(checked);
  const written = { ...checked, pattern: patternOf(args) };
  raiseDoubt(operation.owner, () => matcherIgnored(written, 'receivedWithAnyArgs', 'received'), userLineAt(entry));
}
