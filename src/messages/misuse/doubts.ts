import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import { partsOf, type ExpectedChain } from '../../core/chain.js';
import type { MemberInfo } from '../../core/operation.js';
import type { Quantity } from '../../core/quantity.js';
import { usageError, type UsageError } from '../errors.js';
import { printArguments, printMember, printSubstitute } from '../print/call.js';
import { printReceived } from '../print/call-lists.js';
import { keysDown, printExpectedChain, printPathDown, ReceivedChains } from '../print/chains.js';
import { printAccess } from '../print/origin.js';
import { grouped, oneLine, section } from '../print/text.js';
import { print } from '../print/value.js';

/**
 * Why a reader might count a call that a check does not:
 *
 * - `moreArguments`: it matches every argument that was written, and has more.
 * - `nearlyEqual`: an argument differs only in functions, in hidden state, in having a class, or in what `equals` accepts.
 * - `onPlaceholder`: it went to a placeholder that a call on the substitute gave.
 * - `notChained`: in a chain check, it went to the substitute itself, and not to what the call before gave.
 * - `laterInChain`: in a chain check, other calls came between it and the call before.
 */
export type DoubtReason = 'moreArguments' | 'nearlyEqual' | 'onPlaceholder' | 'notChained' | 'laterInChain';

/** A check as the test wrote it. A line of a block has no quantity. */
export interface WrittenCheck {
  readonly chain: ExpectedChain;
  readonly quantity?: Quantity;
}

/** `count` is how many such calls there are. */
export function callBesideCheck(check: WrittenCheck, call: Call, reason: DoubtReason, count: number): UsageError {
  const [{ operation }] = partsOf(check.chain);
  const chains = new ReceivedChains(operation.owner, [call.operation]);
  const { why, wider, exact } = adviceFor(check, call, reason);
  return usageError(
    'This check holds, but only to the letter:',
    `  ${printCheck(check)}`,
    `It does not count this call${count > 1 ? ` and ${grouped(count - 1)} more` : ''}, ${why}:`,
    `  ${printReceived(call, undefined, chains)}`,
    ...section('To count such calls:', wider),
    ...section('To say that they are not meant:', exact),
  );
}

export function doubtWarning(doubt: UsageError, frame: string | undefined): string {
  const settings = "To make such checks fail, or to silence them, set the option doubts to 'fail' or 'allow'.";
  return [`tsubstitute: ${doubt.message}`, '', settings, ...(frame ? [frame] : [])].join('\n');
}

function adviceFor(
  check: WrittenCheck,
  call: Call,
  reason: DoubtReason,
): { why: string; wider: string[]; exact: string[] } {
  const { chain } = check;
  switch (reason) {
    case 'moreArguments': {
      const endingIn = (last: string[]): string[] => [
        printCheck(check, [printArguments(chain.pattern), ...last].filter(Boolean).join(', ')),
      ];
      const omitted = call.args.slice(chain.pattern.args.length).findIndex((value) => value !== undefined) + 1;
      return {
        why: 'which has more arguments',
        wider: endingIn(['Arg.all()']),
        exact: endingIn(new Array<string>(omitted).fill('undefined')),
      };
    }
    case 'nearlyEqual':
      return {
        why: 'which differs only in functions, in hidden state, in having a class, or in what an equals method accepts',
        wider: ['Match the class and the properties that matter: Arg.like(Class, { … })'],
        exact: ['Match the very object: Arg.same(value)'],
      };
    case 'onPlaceholder': {
      const { owner } = (chain as ExpectedCall).operation;
      const name = printSubstitute(owner);
      const stubs = [...new Set(keysDown(owner, call))].map(
        (key) => `when(${name})${printAccess(key)}(Arg.all()).returns`,
      );
      return {
        why: 'which went to the result of another call',
        wider: [
          ...stubs.map((stub) => `${stub}(${name}), before the code under test runs`),
          `or check the chain: Received.never(() => ${name}${printPathDown(owner, call, 'Arg.all()')})`,
        ],
        exact: [`${stubs[0]}(Substitute.for()), before the code under test runs`],
      };
    }
    case 'notChained': {
      const [{ operation }] = partsOf(chain);
      const stub = `when(${printSubstitute(operation.owner)})${printAccess(operation.key)}(Arg.all()).returns`;
      return {
        why: 'which came next on the substitute itself, in a statement of its own',
        wider: [`${stub}(${printSubstitute(operation.owner)}), before the code under test runs`],
        exact: [`${stub}(Substitute.for()), before the code under test runs`],
      };
    }
    case 'laterInChain':
      return {
        why: 'which came further down the chain',
        wider: ['Write the calls in between into the chain.'],
        exact: ['Check that chain first, with received().'],
      };
  }
}

