import type { ExpectedCall } from '../../core/call-pattern.js';
import { usageError, type UsageError } from '../errors.js';
import { printCall } from '../print/call.js';
import { listCalls } from '../print/call-lists.js';
import { printExpectedChain } from '../print/chains.js';
import { grouped, section } from '../print/text.js';

export function callNeverMade(written: ExpectedCall): UsageError {
  const { operation, pattern } = written;
  const call = printCall(operation, pattern);
  return usageError(
    'This check holds, but the code under test never made this call on the way to it:',
    `  ${call}`,
    ...section('It made:', listCalls(operation.log)),
    ...section('To check that call too:', [`${printExpectedChain(written, '.received()')}.method(…)`]),
    ...section('To say that only its result is meant:', [`const result = ${call}, before the code under test runs`]),
  );
}

export function callWithSeveralResults(written: ExpectedCall, count: number): UsageError {
  const call = printCall(written.operation, written.pattern);
  return usageError(
    `This check holds, but it looks only at the last of the ${grouped(count)} results that this call gave:`,
    `  ${call}`,
    ...section('To count the calls on all of them:', [
      `${printExpectedChain(written, '.received()')}.method(…)`,
      `or Received.never(() => ${call}.method(…))`,
    ]),
    ...section('To say which one is meant:', ['Keep that result in a variable, and check the variable.']),
  );
}

export function callsOfAnotherChain(written: ExpectedCall): UsageError {
  return usageError(
    'This check holds, but only with calls that followed another call than this one, which gave the same substitute:',
    `  ${printCall(written.operation, written.pattern)}`,
    ...section('To check what followed this call:', [`${printExpectedChain(written, '.received()')}.method(…)`]),
    ...section('To count the calls of every chain:', ['Check that substitute itself, with no call before received().']),
  );
}

export function checkOnNothing(written: string, value: null | undefined): UsageError {
  return usageError(
    `${written} gives ${value}, so there is no substitute to check, and the code under test had none to call.`,
    'Give it one before that code runs:',
    `  ${written}.returns(Substitute.for())`,
  );
}
