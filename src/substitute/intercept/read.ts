import { runActions } from '../../core/actions.js';
import { newCall } from '../../core/call.js';
import type { Operation } from '../../core/operation.js';
import { recording, withoutRecording } from '../../core/recording.js';
import { configuredAnswerTo, UNANSWERED } from '../../core/stubs.js';
import { BRAND, INSIDE } from '../../matching/brand.js';
import { orElse } from '../../matching/or-else.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import { defaultValueOf } from '../answers/defaults.js';
import { heldValueOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { isControl, isHidden, typeDeclaresMember } from '../model/names/hidden-names.js';
import { isCalledByTools, isObservableKey, isProbedName } from '../model/names/probes.js';
import { isPromiseName, isReserved } from '../model/names/reserved-names.js';
import { asAnswer, handOut, placeholderOf } from '../model/placeholders.js';
import type { SubstituteState } from '../model/state.js';
import { guardedInBlock } from '../received/block-guards.js';
import { readWithoutSpies } from './mock-habits.js';
import { promiseMemberOf, RESERVED_MEMBERS } from './reserved-members.js';
import { isToolAtWork } from './tool-frames.js';

/** What `sub.key` gives. The first line that applies wins. */
export function handleRead(state: SubstituteState, key: PropertyKey, entry: EntryPoint, thenable: boolean): unknown {
  const member = state.existingMember(key);
  if (member) return member.isCalledByTools && isToolAtWork(state, key, entry) ? undefined : readMember(member);
  return readNewKey(state, key, entry, thenable);
}

/** A key that is no member, or none yet. */
function readNewKey(state: SubstituteState, key: PropertyKey, entry: EntryPoint, thenable: boolean): unknown {
  if (key === BRAND) return 'substitute';
  if (key === INSIDE) return state;
  if (isControl(state, key)) return Reflect.get(state.controls as object, key);
  const mockApiValue = state.extension ? state.extension.read(state, key, entry) : readWithoutSpies(state, key, entry);
  if (mockApiValue !== UNANSWERED) return mockApiValue;
  if (isReserved(key) && !typeDeclaresMember(state, key)) return RESERVED_MEMBERS[key](state);
  if (thenable && isPromiseName(key) && !typeDeclaresMember(state, key)) return promiseMemberOf(state, key);
  if (state.typeInfo?.observable && isObservableKey(key)) return () => state.substitute;
  if (isProbedName(key) && !typeDeclaresMember(state, key)) return undefined;
  if (isCalledByTools(key) && isToolAtWork(state, key, entry)) return undefined;
  return readMember(state.member(key));
}

/** Reads an ordinary member, and counts the read. */
export function readMember(member: Member): unknown {
  if (recording.block) return guardedInBlock(member, quietValueOf(member));
  if (recording.isPaused) return valueOf(member);

  member.readCount++;
  member.owner.uses++;
  // Nearly every read is the first half of a call to a stubbed method.
  return isStubbedMethod(member) ? handOut(placeholderOf(member), 'read') : notingFunction(member, valueOf(member));
}

function isStubbedMethod({ source, read, call }: Member): boolean {
  return source === 'default' && read === undefined && call.stubs !== undefined;
}

/** The calls of any function but the member's own placeholder go unrecorded, and a check has to know. */
function notingFunction(member: Member, value: unknown): unknown {
  if (typeof value === 'function' && value !== member.placeholder?.substitute) {
    (member.functionsRead ??= new Set()).add(value);
  }
  return value;
}

/** A property's value, with nothing recorded and no stub used up. */
export function peek(state: SubstituteState, key: PropertyKey): unknown {
  if (isHidden(state, key)) return undefined;
  return orElse(undefined, () => quietValueOf(state.member(key)));
}

function valueOf(member: Member): unknown {
  const { read } = member;
  if (read && member.source === 'stub') return stubbedValueOf(member, read);
  if (read) runActions(newCall(read, [], undefined));
  return member.source === 'value' ? asAnswer(member.value) : defaultValueOf(member);
}

function stubbedValueOf(member: Member, read: Operation): unknown {
  const value = configuredAnswerTo(newCall(read, [], undefined), member.owner.substitute);
  // The stub may have assigned or cleared its own property.
  if (member.source === 'stub' && !recording.isPaused) member.value = value;
  return value === UNANSWERED ? defaultValueOf(member) : value;
}

function quietValueOf(member: Member): unknown {
  if (member.source === 'value') return member.value;
  if (member.source !== 'stub') return withoutRecording(() => defaultValueOf(member));
  const value = member.value === UNANSWERED ? heldValueOf(member) : member.value;
  return value === UNANSWERED ? placeholderOf(member).substitute : value;
}
