import { whileMuted } from '../core/ambient.js';
import { isObject } from '../matching/brand.js';
import { describeSubstitute, printOwner } from '../messages/print-call.js';
import { unconfiguredValue } from '../messages/strict-failures.js';
import type { Entry } from '../messages/user-line.js';
import { call, refuse } from './calling.js';
import { isAskedByTool } from './probes.js';
import type { Real } from './real.js';
import type { State } from './state.js';

/** What a substitute is as a string or a number: what was configured, else the real thing's, else a description. */
export function toPrimitiveOf(state: State): (hint: string) => unknown {
  return function toPrimitive(hint) {
    const converters = hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'];
    for (const key of converters) {
      const slot = state.slots?.get(key);
      if (!slot?.isConfiguredAsMethod) continue;
      const value = whileMuted(() => call(slot, [], state.substitute, toPrimitive));
      if (!isObject(value)) return value;
    }
    const { real } = state;
    for (const key of real ? [Symbol.toPrimitive, ...converters] : []) {
      const value = convertReal(real as Real, key, hint);
      if (!isObject(value)) return value;
    }
    return unconfiguredPrimitive(state, hint, toPrimitive);
  };
}

/** Gives an object where the real thing has no conversion of its own. */
function convertReal(real: Real, key: PropertyKey, hint: string): unknown {
  if (real.roleOf(key) !== 'method' || real.held(key) === Reflect.get(Object.prototype, key)) return real;
  return whileMuted(() => real.call(key, key === Symbol.toPrimitive ? [hint] : [], undefined));
}

function unconfiguredPrimitive(state: State, hint: string, entry: Entry): unknown {
  const { origin, options } = state;
  const isRefused = options.strict && origin && !state.invocation.isConfiguredAsMethod;
  if (isRefused || origin?.key === 'name') {
    const isTool = isAskedByTool(entry);
    // Runners print a function as its `name`.
    if (isTool && origin.key === 'name') return printOwner(origin.owner);
    if (isRefused && !isTool) refuse(unconfiguredValue(state), entry);
  }
  return hint === 'number' ? NaN : describeSubstitute(state);
}
