import type { ExpectedCall } from '../../core/call-pattern.js';
import { inside } from '../../matching/brand.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import { valuesWithin } from '../../matching/values-within.js';
import { falseWasIgnored } from '../../messages/misuse/matchers.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { raiseDoubt } from './raise.js';

/** Raises a doubt about a check that has passed, if its `Arg.satisfies` was given a condition that came out false. */
export function raiseDoubtAboutIgnoredFalse({ operation, pattern }: ExpectedCall, entry: EntryPoint): void {
  if (!pattern.holdsMatcher) return;
  for (const value of valuesWithin(pattern.args)) {
    const matcher = inside(value, 'matcher') as Matcher | undefined;
    if (matcher?.hasIgnoredFalse) return raiseDoubt(operation.owner, () => falseWasIgnored(matcher), userLineAt(entry));
  }
}
