import type { Call } from '../../core/call.js';
import type { MemberInfo, SubstituteInfo } from '../../core/operation.js';
import { usageError, type UsageError } from '../errors.js';
import { printCall, printMember, printSubstitute } from '../print/call.js';
import { print } from '../print/value.js';

const TURNING_ON = [
  '  Substitute.defaults({ spies: vi })    // in Vitest; forVitest(…) does it for you',
  '  Substitute.defaults({ spies: jest })  // in Jest; forJest(…) does it for you',
];

/** `use` is what the test wrote after the substitute. Without it, the runner itself asked for a mock function. */
export function notAMockFunction(substitute: SubstituteInfo, use?: string): UsageError {
  const name = printSubstitute(substitute);
  return usageError(
    `${use ? name + use : 'This'} needs a mock function, and ${name} is one only with the option spies.`,
    'Set it before the substitute is made:',
    ...TURNING_ON,
    'Or use the verbs and checks, which need no option:',
    '  sub.method(1).returns(2)',
    '  sub.received().method(1)',
    ...(use ? ['If the type has its own member of this name, configure it through when(sub), or list it in own.'] : []),
  );
}

export function callBeforeClear(call: Call): UsageError {
  return usageError(
    'This check holds, but by a call from before the test runner last cleared its mocks:',
    `  ${printCall(call.operation, call)}`,
    'clearAllMocks, resetAllMocks and their config options reach a substitute only with the option spies:',
    ...TURNING_ON,
    'To say that its calls are meant to be kept, make it with { spies: false }.',
  );
}

export function notARunner(given: unknown): UsageError {
  return usageError(
    `The option spies takes Vitest's vi or Jest's jest, but got ${print(given, 80)}. Write it like this:`,
    ...TURNING_ON,
  );
}

export function calledWithOnSubstitute(method: SubstituteInfo): UsageError {
  const name = printSubstitute(method);
  return usageError(
    `${name} has no calledWith, which belongs to jest-mock-extended and vitest-mock-extended. Write the call itself:`,
    `  ${name}(…).returns(…)`,
  );
}

export function unwatchedPromise(method: MemberInfo): UsageError {
  return usageError(
    `mock.settledResults does not follow the promises of ${printMember(method)}, as that would hide a task's error.`,
    'Await the promise itself:',
    `  await expect(${printMember(method)}.mock.results[0].value).resolves.toBe(…)`,
  );
}
