import type { Call } from '../core/call.js';
import { INVOCATION, type Operation, type SubstituteInfo } from '../core/operation.js';
import { isObject } from '../matching/brand.js';
import { quietlyRead } from '../matching/quiet-read.js';
import { stateOf, type SubstituteState } from '../substitute/model/state.js';
import { isLive, type Subscription } from './subscription.js';

const ENDING_METHODS = ['unsubscribe', 'dispose'];

/** A handle is what a subscribing call returned. This ends a subscription when its handle is called or disposed of. */
export class Handles {
  /** The subscriptions by what ends them: any ending method of a substitute, or the calls of one method. */
  private readonly byTarget = new Map<SubstituteInfo | Operation, Set<Subscription>>();

  /** Notes the subscription's handle. Gives the substitutes whose calls must be watched to see it end. */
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

  /** If this call uses a handle, ends its subscription. Where several share the handle, each use ends the oldest. */
  end({ operation, order }: Call): void {
    const subscriptions =
      this.byTarget.get(operation) ?? (isEnding(operation) ? this.byTarget.get(operation.owner) : undefined);
    for (const subscription of subscriptions ?? []) {
      if (subscription.call.order > order) return;
      subscriptions?.delete(subscription);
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

  private wait(target: SubstituteInfo | Operation, subscription: Subscription): void {
    this.byTarget.set(target, (this.byTarget.get(target) ?? new Set<Subscription>()).add(subscription));
  }
}

function isEnding({ key, kind }: Operation): boolean {
  if (kind !== 'call') return false;
  // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
  if (typeof key === 'symbol') return key === INVOCATION || /\.(dispose|asyncDispose)$/.test(key.description ?? '');
  return ENDING_METHODS.includes(key as string);
}
