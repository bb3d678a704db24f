import type { MemberInfo, Operation, SubstituteInfo } from '../../core/operation.js';
import { usageError, type UsageError } from '../errors.js';
import { printMember, printSubstitute, throughWhen } from '../print/call.js';

export function verbOnAnswer(verb: string, answer: SubstituteInfo): UsageError {
  return usageError(
    `.${verb}(…) was called on the substitute ${printSubstitute(answer)} itself, and not on a call or a property.`,
    'A call that already has an answer gives that answer. To configure such a call, go through when:',
    `  when(sub).method(…).${verb}(…)`,
    `If the type has its own member of this name, say so: Substitute.for<T>({ own: ['${verb}'] }).`,
  );
}

export function verbThroughWiderChain(verb: string, placeholder: SubstituteInfo): UsageError {
  return usageError(
    `${printSubstitute(placeholder)} was configured with a matcher, so this .${verb}(…) would apply to other arguments too.`,
    'To configure the chain for these arguments alone, go through when:',
    `  when(sub).method(…).member.${verb}(…)`,
  );
}

export function verbOnWhen(verb: string, owner: SubstituteInfo): UsageError {
  const written = owner.origin ? printSubstitute(owner) : `${printSubstitute(owner)}.method(…)`;
  return usageError(
    'when(…) takes the substitute alone. The call or property comes after it:',
    `  ${throughWhen(owner, written)}.${verb}(…)`,
  );
}

export function noBase(operation: Operation): UsageError {
  return usageError(
    `callsBase() needs a real member, and there is none behind ${printMember(operation)}.`,
    'Make the substitute with Substitute.for(Class), Substitute.forPartsOf(Class, …) or Substitute.forwardingTo(object),',
    'or give the code yourself with returnsFrom(fn).',
  );
}

export function anyArgsInSequence(): UsageError {
  return usageError(
    'returnsForAnyArgs(…) cannot follow answers that are for certain arguments. Start the sequence with it:',
    '  sub.method(…).returnsForAnyArgs(1).returns(2)',
  );
}

export function viaWithoutPromise(): UsageError {
  return usageError(
    '.via(…) settles the promise of the step before it, so it follows resolves(…) or rejects(…):',
    '  sub.load(7).resolves(user).via(scheduler, { delay: 100 })',
  );
}

export function cannotIntercept(operation: MemberInfo): UsageError {
  return usageError(
    `${printMember(operation)} is fixed on the real instance, so it can be neither configured nor checked.`,
    'Wrap the instance in place of substituting its parts: Substitute.forwardingTo(new Class(…)).',
    "If a runner's spyOn has replaced it, restore that spy first.",
  );
}

export function nothingToLimit(modifier: string): UsageError {
  return usageError(
    `.${modifier}(…) limits the answer before it, so it follows a verb such as returns(…), and only one can follow each:`,
    '  sub.method(…).returns(1).once().returns(2).times(3)',
  );
}
