import { byOrder, type Call } from './call.js';
import { counter } from './counter.js';
import { announceClearing, announceErased, announceRecorded } from './observers.js';
import type { Operation } from './operation.js';
import { recording } from './recording.js';
import { removeStubs } from './stubs.js';

export function record(call: Call): void {
  if (recording.isPaused) return;
  const { log } = call.operation;
  log[log.length] = call; // Quicker than `push`, and every call comes through here.
  announceRecorded(call);
}

/** Removes a call that turned out to be the test's own, such as the `sub.f(1)` of `sub.f(1).returns(2)`. */
export function erase(call: Call): void {
  if (call.status === 'erased') return;
  call.status = 'erased';
  const { log } = call.operation;
  // It is nearly always the last, and `pop` is much quicker than `splice`.
  if (log[log.length - 1] === call) log.pop();
  else if (log.includes(call)) log.splice(log.lastIndexOf(call), 1);
  announceErased(call);
  if (call.otherReading) erase(call.otherReading);
}

export function markChecked(call: Call): void {
  call.status = 'checked';
  if (call.otherReading) call.otherReading.status = 'checked';
}

export function clearLog(operation: Operation): void {
  announceClearing(operation);
  if (operation.log.length > 0) operation.wasCleared = true;
  operation.log = [];
}

/** Forgets the calls, the stubs and the actions. */
export function reset(operation: Operation): void {
  operation.resetAt = counter.value;
  clearLog(operation);
  delete operation.wasCleared;
  removeStubs(operation);
  operation.actions = undefined;
}

/** The calls and assignments in these logs, in the order in which they came. */
export function callsOn(operations: Iterable<Operation>): Call[] {
  return [...operations].flatMap(({ log }) => log.filter((call) => !call.unlisted)).sort(byOrder);
}

/** The calls of `log` that are not in `some`, which must be in the log's order. */
export function othersThan(some: readonly Call[], log: readonly Call[]): readonly Call[] {
  if (some.length === 0 || some.length === log.length) return some.length === 0 ? log : [];
  let position = 0;
  return log.filter((call) => {
    if (call !== some[position]) return true;
    position++;
    return false;
  });
}
