import type { ExpectedCall } from '../../core/call-pattern.js';
import type { MemberInfo, SubstituteInfo } from '../../core/operation.js';
import { usageError, type UsageError } from '../errors.js';
import { printCall, printMember, printSubstitute } from '../print/call.js';
import { printAccess } from '../print/origin.js';
import { print } from '../print/value.js';

export function checkTooDeep({ owner, key }: MemberInfo, next: PropertyKey): UsageError {
  const [name, first, second] = [printSubstitute(owner), printAccess(key), printAccess(next)];
  return usageError(
    `Up to its first call, a check is one member deep, so ${name}.received()${first}${second} checks nothing. Write:`,
    `  ${name}${first}.received()${second}(…)`,
    `or, if the property is writable: Received.by(${name}${first})${second}(…)`,
  );
}

export function callsUnseen(property: MemberInfo): UsageError {
  return usageError(
    `${printMember(property)} holds a plain function, whose calls go unseen. Let the substitute answer with it:`,
    `  when(${printSubstitute(property.owner)})${printAccess(property.key)}(Arg.all()).returnsFrom(fn)`,
    'or put a substitute there, such as Substitute.forwardingTo(fn).',
    "If a runner's spyOn put it there, use the option spies and mock the method itself: vi.mocked(sub.method).",
  );
}

export function notAMethod(property: MemberInfo): UsageError {
  return usageError(
    `${printMember(property)} is a property, so it has no calls to check. To check that it was read, write:`,
    `  Received.read(${printSubstitute(property.owner)}, ${print(property.key)})`,
  );
}

export function hiddenMember(property: MemberInfo): UsageError {
  const awaited = `If you awaited or returned ${printSubstitute(property.owner)}.received(), it lacks its call: add .method(…), or (…) for a function.`;
  return usageError(
    ...(property.key === 'then' ? [awaited] : []),
    `${printMember(property)} is not recorded: the library, or tools that probe objects, use that name.`,
    'If the type has such a member, say so:',
    `  Substitute.for<T>({ own: [${print(property.key)}] })`,
  );
}

export function checkWithoutMember(owner: SubstituteInfo): UsageError {
  const name = printSubstitute(owner);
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

export function ambiguousChain({ operation, pattern }: ExpectedCall): UsageError {
  return usageError(
    `${printCall(operation, pattern)} led to several substitutes, so a chain that goes on from it would check only one.`,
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

export function realCallInBlock(object: string, key: PropertyKey): UsageError {
  return usageError(
    `${object} gives a real object, so its ${printAccess(key)}(…) is not recorded, and is no line of this block.`,
    'To check that call, answer with a substitute, such as Substitute.forwardingTo(object).',
    'If you only need its result, work that out before the block.',
  );
}
