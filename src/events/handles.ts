import type { Call } from '../core/call.js';
import { INVOCATION, type Operation, type SubstituteInfo } from '../core/operation.js';
import { isObject } from '../matching/brand.js';
import { quietlyRead } from '../matching/quiet-read.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { isLive, type Subscription } from './subscription.js';

const ENDING_METHODS = ['unsubscribe', 'dispose'];

/** The subscriptions by what they returned: calling, disposing or unsubscribing that handle ends them. */
export class Handles {
  /** Under a substitute where any of its ending methods counts, and under a member where only that one does. */
  private readonly waiting = new Map<SubstituteInfo | Operation, Set<Subscription>>();

  /** Gives the substitutes whose calls can end the subscription. */
  bind(subscription: Subscription, handle: unknown): SubstituteState[] {
    const state = stateOf(handle);
    if (state) {
      this.wait(state, subscription);
      return [state, this.waitForCall(state, subscription)];
    }
    if (!isObject(handle)) return [];
    subscription.realHandle = handle;
    const keys = [...ENDING_METHODS, ...[Symbol.dispose, Symbol.asyncDispose].filter(Boolean)];
    const methods = keys.flatMap((key) => stateOf(quietlyRead(handle, key)) ?? []);
    return methods.map((method) => this.waitForCall(method, subscription));
  }

  /** Calls with equal arguments, or with one stub, share a handle. Each use of it ends one subscription, the oldest. */
  end({ operation, order }: Call): void {
    const waiting =
      this.waiting.get(operation) ?? (isEnding(operation) ? this.waiting.get(operation.owner) : undefined);
    for (const subscription of waiting ?? []) {
      if (subscription.call.order > order) return;
      waiting?.delete(subscription);
      if (!isLive(subscription)) continue;
      subscription.state = 'removed';
      return;
    }
  }

  private waitForCall(callable: SubstituteState, subscription: Subscription): SubstituteState {
    const { origin } = callable;
    // A method's calls are kept by the substitute that it belongs to.
    const isMethod = origin && !origin.call;
    this.wait(isMethod ? origin.member.call : callable, subscription);
    return isMethod ? origin.owner : callable;
  }

  private wait(ender: SubstituteInfo | Operation, subscription: Subscription): void {
    this.waiting.set(ender, (this.waiting.get(ender) ?? new Set<Subscription>()).add(subscription));
  }
}

function isEnding({ key, kind }: Operation): boolean {
  if (kind !== 'call') return false;
  // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
  if (typeof key === 'symbol') return key === INVOCATION || /\.(dispose|asyncDispose)$/.test(key.description ?? '');
  return ENDING_METHODS.includes(key as string);
}
