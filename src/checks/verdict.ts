import { ambient, whileMuted } from '../core/ambient.js';
import type { Call } from '../core/call.js';
import { hitsOf, type CallSpec } from '../core/call-spec.js';
import { markChecked } from '../core/log.js';
import { act } from '../core/router.js';
import { insideBlock } from '../messages/check-misuse.js';

/** Runs the judging part of a check. Calls that its matchers make are not the code under test's, so none is recorded. */
export function judging<Result>(judge: () => Result): Result {
  if (ambient.block) throw insideBlock('Another check');
  ambient.runner?.countCheck();
  return whileMuted(judge);
}

/** A call that a passing check matched: `nothingElse` lets it go, and the check's captors take from it. */
export function accept(call: Call, spec: CallSpec): void {
  markChecked(call);
  if (spec.acts) act(hitsOf(spec, call) ?? [], call);
}
