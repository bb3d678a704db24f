import { oneLine } from '../print/text.js';

export interface Problem {
  readonly message: string;
  readonly fix: string;
}

/** What `tsubstitute check` reports, as `--format json` prints it. Lines and columns start at 1. */
export interface Finding extends Problem {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly rule: string;
  /** Present on a finding that does not change the exit code. */
  readonly severity?: 'warning';
}

const ANSWER_SOURCES = {
  stub: 'an answer',
  values: 'a value from the option values',
  strict: 'an error for its answer, from the option strict',
  fallback: 'an answer from the option fallback',
  'real code': 'an answer from the real code',
};

export type AnswerSource = keyof typeof ANSWER_SOURCES;

/** The user's code, on one line. */
function shown(code: string): string {
  return oneLine(code.replace(/\r\n?/g, '\n').replace(/\s*\n\s*(?=\??\.)/g, ''), 100);
}

export function checkNamesNoMember(check: string, isOfFunction: boolean): Problem {
  return {
    message: `${shown(check)} names no call, so it checks nothing.`,
    fix: `Finish it: ${shown(check)}${isOfFunction ? '' : '.method'}(…)`,
  };
}

export function methodNotCalled(check: string): Problem {
  return {
    message: `${shown(check)} names a method and does not call it, so its calls are not checked.`,
    fix: `Add the arguments: ${shown(check)}(…)`,
  };
}

export function checkGoesTooDeep(check: string): Problem {
  return {
    message: `A check is one member deep, so ${shown(check)} checks nothing.`,
    fix: 'Start the check at the last member: sub.child.received().method(…)',
  };
}

export function linkAfterNoCall(check: string): Problem {
  return {
    message: `${shown(check)} goes on after a call that is not to have come, so it cannot be checked.`,
    fix: 'Rule out the whole chain: Received.never(() => sub.first(…).second(…))',
  };
}

export function missesLongerCalls(callee: string, args: readonly string[]): Problem {
  const call = (...last: string[]): string => `${shown(callee)}(${[...args.map(shown), ...last].join(', ')})`;
  return {
    message: `${call()} does not count a call that has more arguments, and this function takes more.`,
    fix: `To count those too: ${call('Arg.all()')}. If they are not meant, end with undefined.`,
  };
}

export function checkMakesItsOwnCall(call: string, wantsNoCall: boolean): Problem {
  const chainCheck = wantsNoCall ? 'Received.never(() => sub.first(…).second(…))' : 'sub.received().first(…).second(…)';
  return {
    message: `The test itself calls ${shown(call)}, so nothing checks that the code under test did, or with what.`,
    fix: `Check the whole chain: ${chainCheck}`,
  };
}

export function asyncMethodThrows(call: string): Problem {
  return {
    message: `${shown(call)} gives a promise, yet this makes it throw at once, so a .catch(…) on it is never reached.`,
    fix: `To fail as an async method does: ${shown(call)}.rejects(…)`,
  };
}

export function realCallInBlock(callee: string, check: string): Problem {
  return {
    message: `${shown(callee)} is no substitute, so in the block of ${check} it really runs, and is not checked.`,
    fix: 'Record its calls with Substitute.forwardingTo(real), or move it out of the block.',
  };
}

export function checkInBlock(written: string, check: string): Problem {
  return {
    message: `${shown(written)} starts a check inside the block of ${check}, which only lists calls.`,
    fix: 'Write the call without it: () => { connection.open(); }',
  };
}

export function matcherToRealCode(matcher: string, callee: string): Problem {
  return {
    message: `${shown(matcher)} gives a matcher to ${shown(callee)}, which is no substitute and takes it for a value.`,
    fix: 'Pass a real value. Matchers belong in the calls that configure or check a substitute.',
  };
}

export function matcherAsAnswer(matcher: string): Problem {
  return {
    message: `${shown(matcher)} puts a matcher in an answer, so the code under test would take it for a value.`,
    fix: 'Answer with a real value, or with a substitute: Substitute.for<T>()',
  };
}

export function configurationHidden(
  { substitute, rest, verb }: Record<'substitute' | 'rest' | 'verb', string>,
  source: AnswerSource,
  line: number,
): Problem {
  return {
    message: `${shown(substitute + rest)} already has ${ANSWER_SOURCES[source]} (line ${line}), so .${verb}(…) cannot configure it.`,
    fix: `Go through when: when(${shown(substitute)})${shown(rest)}.${verb}(…)`,
  };
}

export function notAwaited(callee: string, hasArguments: boolean): Problem {
  const call = `${shown(callee)}(${hasArguments ? '…' : ''})`;
  return {
    message: `Nothing waits for ${call}, so the test goes on without it, and may end before it fails.`,
    fix: `Await it: await ${call}`,
  };
}

export function blockIsEmpty(check: string, listsCalls: boolean): Problem {
  return {
    message: `The block of ${check} ${listsCalls ? 'holds no call and no assignment' : 'is empty'}, so it checks nothing.`,
    fix: listsCalls
      ? 'List the calls, with their parentheses: () => { connection.open(); connection.close(); }'
      : 'Put the checks in it: () => { mailer.received().send(…); }',
  };
}

export function blockIsAsync(check: string, listsCalls: boolean): Problem {
  const reason = listsCalls ? 'It only lists calls, so it awaits nothing' : 'Each attempt has to pass or throw at once';
  return { message: `The block of ${check} is async. ${reason}.`, fix: 'Remove async and each await.' };
}
