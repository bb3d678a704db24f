import type { Call } from '../core/call.js';
import { invokerOf } from '../core/invoked-work.js';
import type { UserFunction } from '../matching/functions.js';
import type { Matcher, MatcherName } from '../matching/matchers/matcher.js';
import { acting } from '../matching/matchers/matchers.js';
import { nothingToInvoke } from '../messages/misuse/matchers.js';
import type { SubstituteState } from '../substitute/model/state.js';
import { requireHost } from '../substitute/model/task-host.js';

// The matchers that run the function which is passed in their place.

/** `run` calls the function `passed` with the arguments that the matcher was given. */
type Invoke = (run: () => unknown, passed: UserFunction, call: Call) => unknown;

export function invoke(...args: unknown[]): Matcher {
  return invoking('invoke', [], args, (run) => run());
}

export function invokeAndReturn(...args: unknown[]): Matcher {
  // An async method gives a promise whatever the function does, and never throws.
  return invoking('invokeAndReturn', [], args, (run, _, call) => (isAsync(call) ? promiseOf(run) : run()));
}

export function invokeOn(scheduler: unknown, ...args: unknown[]): Matcher {
  const host = requireHost(scheduler, 'Arg.invokeOn');
  return invoking('invokeOn', [scheduler], args, (run, passed) => host.queueWork(run, passed));
}

export function invokeOnAndReturn(scheduler: unknown, ...args: unknown[]): Matcher {
  const host = requireHost(scheduler, 'Arg.invokeOnAndReturn');
  return invoking('invokeOnAndReturn', [scheduler], args, (run, passed) => host.queueWorkForResult(run, passed));
}

function invoking(name: MatcherName, leading: unknown[], args: unknown[], act: Invoke): Matcher {
  return acting(name, [...leading, ...args], (argument, call) => {
    if (typeof argument !== 'function') throw nothingToInvoke(name, argument);
    const work = invokerOf(name, argument as UserFunction, call);
    return act(() => work(...args), argument as UserFunction, call as Call);
  });
}

function isAsync({ operation: { owner, key } }: Call): boolean {
  return (owner as SubstituteState).typeInfo?.typeOf(key, 'call')?.isPromise ?? false;
}

/** A promise that `run` returns is passed on as it is. */
function promiseOf(run: () => unknown): Promise<unknown> {
  try {
    return Promise.resolve(run());
  } catch (error) {
    return Promise.reject(error);
  }
}
