import type { Call } from '../core/call.js';
import type { Line } from '../core/call-spec.js';
import { markChecked } from '../core/log.js';
import { accept } from './verdict.js';

/** The calls that a passing block matched, where a call may match any number of its lines. */
export function acceptAll(calls: readonly Call[], lines: readonly Line[]): void {
  const acting = lines.filter(({ spec }) => spec.acts);
  for (const call of calls) {
    markChecked(call);
    for (const { member, spec } of acting) if (member === call.member) accept(call, spec);
  }
}
