import type { Call } from '../../core/call.js';
import type { MemberInfo, SubstituteInfo } from '../../core/operation.js';
import { usageError, type UsageError } from '../errors.js';
import { printCall, printMember, printSubstitute } from '../print/call.js';
import { printAccess } from '../print/origin.js';
import { oneLine } from '../print/text.js';

export function severalFunctions(property: MemberInfo): UsageError {
  return usageError(
    `${printMember(property)} has held several functions that were called. Check the one that you mean:`,
    '  fn.received()(…)',
  );
}

export function checkOnConfiguration(key: PropertyKey): UsageError {
  const access = printAccess(key);
  return usageError(
    `What follows when(…), or a call that holds a matcher, is a configuration, so ${access}() there reaches no substitute.`,
    'Go to the substitute with plain arguments:',
    `  db.table('users')${access}()`,
    'or check the whole chain, where matchers may stand in any link:',
    '  db.received().table(Arg.any()).find(1)',
    `If the type has its own member of this name, list it in own, and configure it with when(sub)${access}(…).`,
  );
}

export function sharedPlaceholder(placeholder: SubstituteInfo): UsageError {
  return usageError(
    `${printSubstitute(placeholder)} is one substitute that calls with different arguments share,`,
    'so a check on it cannot tell them apart. Configure the chain for each argument that you check:',
    "  when(db).table('users').find(1).returns(…)",
    "  db.table('users').received().find(1)",
  );
}

export function replacedPlaceholder(earlier: Call): UsageError {
  return usageError(
    `${printCall(earlier.operation, earlier)} gave another substitute before a chain with a matcher was configured,`,
    'so a check would miss the calls on that one. Configure the chain first, or for these very arguments:',
    "  when(db).table('users').find(1).returns(…)",
  );
}

export function foreignInstance(className: string): UsageError {
  const name = oneLine(className, 80) || 'Class';
  return usageError(
    `The constructor of ${name} returns another object or changes its prototype, so its parts cannot be substituted.`,
    'Wrap an instance instead:',
    `  Substitute.forwardingTo(new ${name}(…))`,
  );
}

export function callsMayBeMissed(field: MemberInfo): UsageError {
  return usageError(
    `This check holds for the calls that were recorded, but ${printMember(field)} may have had others.`,
    'The constructor passed `this` on while that field still held its own function, and whoever took the function from there',
    'calls it unseen. Make it a method, and bind that in the constructor:',
    `  this${printAccess(field.key)} = this${printAccess(field.key)}.bind(this);`,
    "To accept that, make the substitute under Substitute.defaults({ doubts: 'allow' }).",
  );
}

export function otherPlaceholderBefore(earlier: Call): UsageError {
  const { owner, key } = earlier.operation;
  return usageError(
    `${printCall(earlier.operation, earlier)} gave the code under test another substitute than it gives now, since an`,
    'argument or a stub has changed. A check on this one would miss those calls. Check the whole chain:',
    `  ${printSubstitute(owner)}.received()${printAccess(key)}(…).method(…)`,
    `  Received.never(() => ${printMember(earlier.operation)}(…).method(…))`,
  );
}
