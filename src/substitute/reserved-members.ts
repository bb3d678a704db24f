import { quantityOf } from '../checks/quantity.js';
import { callsOn } from '../core/log.js';
import type { Member } from '../core/member.js';
import { NONE } from '../core/quantity.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import { atUserLine } from '../messages/user-line.js';
import { checkViewOf } from './check-view.js';
import { clearReceivedCalls, clearSubstitute } from './clearing.js';
import { asReceivedCall } from './default-answers.js';
import type { Builder } from './names.js';
import { firstVerb } from './sequence.js';
import { targetBehind } from './short-form.js';
import type { State } from './state.js';
import { VERB_NAMES } from './verb-names.js';

/** The library's own members on every substitute: the verbs and the checks. */
export function reservedMembers(): [string, Builder][] {
  return [
    ...VERB_NAMES.map((verb): [string, Builder] => [verb, (state) => firstVerb(verb, () => targetBehind(state, verb))]),
    checkNamed('received', false),
    checkNamed('receivedWithAnyArgs', true),
    checkNamed('didNotReceive', false),
    checkNamed('didNotReceiveWithAnyArgs', true),
    ['receivedCalls', (state) => () => callsOn(callMembersOf(state)).map(asReceivedCall)],
    ['clearReceivedCalls', (state) => () => clearReceivedCalls(state)],
    ['clearSubstitute', (state) => () => clearSubstitute(state)],
  ];
}

/** A method's own calls are kept by the substitute that it belongs to. */
export function membersOf(state: State): Member[] {
  return state.origin && !state.origin.call ? [state.origin.slot.calls, ...state.members] : state.members;
}

function callMembersOf(state: State): Member[] {
  return membersOf(state).filter(({ access }) => access === 'call');
}

function checkNamed(name: string, anyArguments: boolean): [string, Builder] {
  const isNegative = name.startsWith('didNot');
  const builder: Builder = (state) =>
    function check(times?: unknown): object {
      try {
        if (isNegative && times !== undefined)
          throw wrongArgument(name, 'no argument', times, `sub.${name}().method(…)`);
        return checkViewOf(state, isNegative ? NONE : quantityOf(times, name), anyArguments, check);
      } catch (error) {
        throw atUserLine(error, check);
      }
    };
  return [name, builder];
}
