import type { Call } from '../../core/call.js';
import { observeAll } from '../../core/observers.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { slot } from '../../shared-state.js';

/** A dispatcher "has access" while it runs a piece of work. That stands for being on the UI thread. */
interface DispatcherAccess {
  /** The dispatcher that is running work right now, if any. */
  current: SubstituteInfo | undefined;
  /** The dispatcher that had access when each call came. Absent until a queue has run a task. */
  byCall?: WeakMap<Call, SubstituteInfo>;
}

const access = slot<DispatcherAccess>('dispatcherAccess', () => ({ current: undefined }));

/** Gives access to this dispatcher, or to none. Returns the one that had it. */
export function passAccessTo(dispatcher: SubstituteInfo | undefined): SubstituteInfo | undefined {
  access.byCall ??= startNotingAccess();
  const previous = access.current;
  access.current = dispatcher;
  return previous;
}

export function hasAccess(dispatcher: SubstituteInfo): boolean {
  return access.current === dispatcher;
}

export function dispatcherOf(call: Call): SubstituteInfo | undefined {
  return access.byCall?.get(call);
}

function startNotingAccess(): WeakMap<Call, SubstituteInfo> {
  const byCall = new WeakMap<Call, SubstituteInfo>();
  observeAll({
    recorded(call) {
      if (access.current) byCall.set(call, access.current);
    },
  });
  return byCall;
}
