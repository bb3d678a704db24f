import type { Call } from '../../core/call.js';
import type { ExpectedChain, ExpectedLink } from '../../core/chain.js';
import type { MemberInfo } from '../../core/operation.js';
import { usageError, type UsageError } from '../errors.js';
import { printMember } from '../print/call.js';
import { printReceived } from '../print/call-lists.js';
import { printExpectedChain } from '../print/chains.js';
import { printAccess } from '../print/origin.js';
import { print } from '../print/value.js';

export function linkAfterNegativeCheck(before: ExpectedChain, key: PropertyKey): UsageError {
  const written = printExpectedChain(before);
  return usageError(
    `The check says that ${written} was not called, so no call can follow it. To rule out a whole chain, write:`,
    `  Received.never(() => ${written}${printAccess(key)}(…))`,
  );
}

export function chainEndsInMember(before: ExpectedChain, keys: readonly PropertyKey[]): UsageError {
  const written = `${printExpectedChain(before, '.received()')}${keys.map(printAccess).join('')}`;
  return usageError(
    `${written} ends in a name, so its last part checks nothing. Add the call:`,
    `  ${written}(…)`,
    'To check that a property was read, use Received.read on the substitute that has it.',
  );
}

export function chainLeavesSubstitutes(link: ExpectedLink, call: Call): UsageError {
  return usageError(
    `${printExpectedChain(link)} cannot be checked, since this call gave no substitute:`,
    `  ${printReceived(call)} gave ${print(call.answer, 80)}`,
    'Calls on a real object or a promise are not recorded. Answer with a substitute, and check that one:',
    '  const result = Substitute.forwardingTo(object);',
    '  result.received().method(…);',
  );
}

export function propertyLeavesSubstitutes(link: ExpectedLink, property: MemberInfo): UsageError {
  return usageError(
    `${printExpectedChain(link)} cannot be checked, since ${printMember(property)} holds no substitute.`,
    'Calls on a real object are not recorded. Put a substitute there, such as Substitute.forwardingTo(object).',
  );
}

export function mixedChains(chain: ExpectedChain, call: Call): UsageError {
  return usageError(
    `There is no telling whether this call belongs to ${printExpectedChain(chain)}:`,
    `  ${printReceived(call)}`,
    'Several calls gave the same substitute, so the calls on it are mixed. Let each give its own:',
    "  when(db).table('users').find(1).returns(…)",
    "  when(db).table('orders').find(1).returns(…)",
  );
}

export function promiseMethodInChain(key: string): UsageError {
  return usageError(
    `.${key}(…) is not recorded, so it cannot be a link of a check. To check what happens when a call fails, make it fail:`,
    '  when(sub).method(…).rejects(new Error())',
  );
}
