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
  return oneLine(code.replace(/\s*\n\s*(?=\??\.)/g, ''), 100);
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
