import type { ActedCall } from '../matching/matcher.js';
import type { Snapshot } from '../matching/snapshot.js';
import { ambient } from './ambient.js';
import type { Member } from './member.js';
import type { Stub } from './stub.js';

export interface Arguments {
  /** As they were passed. */
  readonly args: readonly unknown[];
  /** As they were then; absent where none of them can change. */
  readonly snapshot: Snapshot | undefined;
}

/** One call or assignment. Every field costs eight bytes a call, so the rare ones are added only when they apply. */
export interface Call extends Arguments, ActedCall {
  readonly member: Member;
  status: ActedCall['status'];
  answeredBy: Stub | undefined;
  answer: unknown;
  /** `file:line`, with the option `callSites`. */
  site?: string;
  /** The dispatcher that had access when it came. */
  access?: object;
  /** `f.call(x, 1)` is both a call of `call` and a call of `f`. This is the other reading. */
  twin?: Call;
  /** The less likely of two readings: checks see it, lists leave it out. */
  unlisted?: true;
}

export function newCall(member: Member, args: readonly unknown[], snapshot: Snapshot | undefined): Call {
  return {
    member,
    args,
    snapshot,
    order: ++ambient.counter,
    status: 'received',
    answeredBy: undefined,
    answer: undefined,
  };
}

export function valuesOf({ args, snapshot }: Arguments): readonly unknown[] {
  return snapshot ? snapshot.values : args;
}

export function byOrder(one: { readonly order: number }, other: { readonly order: number }): number {
  return one.order - other.order;
}