function printCheck({ chain, quantity }: WrittenCheck, lastArguments?: string): string {
  return printExpectedChain(chain, quantity ? `.${printCheckCall(quantity)}` : '', lastArguments);
}

function printCheckCall({ atLeast, atMost }: Quantity): string {
  if (atMost === 0) return 'didNotReceive()';
  if (atMost === Infinity) return atLeast === 1 ? 'received()' : `received({ atLeast: ${atLeast} })`;
  if (atLeast === atMost) return `received(${atMost})`;
  return `received({ ${atLeast > 0 ? `atLeast: ${atLeast}, ` : ''}atMost: ${atMost} })`;
}

/** `apiName` is `returnsForAnyArgs` or `receivedWithAnyArgs`, and `exactName` the form that looks at the arguments. */
export function matcherIgnored(written: ExpectedChain, apiName: string, exactName: string): UsageError {
  return usageError(
    `${apiName} ignores the arguments, and so the matchers in`,
    `  ${printExpectedChain(written)}`,
    `To heed them, use ${exactName}. If any arguments will do, write Arg.all() in their place.`,
  );
}

export function methodCheckedAsProperty(method: MemberInfo, quantity: Quantity): UsageError {
  const [name, access] = [printSubstitute(method.owner), printAccess(method.key)];
  return usageError(
    `${name}${access} is a method, and its check has no parentheses, so it checks that the method was read.`,
    ...section('To check its calls:', [`${name}.${printCheckCall(quantity)}${access}(…)`]),
    ...section('To check that it was read:', [`Received.read(${name}, ${print(method.key)})`]),
  );
}

export function matcherInAnswer(verb: string, answer: unknown): UsageError {
  return usageError(
    `.${verb}(${print(answer, 120)}) gives a matcher to the code under test.`,
    'If that passes it on to a substitute, the call is taken for a configuration, and no check sees it.',
    'Answer with a real value, or with a substitute: Substitute.for<T>()',
  );
}

export function argumentChangedLater(call: Call, assignment: Call): UsageError {
  return usageError(
    `A substitute is not copied when it is an argument, so this check sees it as it is now, and not as it was in`,
    `  ${printReceived(call)}`,
    'It was changed after that call:',
    `  ${printReceived(assignment)}`,
    'Use a real object for data. Or match the substitute itself, and check the order with Received.inOrder.',
  );
}

export function memberNotUsedInBlock(member: MemberInfo): UsageError {
  return usageError(
    `${printMember(member)} has no parentheses, so it is no line of the block, and is not checked. Write:`,
    `  ${printMember(member)}(…)`,
  );
}

export function missingFromCopy(method: MemberInfo, site: string): UsageError {
  const name = printSubstitute(method.owner);
  return usageError(
    `The keys of ${name} were listed, as a spread lists them, at ${oneLine(site, 300)}`,
    `A copy has only the methods that are configured, so ${printMember(method)} could not be called through it.`,
    'Configure it before the copy is made:',
    `  when(${name})${printAccess(method.key)}(Arg.all()).returns()`,
  );
}
