import type { Implementation, RealMock } from '../../spies/dialect.js';
import { implementationOf, newestStanding, presentAnswersOf } from '../../spies/implementations.js';
import type { Member } from '../../substitute/model/member.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';
import type { Branchable } from './called-with.js';
import type { Traits } from './traits.js';

/** A mock function of ours. If a call matches both a `calledWith` and a stub from `when`, the newer answers. */
export function branchableMember(member: Member, traits: Traits, fallback: Implementation | undefined): Branchable {
  const spy = traits.spies.spyOf(member);
  const hasVerbOnTop = (): boolean => {
    const stub = newestStanding(member.call);
    return stub !== undefined && !implementationOf(stub);
  };
  return {
    isReplaceable() {
      const current = spy.getMockImplementation() as Implementation | undefined;
      return !current || current === fallback || traits.isReplaced(current) || hasVerbOnTop();
    },
    otherwise: () => (hasVerbOnTop() ? presentAnswersOf(member) : fallback),
    implement: (implementation) => spy.mockImplementation(implementation),
  };
}

/** A mock function that the runner made. Its own implementation goes on answering the calls that match no branch. */
export function branchableRunnerMock(mock: RealMock, fallback: Implementation | undefined): Branchable {
  const otherwise = fallback ?? (mock.getMockImplementation() as Implementation | undefined);
  let hasBranches = false;
  return {
    isReplaceable: () => !hasBranches || !mock.getMockImplementation(),
    otherwise: () => otherwise,
    implement(implementation) {
      hasBranches = true;
      mock.mockImplementation(implementation);
    },
  };
}

/** `in` comes first, since reading `_isMockFunction` from a mock would create a member of that name. */
export function isMockFunction(value: unknown): value is RealMock & { mockReset(): unknown } {
  return typeof value === 'function' && MOCK_FUNCTION_MARK in value && value[MOCK_FUNCTION_MARK] === true;
}
