import { quantityOf } from '../../checks/quantity.js';
import { byOrder, type Call } from '../../core/call.js';
import { callsOn } from '../../core/log.js';
import { NONE, type Quantity } from '../../core/quantity.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { withUserStack } from '../../messages/user-stack.js';
import type { ReceivedCall } from '../../types/options.js';
import { asReceivedCall } from '../answers/defaults.js';
import { firstVerb } from '../configure/sequence.js';
import { chainEndBehind } from '../configure/short-form.js';
import { clearReceivedCalls, clearSubstitute } from '../model/clearing.js';
import { callsOfHeldFunctions } from '../model/held-value.js';
import { prototypeOf } from '../model/keys.js';
import {
  BUN_IDENTITY,
  INSPECT,
  VERB_NAMES,
  type PromiseName,
  type ReservedName,
  type Verb,
} from '../model/names/reserved-names.js';
import { awaitedOf, operationsOf } from '../model/placeholders.js';
import type { SubstituteState } from '../model/state.js';
import { CheckView, type AfterPassing } from '../received/check-view.js';
import { viewWith } from '../view/view.js';
import { inspect, jsonOf, tagOf } from './appearance.js';
import { toPrimitiveOf } from './primitive.js';

type MemberOf = (state: SubstituteState) => unknown;

export const COUNTING_CHECKS = {
  received: checkNamed('received', { anyArguments: false }),
  receivedWithAnyArgs: checkNamed('receivedWithAnyArgs', { anyArguments: true }),
  didNotReceive: checkNamed('didNotReceive', { anyArguments: false, quantity: NONE }),
  didNotReceiveWithAnyArgs: checkNamed('didNotReceiveWithAnyArgs', { anyArguments: true, quantity: NONE }),
};

/** What reading each reserved name gives. None of it is recorded. */
export const RESERVED_MEMBERS: Record<ReservedName, MemberOf> = {
  ...(Object.fromEntries(VERB_NAMES.map((verb) => [verb, verbNamed(verb)])) as Record<Verb, MemberOf>),

  ...COUNTING_CHECKS,
  receivedCalls: (state) => () => receivedCallsOf(state),
  clearReceivedCalls: (state) => () => clearReceivedCalls(state),
  clearSubstitute: (state) =>
    // A rest parameter, since Jest and Mocha pass a `done` callback to a hook that declares one.
    function clear(...[part]: unknown[]): void {
      withUserStack(clear, () => clearSubstitute(state, part));
    },

  constructor: (state): unknown => Reflect.get(prototypeOf(state) ?? Object.prototype, 'constructor'),
  hasOwnProperty: () => Object.prototype.hasOwnProperty,
  isPrototypeOf: () => Object.prototype.isPrototypeOf,
  propertyIsEnumerable: () => Object.prototype.propertyIsEnumerable,
  toJSON: (state) => (key?: unknown) => jsonOf(state, [key]),
  [Symbol.toPrimitive]: toPrimitiveOf,
  [Symbol.toStringTag]: tagOf,
  [INSPECT]: () => inspect,
  [BUN_IDENTITY]: tagOf,
};

/** A call's placeholder acts as a promise that is resolved with that same placeholder. */
export function promiseMemberOf(state: SubstituteState, key: PromiseName): unknown {
  const promise = Promise.resolve(awaitedOf(state));
  return promise[key].bind(promise);
}

function verbNamed(verb: Verb): MemberOf {
  return (state) => firstVerb(verb, () => chainEndBehind(state, verb));
}

/** A check with a fixed `quantity` takes no count. */
function checkNamed(
  name: string,
  { anyArguments, quantity }: { anyArguments: boolean; quantity?: Quantity },
): (state: SubstituteState, afterPassing?: AfterPassing) => unknown {
  return (state, afterPassing) =>
    function check(times?: unknown): object {
      return withUserStack(check, () => {
        if (quantity && times !== undefined) throw wrongArgument(name, 'no argument', times, `sub.${name}().method(…)`);
        return viewWith(new CheckView(state, quantity ?? quantityOf(times, name), anyArguments, check, afterPassing));
      });
    };
}

/** A call of a function substitute that a member holds is listed under that member's name. */
function receivedCallsOf(state: SubstituteState): ReceivedCall[] {
  const keys = new Map<Call, PropertyKey>();
  for (const member of state.members?.values() ?? []) {
    for (const call of callsOn(callsOfHeldFunctions(member))) keys.set(call, member.key);
  }
  const own = callsOn(operationsOf(state).filter(({ kind }) => kind === 'call'));
  for (const call of own) keys.set(call, call.operation.key);
  return [...keys.keys()].sort(byOrder).map((call) => asReceivedCall(call, keys.get(call)));
}
