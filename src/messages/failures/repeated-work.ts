import type { Call } from '../../core/call.js';
import { repeatedWorkBehind } from '../../core/invoked-work.js';
import { printMember, printSubstitute } from '../print/call.js';

/** Why these calls came more than once, where that is because several matchers ran one function. */
export function explainRepeatedWork(calls: readonly Call[]): string[] {
  const work = repeatedWorkBehind(calls);
  if (!work) return [];
  const { operation } = work.passedIn as Call;
  const matchers = work.matchers.map((name) => `Arg.${name}(…)`).join(', and again by ');
  return [
    '',
    `The function passed to ${printMember(operation)} is run by ${matchers}.`,
    'Every matching action runs: a newer one does not replace an older one. Remove the older one first:',
    `  ${printSubstitute(operation.owner)}.clearSubstitute('actions')`,
  ];
}
