import { recording } from '../../core/recording.js';
import { withStackFrom } from '../../messages/user-stack.js';
import type { Implementation } from '../../spies/dialect.js';
import { handleCall } from '../../substitute/intercept/call.js';
import { Construction } from '../../substitute/model/base/construction.js';
import type { SubstituteState } from '../../substitute/model/state.js';
import type { Traits } from './traits.js';

/** The function behind a mock function's Proxy. It has the `name` and `length` that one of the runner's would have. */
export function plainFunctionFor(state: SubstituteState, traits: Traits, length = 0): Implementation {
  const { spies, functionName, isLengthWritable } = traits;
  function call(this: unknown, ...args: unknown[]): unknown {
    const { invocation } = state;
    // Vitest constructs the implementation, where Jest calls it on the new object.
    const context = new.target && spies.dialect.family !== 'jest' ? new Construction(new.target) : this;
    try {
      if (recording.block) return handleCall(invocation, args, context, call);
      return spies.spyOf(invocation).invoke(args, context, call);
    } catch (error) {
      throw withStackFrom(error, call);
    }
  }
  Object.defineProperty(call, 'length', { value: length, writable: isLengthWritable });
  return Object.defineProperty(call, 'name', { value: functionName });
}
