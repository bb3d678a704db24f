import type { Line } from '../core/call-spec.js';
import { printCall } from './print-call.js';
import { counted, indent } from './text.js';

const MAX_LINES = 5;

/** The lines of a block, indented. */
export function printLines(lines: readonly Line[]): string[] {
  const printed = lines.slice(0, MAX_LINES).map(({ member, spec }) => printCall(member, spec));
  const rest = lines.length - printed.length;
  return indent(rest > 0 ? [...printed, `and ${counted(rest, 'more line')}`] : printed);
}
