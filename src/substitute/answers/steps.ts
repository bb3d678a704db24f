import { TimedPromise } from '../../checks/waiting/timed-promise.js';
import type { Call } from '../../core/call.js';
import type { Step } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { isInstance } from '../../matching/classes.js';
import type { UserFunction } from '../../matching/functions.js';
import type { Member } from '../model/member.js';
import { asAnswer, handOut } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import type { TaskHost } from '../model/task-host.js';
import { callBase } from './base-answers.js';
import { placeholderOfChains } from './overlapping-chains.js';

// The steps that the verbs add to a stub. `configure/sequence.ts` says which verb makes which.

export function returning(value: unknown): Step {
  return { verb: 'returns', operands: [value], answer: stateOf(value) ? () => asAnswer(value) : () => value };
}

export function computing(compute: UserFunction): Step {
  return { verb: 'returnsFrom', operands: [compute], answer: ({ args }) => asAnswer(compute(...args)) };
}

export function throwing(error: unknown): Step {
  return {
    verb: 'throws',
    operands: [error],
    answer(call) {
      throw errorFor(call, error);
    },
  };
}

export function resolving(value: unknown): Step {
  return { verb: 'resolves', operands: [value], answer: () => Promise.resolve(value) };
}

export function rejecting(error: unknown): Step {
  return { verb: 'rejects', operands: [error], answer: (call) => Promise.reject(errorFor(call, error)) };
}

/** A `resolves` or `rejects` step whose promise a task of `host` settles. */
export function settlingVia({ verb, operands }: Step, host: TaskHost, delay: number): Step {
  return {
    verb,
    operands,
    answer(call) {
      const timed = new TimedPromise();
      const outcome = verb === 'resolves' ? operands[0] : errorFor(call, operands[0]);
      host.queueSettlement(call, delay, () => timed.settle(verb === 'resolves' ? 'resolved' : 'rejected', outcome));
      // In immediate mode it has settled already, so the call was never in flight.
      if (timed.status !== 'pending') timed.settledAt = 0;
      return timed.promise;
    },
  };
}

export function callingBase(member: Member): Step {
  return { verb: 'callsBase', operands: [], answer: (call, context) => callBase(member, call, context) };
}

/** The answer of `db.users()` in `db.users().find(1).returns(…)`: the placeholder that has the stub for `find`. */
export function continuingChain(placeholder: SubstituteState): Step {
  return {
    verb: 'chain',
    operands: [placeholder.substitute],
    answer(call) {
      const { key, kind } = call.operation;
      const substitute = handOut(placeholderOfChains(placeholder, call), kind === 'read' ? 'read' : call);
      const type = placeholder.origin?.owner.typeInfo?.typeOf(key, kind === 'read' ? 'read' : 'call');
      return type?.wrap?.(substitute) ?? substitute;
    },
  };
}

/** What `throws(given)` throws for this call: a new instance of a class, the result of a function, or else `given`. */
function errorFor({ args }: Call, given: unknown): unknown {
  // A substitute for an error is a function too, unless its type is known.
  if (typeof given !== 'function' || stateOf(given)) return given;
  return isErrorClass(given) ? Reflect.construct(given, []) : Reflect.apply(given, undefined, args);
}

function isErrorClass(code: object): boolean {
  const prototype = Object.getOwnPropertyDescriptor(code, 'prototype');
  if (!prototype || !isObject(prototype.value)) return false;
  // A class's `prototype` is read-only. One that was compiled to ES5 is known by its parent.
  return !prototype.writable || isInstance(prototype.value, Error);
}
