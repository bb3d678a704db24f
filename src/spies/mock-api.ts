import { INVOCATION } from '../core/operation.js';
import { UNANSWERED } from '../core/stubs.js';
import { calledWithOnSubstitute } from '../messages/misuse/spies.js';
import { withUserStack, type EntryPoint } from '../messages/user-stack.js';
import { mayBeTakenForMock } from '../substitute/intercept/mock-habits.js';
import { readMember } from '../substitute/intercept/read.js';
import { isRunnerIn } from '../substitute/intercept/tool-frames.js';
import { isHistoryName, isMockMethodName, type MockMethodName } from '../substitute/model/names/mock-names.js';
import { isProbedName } from '../substitute/model/names/probes.js';
import type { SubstituteState } from '../substitute/model/state.js';
import { MOCK_FUNCTION_MARK } from '../tools/jest.js';
import type { Spies } from './spies.js';
import type { Spy } from './spy.js';

// The names that make a function substitute pass for a mock function. A member of the same name comes first.

/** What reading `key` gives, or `UNANSWERED` if it is no name of a mock function. */
export function readMockName(spies: Spies, state: SubstituteState, key: PropertyKey, entry: EntryPoint): unknown {
  if (key === 'all' && state.origin?.key === 'calls' && isRunnerIn('jasmineTest', entry)) return undefined;
  if (key === Symbol.dispose && isDisposable(spies, state)) return methodOf(spyFor(spies, state), 'mockRestore');
  if (!hasMockName(spies, state, key)) return UNANSWERED;
  if (state.origin?.key === 'calledWith' && state.origin.call) throw calledWithOnSubstitute(state.origin.owner);

  const spy = spyFor(spies, state);
  if (isMockMethodName(key)) return methodOf(spy, key);
  if (key === 'mock') return isSurelyFunction(state) ? spy.mock : mockOrOwnMember(spy, state);
  if (!isRunnerIn('spyOn', entry)) return true;
  // Vitest 3's `spyOn` replaces even a mock function, and takes that apart by its internals. It wraps a plain one.
  if (spies.dialect.family === 'vitest 3') return undefined;
  spy.startSpying();
  return true;
}

export function hasMockName({ dialect }: Spies, state: SubstituteState, key: PropertyKey): boolean {
  if (isMockMethodName(key)) return dialect.methodNames.includes(key) && mayBeTakenForMock(state, key);
  if (key !== 'mock' && key !== MOCK_FUNCTION_MARK) return false;
  // A runner would take the type's own `mock` for the list of calls.
  return mayBeTakenForMock(state, 'mock') && !state.members?.has('mock');
}

/** A runner's failure message then says `users.find`, as ours do. */
function spyFor(spies: Spies, { invocation }: SubstituteState): Spy {
  const spy = spies.spyOf(invocation);
  spy.isNamedAfterMember = true;
  return spy;
}

export function methodOf(spy: Spy, name: MockMethodName): unknown {
  return function method(...args: unknown[]): unknown {
    return withUserStack(method, () => Reflect.apply(spy[name], spy, args) as unknown);
  };
}

/** Without types, an object's substitute can be called too. */
function isSurelyFunction(state: SubstituteState): boolean {
  const { kind, call, isConfiguredAsMethod } = state.invocation;
  return (
    kind === 'method' || state.memberKindOf(INVOCATION) === 'method' || call.log.length > 0 || isConfiguredAsMethod
  );
}

/** For `using spy = vi.spyOn(…)`. On anything else, `Symbol.dispose` may be the type's own. */
function isDisposable(spies: Spies, state: SubstituteState): boolean {
  return (
    mayBeTakenForMock(state, Symbol.dispose) && (isSurelyFunction(state) || spies.spyOf(state.invocation).isSpiedOn)
  );
}

/** Where `mock` may be the type's own, what comes next decides: `mock.calls` is the spy's, `mock.enable()` the member's. */
function mockOrOwnMember(spy: Spy, state: SubstituteState): object {
  const member = (): object => readMember(state.member('mock')) as object;
  const holderOf = (key: PropertyKey): object => {
    const isForTools = isProbedName(key) || key === 'toJSON' || key in Object.prototype;
    return isHistoryName(key) || isForTools ? spy.mock : member();
  };
  return new Proxy(() => undefined, {
    get: (_, key): unknown => Reflect.get(holderOf(key), key),
    set: (_, key, value) => Reflect.set(holderOf(key), key, value),
    has: (_, key) => key in spy.mock,
    apply: (_, self, args): unknown => Reflect.apply(member() as () => unknown, self, args),
  });
}
