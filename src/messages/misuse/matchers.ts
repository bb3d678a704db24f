import type { MemberInfo } from '../../core/operation.js';
import { MAX_DEPTH } from '../../matching/equality/recursion-guard.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import type { Refusal } from '../../matching/refusal.js';
import { usageError, type UsageError } from '../errors.js';
import { printMember } from '../print/call.js';
import { printMatcher } from '../print/matcher.js';
import { grouped, oneLine } from '../print/text.js';
import { print, Printer } from '../print/value.js';

export function refusalError({ reason, culprit }: Refusal): UsageError {
  switch (reason) {
    case 'tooDeep':
      return usageError(
        `Arguments are compared to a depth of ${grouped(MAX_DEPTH)} levels, and these are nested deeper.`,
        'Match the very object with Arg.same(value), or a part of it with Arg.like({ … }) or Arg.is(predicate).',
      );
    case 'misplacedAll':
      return usageError(
        'Arg.all() stands for all the remaining arguments, so it can only be the last one:',
        "  sub.log('error', Arg.all())",
        'For a single value, use Arg.any().',
      );
    case 'identityAndState':
      return usageError(
        `${printMatcher(culprit as Matcher, new Printer())} asks which object it got, and about a property that changed`,
        'after the call. Only a copy has the old value, and a copy is another object. Ask the two things apart:',
        "  Arg.allOf(Arg.same(order), Arg.like({ status: 'new' }))",
      );
    case 'asyncPredicate':
    case 'asyncSample':
      return usageError(
        `${printMatcher(culprit as Matcher, new Printer())} got a promise, and matching cannot wait for one.`,
        'Make the function synchronous, or capture the argument and await your assertion on it:',
        '  const argument = Arg.capture();',
        '  sub.received().save(argument);',
        '  await verify(argument.value);',
      );
  }
}

export function nothingToInvoke(name: string, argument: unknown): UsageError {
  return usageError(
    `Arg.${name}(…) calls the argument in its place, but that was ${print(argument, 80)}.`,
    'Put it where the function is passed. If that argument is optional, write:',
    `  Arg.allOf(Arg.any('function'), Arg.${name}(…))`,
  );
}

export function matcherInString(written: string, matcher: string): UsageError {
  return usageError(
    `${oneLine(matcher)} was turned into text, so ${print(written, 80)} matches only that very string.`,
    'Give a matcher for the whole value:',
    "  Arg.is((path) => path.startsWith('/users/'))",
  );
}

export function matcherAsNumber(matcher: string): UsageError {
  return usageError(
    `${oneLine(matcher)} was used as a number, which it is not. Give a matcher for the whole value:`,
    '  Arg.is((total) => total > 100)',
  );
}

export function spreadMatcher(): UsageError {
  return usageError(
    'A matcher was spread into an object, which then matches nothing. To allow any other properties, write:',
    '  Arg.like({ id: 7 })',
  );
}

export function chainThroughKeyMatcher(member: MemberInfo): UsageError {
  return usageError(
    `${printMember(member)} stands for several members, so nothing can follow it but its call, its value or a verb:`,
    '  when(sub)[Arg.any()].returns(…)',
    '  sub.didNotReceive()[Arg.any()](…)',
  );
}

export function matcherNotCalled(): UsageError {
  return usageError('A member of Arg has no parentheses, so it matches nothing. Call it:', '  Arg.any()');
}

export function falseWasIgnored(matcher: Matcher): UsageError {
  return usageError(
    `This check holds, although the function in ${printMatcher(matcher, new Printer())} returned false.`,
    'Arg.satisfies is for assertions, and fails only if its function throws. For a condition, write:',
    '  Arg.is((value) => …)',
    'If the result means nothing, put the body in braces, so that it returns none.',
  );
}
