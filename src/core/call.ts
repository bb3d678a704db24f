import { isObject } from '../matching/brand.js';
import type { ActedCall } from '../matching/matchers/matcher.js';
import type { Snapshot } from '../matching/snapshot/snapshot.js';
import { counter } from './counter.js';
import type { Operation } from './operation.js';
import type { Stub } from './stubs.js';

export interface Arguments {
  /** The very values that were passed. */
  readonly args: readonly unknown[];
  /** What they held at that moment. Absent where all are primitives or functions, which cannot change. */
  readonly snapshot: Snapshot | undefined;
  /** Present on a call with more arguments than its type declares, as `map` passes: only the declared ones. */
  declared?: Arguments;
}

/** One recorded call or assignment. The optional fields are rare, and are left off other calls to save memory. */
export interface Call extends Arguments, ActedCall {
  readonly operation: Operation;
  /** `checked` once a passing check has matched it. `erased` if it was the `sub.f(1)` of `sub.f(1).returns(2)`. */
  status: ActedCall['status'];
  answeredBy: Stub | undefined;
  /** What it returned. */
  answer: unknown;
  /** The value of the counter when it returned. Present if it made other calls meanwhile, as real code may. */
  returnedAt?: number;
  /** `file:line`, with the option `callSites`. */
  site?: string;
  /** `f.call(x, 1)` may be a call of the method `call`, or of `f` itself. Both are recorded, and point to each other. */
  otherReading?: Call;
  /** Marks the less likely of those two readings. Checks see it, and lists of calls leave it out. */
  unlisted?: true;
}

export function newCall(operation: Operation, args: readonly unknown[], snapshot: Snapshot | undefined): Call {
  const order = ++counter.value;
  return { operation, args, snapshot, order, status: 'received', answeredBy: undefined, answer: undefined };
}

/** The arguments as they were when they were passed. */
export function valuesOf({ args, snapshot }: Arguments): readonly unknown[] {
  return snapshot ? snapshot.values : args;
}

export function byOrder(one: { readonly order: number }, other: { readonly order: number }): number {
  return one.order - other.order;
}

/** Notes what the call returned and, if answering it made other calls, when. Gives the answer. */
export function noteAnswer(call: Call, answer: unknown): unknown {
  call.answer = answer;
  if (counter.value > call.order && isObject(answer)) call.returnedAt = counter.value;
  return answer;
}
