import type { Call } from '../../core/call.js';
import { observeAll } from '../../core/observers.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { shared } from '../../shared-state.js';

/** A dispatcher "has access" while it runs a piece of work. That stands for being on the UI thread. */
export interface DispatcherAccess {
  /** The dispatcher that is running work right now, if any. */
  current: SubstituteInfo | undefined;
  /** The dispatcher that had access when each call came. */
  readonly byCall: WeakMap<Call, SubstituteInfo>;
}

/** Gives access to this dispatcher, or to none. Returns the one that had it. */
export function passAccessTo(dispatcher: SubstituteInfo | undefined): SubstituteInfo | undefined {
  const access = (shared.dispatcherAccess ??= startNotingAccess());
  const previous = access.current;
  access.current = dispatcher;
  return previous;
}

export function hasAccess(dispatcher: SubstituteInfo): boolean {
  return shared.dispatcherAccess?.current === dispatcher;
}

export function dispatcherOf(call: Call): SubstituteInfo | undefined {
  return shared.dispatcherAccess?.byCall.get(call);
}

function startNotingAccess(): DispatcherAccess {
  const access: DispatcherAccess = { current: undefined, byCall: new WeakMap() };
  observeAll({
    recorded(call) {
      if (access.current) access.byCall.set(call, access.current);
    },
  });
  return access;
}
