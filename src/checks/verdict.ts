import { runMatcherActions } from '../core/actions.js';
import type { Call } from '../core/call.js';
import { matcherActionsFor, type CallPattern, type ExpectedCall } from '../core/call-pattern.js';
import { markChecked } from '../core/log.js';
import { recording, withoutRecording } from '../core/recording.js';
import { setUp } from '../core/runner.js';
import { insideBlock } from '../messages/misuse/checks.js';

/** A block only lists calls, so `what`, such as `when(…)`, would do nothing of use there. */
export function refuseInBlock(what: string): void {
  if (recording.block) throw insideBlock(what);
}

/** Runs the part of a check that decides, and that throws if it fails. Calls that its matchers make are not recorded. */
export function runCheck<Result>(judge: () => Result): Result {
  refuseInBlock('Another check');
  setUp.runner?.countCheck();
  return withoutRecording(judge);
}

/** Notes that a passing check matched this call, for `Received.nothingElse`, and feeds the check's captors. */
export function markVerified(call: Call, pattern: CallPattern): void {
  markChecked(call);
  if (pattern.acts) runMatcherActions(matcherActionsFor(pattern, call) ?? [], call);
}

/** `markVerified` for all the calls that one pattern matched, which may be thousands. */
export function markEachVerified(calls: readonly Call[], pattern: CallPattern): void {
  for (let position = 0; position < calls.length; position++) markVerified(calls[position] as Call, pattern);
}

/** `markVerified` for a block in which a call may match any number of lines. */
export function markAllVerified(calls: readonly Call[], lines: readonly ExpectedCall[]): void {
  const acting = lines.filter(({ pattern }) => pattern.acts);
  for (const call of calls) {
    markChecked(call);
    for (const { operation, pattern } of acting) if (operation === call.operation) markVerified(call, pattern);
  }
}
