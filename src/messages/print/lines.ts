import type { ExpectedCall } from '../../core/call-pattern.js';
import { printCall } from './call.js';
import { counted, indent } from './text.js';

const MAX_LINES = 5;

/** The calls that were written in the function given to `Received.inOrder` or its kin, indented. */
export function printLines(lines: readonly ExpectedCall[]): string[] {
  const printed = lines.slice(0, MAX_LINES).map(({ operation, pattern }) => printCall(operation, pattern));
  const rest = lines.length - printed.length;
  return indent(rest > 0 ? [...printed, `and ${counted(rest, 'more line')}`] : printed);
}
