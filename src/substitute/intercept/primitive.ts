import { newCall } from '../../core/call.js';
import { nextStep, stubFor } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { unconfiguredValue } from '../../messages/failures/strict.js';
import { describeSubstitute, printSubstitute } from '../../messages/print/call.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import { callBase, hasBase } from '../answers/base-answers.js';
import { throwStrictError } from '../answers/defaults.js';
import type { Base } from '../model/base/base.js';
import type { Member } from '../model/member.js';
import type { SubstituteState } from '../model/state.js';
import { isAskedByTool } from './tool-frames.js';

/** What a substitute is as a string or a number: what was configured, else the real thing's, else a description. */
export function toPrimitiveOf(state: SubstituteState): (hint: string) => unknown {
  return function toPrimitive(hint) {
    const converters = hint === 'string' ? ['toString', 'valueOf'] : ['valueOf', 'toString'];
    for (const key of converters) {
      const member = state.members?.get(key);
      if (!member?.isConfiguredAsMethod) continue;
      const value = convertAsConfigured(member);
      if (!isObject(value)) return value;
    }
    const { base } = state;
    for (const key of base ? [Symbol.toPrimitive, ...converters] : []) {
      const value = convertBase(base as Base, key, hint);
      if (!isObject(value)) return value;
    }
    return unconfiguredPrimitive(state, hint, toPrimitive);
  };
}

/** The conversion is not recorded and uses up no step, but the calls that its code makes are. An object means "no result". */
function convertAsConfigured(member: Member): unknown {
  const [call, self] = [newCall(member.call, [], undefined), member.owner.substitute];
  const stub = stubFor(member.call, call);
  if (stub) return nextStep(stub).answer(call, self);
  return hasBase(member) ? callBase(member, call, self) : member;
}

/** An object means "no result, try the next conversion", as it does in the language. */
function convertBase(base: Base, key: PropertyKey, hint: string): unknown {
  if (base.memberKindOf(key) !== 'method' || base.held(key) === Reflect.get(Object.prototype, key)) return base;
  return base.call(key, key === Symbol.toPrimitive ? [hint] : [], undefined);
}

function unconfiguredPrimitive(state: SubstituteState, hint: string, entry: EntryPoint): unknown {
  const { origin, options } = state;
  const isStrictError = options.strict && origin && !state.invocation.isConfiguredAsMethod;
  if (isStrictError || origin?.key === 'name') {
    const isTool = isAskedByTool(entry);
    // Runners print a function as its `name`.
    if (isTool && origin.key === 'name') return printSubstitute(origin.owner);
    if (isStrictError && !isTool) throwStrictError(unconfiguredValue(state), entry);
  }
  return hint === 'number' ? NaN : describeSubstitute(state);
}
