import { timedPromises } from '../checks/waiting/timed-promise.js';
import { nextStep, type Step } from '../core/stubs.js';
import { unwatchedPromise } from '../messages/misuse/spies.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { implementationOf } from './implementations.js';
import type { SettledResult, SpiedCall } from './outcome.js';

// Vitest follows each promise that a mock gives, which marks it as handled. We do so too, except for the promises that
// the library makes itself. Those are left alone until a test asks, so a rejection that is dropped is still reported.

/** The call has just returned. */
export function followAnswer(call: SpiedCall): void {
  const { value } = call.outcome.result;
  if (!isPromise(value) || timedPromises.has(value)) return;
  if (!call.answeredBy && (call.operation.owner as SubstituteState).host) return;
  const step = verbStepOf(call);
  const [error] = step?.verb === 'rejects' ? step.operands : [];
  // A class or a function makes a new error for each call, which only the promise knows.
  if (error !== undefined && typeof error !== 'function') call.outcome.settled = { type: 'rejected', value: error };
  else follow(call, value);
}

/** A call's entry in `mock.settledResults`. */
export function settledResultOf(call: SpiedCall): SettledResult {
  const { result, settled } = call.outcome;
  if (settled) return settled;
  const { type, value } = result;
  if (type !== 'return') return { type: type === 'throw' ? 'rejected' : type, value };
  if (!isPromise(value)) return { type: 'fulfilled', value };

  const timed = timedPromises.get(value);
  if (!timed) throw unwatchedPromise(call.operation);
  if (timed.status === 'rejected') return { type: 'rejected', value: timed.reason };
  if (timed.status === 'resolved' && !isPromise(timed.value)) return { type: 'fulfilled', value: timed.value };
  return follow(call, value);
}

export function isPromise(value: unknown): value is Promise<unknown> {
  return typeof value === 'object' && value instanceof Promise && !stateOf(value);
}

function follow({ outcome }: SpiedCall, promise: Promise<unknown>): SettledResult {
  const settled: SettledResult = (outcome.settled = { type: 'incomplete', value: undefined });
  promise.then(
    (value) => Object.assign(settled, { type: 'fulfilled', value }),
    (value: unknown) => Object.assign(settled, { type: 'rejected', value }),
  );
  return settled;
}

/** The step that has just answered, if a verb made it. */
function verbStepOf({ answeredBy: stub }: SpiedCall): Step | undefined {
  return stub && !implementationOf(stub) ? nextStep({ ...stub, position: stub.position - 1 }) : undefined;
}
