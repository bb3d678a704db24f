import { UNANSWERED } from '../../core/stubs.js';
import { notAMockFunction } from '../../messages/misuse/spies.js';
import { withStackFrom, type EntryPoint } from '../../messages/user-stack.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';
import { isHidden } from '../model/names/hidden-names.js';
import { isHistoryName, isMockMethodName } from '../model/names/mock-names.js';
import { isProbedName } from '../model/names/probes.js';
import { isCheckName, isVerb } from '../model/names/reserved-names.js';
import type { SubstituteState } from '../model/state.js';
import { isAskedByTool, isRunnerIn } from './tool-frames.js';

// A placeholder answers to any name, so without the option `spies` a test could take it for a mock function and pass.

/** Refuses a name of a mock function. Gives `UNANSWERED` for any other, and for one that may be the type's own. */
export function readWithoutSpies(state: SubstituteState, key: PropertyKey, entry: EntryPoint): unknown {
  if (isMockMethodName(key) && mayBeTakenForMock(state, key)) {
    return function refuse(): never {
      throw withStackFrom(notAMockFunction(state, `.${key}(…)`), refuse);
    };
  }
  if (key === MOCK_FUNCTION_MARK) refuseMockAssertion(state, entry);
  if (key === 'mock' && mayBeTakenForMock(state, key) && state.memberKindOf(key) === 'absent') {
    throw notAMockFunction(state, '.mock');
  }
  refuseHistory(state, key);
  return UNANSWERED;
}

/** Jest would go on to take the placeholders `calls.all` and `calls.count` for those of a Jasmine spy. */
export function refuseMockAssertion(state: SubstituteState, entry: EntryPoint): void {
  if (isRunnerIn('mockAssertion', entry)) throw withStackFrom(notAMockFunction(state), entry);
}

/**
 * What `vi.spyOn` is told of a member that has no value. It would otherwise find nothing, or the method of the real
 * class, and would delete the member when it restores.
 */
export function descriptorForSpyOn(
  state: SubstituteState,
  key: PropertyKey,
  entry: EntryPoint,
): PropertyDescriptor | undefined {
  if (isHidden(state, key) || state.memberKindOf(key) === 'absent') return undefined;
  if (!isRunnerIn('descriptorSearch', entry)) return undefined;
  return { value: state.peek(key), writable: true, configurable: true };
}

/** Jest restores a method that is not the object's own by deleting its spy, which must not delete the member. */
export function isDeletingSpy(state: SubstituteState, key: PropertyKey, entry: EntryPoint): boolean {
  return typeof state.members?.get(key)?.value === 'function' && isAskedByTool(entry);
}

/** Vitest restores a method by defining it again, which must not turn it into a value. */
export function isRestoredMethod(
  state: SubstituteState,
  key: PropertyKey,
  { value }: PropertyDescriptor,
  entry: EntryPoint,
): boolean {
  const method = state.members?.get(key)?.placeholder?.substitute;
  return method !== undefined && value === method && isAskedByTool(entry);
}

export function mayBeTakenForMock(state: SubstituteState, key: PropertyKey): boolean {
  return typeof state.substitute === 'function' && !state.declares(key);
}

/** A type may have its own `mock.calls`, so that is refused only once it is used as a list. `lastCall` may be no list. */
function refuseHistory(state: SubstituteState, key: PropertyKey): void {
  const { origin } = state;
  if (!origin) return;
  const spied = key === 'lastCall' ? functionBehind(state) : undefined;
  if (spied) throw notAMockFunction(spied, '.mock.lastCall');

  const listed = !origin.call && isHistoryName(origin.key) ? functionBehind(origin.owner) : undefined;
  if (listed && isUseOfList(key)) throw notAMockFunction(listed, `.mock.${String(origin.key)}`);
}

/** For the placeholder `fn.mock`, gives `fn`. */
function functionBehind({ origin }: SubstituteState): SubstituteState | undefined {
  return origin?.key === 'mock' && !origin.call && mayBeTakenForMock(origin.owner, 'mock') ? origin.owner : undefined;
}

/** An index, a member of arrays, or what a runner reads to compare or print a value. */
function isUseOfList(key: PropertyKey): boolean {
  if (isVerb(key) || isCheckName(key)) return false;
  return key in Array.prototype || key === 'toJSON' || isProbedName(key) || /^\d+$/.test(String(key));
}
