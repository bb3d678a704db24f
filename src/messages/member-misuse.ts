import type { Member } from '../core/member.js';
import type { UsageError } from './errors.js';
import { usageError } from './failures.js';
import { printMember } from './print-call.js';
import { oneLine } from './text.js';

export function severalFunctions(property: Pick<Member, 'owner' | 'key'>): UsageError {
  return usageError(
    `${printMember(property)} has held several functions that were called. Check the one that you mean:`,
    '  fn.received()(…)',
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
