import type { Line } from '../core/call-spec.js';
import type { Member, Owner } from '../core/member.js';
import type { UsageError } from './errors.js';
import { usageError } from './failures.js';
import { print } from './print.js';
import { printCall, printMember, printOwner, printStep } from './print-call.js';

type Property = Pick<Member, 'owner' | 'key'>;

export function checkTooDeep({ owner, key }: Property, next: PropertyKey): UsageError {
  const [name, first, second] = [printOwner(owner), printStep(key), printStep(next)];
  return usageError(
    `A check is one member deep, so ${name}.received()${first}${second} checks nothing. Write:`,
    `  ${name}${first}.received()${second}(…)`,
  );
}

export function callsUnseen(property: Property): UsageError {
  return usageError(
    `${printMember(property)} holds a plain function, whose calls go unseen. Let the substitute answer with it:`,
    `  when(${printOwner(property.owner)})${printStep(property.key)}(Arg.all()).returnsFrom(fn)`,
    'or put a substitute there, such as Substitute.forwardingTo(fn).',
  );
}

export function notAMethod(property: Property): UsageError {
  return usageError(
    `${printMember(property)} is a property, so it has no calls to check. To check that it was read, write:`,
    `  Received.read(${printOwner(property.owner)}, ${print(property.key)})`,
  );
}

export function hiddenMember(property: Property): UsageError {
  return usageError(
    `${printMember(property)} is not recorded: the library, or tools that probe objects, use that name.`,
    'If the type has such a member, say so:',
    `  Substitute.for<T>({ own: [${print(property.key)}] })`,
  );
}

export function checkWithoutMember(owner: Owner): UsageError {
  const name = printOwner(owner);
  return usageError(
    `A check on ${name} names no member, so it checks nothing. Finish it:`,
    `  ${name}.received().method(…)`,
    `or, for a function, ${name}.received()(…)`,
  );
}

export function emptyBlock(check: string): UsageError {
  return usageError(`The block of ${check} calls no substitute, so it checks nothing.`, ...BLOCK_EXAMPLE);
}

export function asyncBlock(check: string): UsageError {
  return usageError(
    `The block of ${check} is async. It only lists calls, so it awaits nothing, not even async methods.`,
    ...BLOCK_EXAMPLE,
  );
}

export function forkedChain({ member, spec }: Line): UsageError {
  return usageError(
    `${printCall(member, spec)} led to several substitutes, so a chain that goes on from it would check only one.`,
    'Write a line for each, by its arguments or through a variable that holds it:',
    '  view.row(1).paint();',
    '  view.row(2).paint();',
  );
}

export function insideBlock(what: string): UsageError {
  return usageError(`${what} cannot be used inside the block of a check. Move it out of the block.`, ...BLOCK_EXAMPLE);
}

const BLOCK_EXAMPLE = [
  'A block holds the calls, written plainly:',
  '  () => {',
  '    connection.open();',
  '    connection.close();',
  '  }',
];
