import type { Implementation, RealMock } from '../../spies/dialect.js';
import { implementationOf, newestStanding, presentAnswersOf } from '../../spies/implementations.js';
import type { Member } from '../../substitute/model/member.js';
import type { Host } from './called-with.js';
import type { Flavour } from './flavour.js';

/** A mock function of ours. Between a branch and a stub from `when`, the newer answers. */
export function memberAsHost(member: Member, flavour: Flavour, fallback: Implementation | undefined): Host {
  const spy = flavour.spies.spyOf(member);
  const hasVerbOnTop = (): boolean => {
    const stub = newestStanding(member.call);
    return stub !== undefined && !implementationOf(stub);
  };
  return {
    isOpen() {
      const current = spy.getMockImplementation() as Implementation | undefined;
      return !current || current === fallback || flavour.givesWay(current) || hasVerbOnTop();
    },
    otherwise: () => (hasVerbOnTop() ? presentAnswersOf(member) : fallback),
    implement: (implementation) => spy.mockImplementation(implementation),
  };
}

/** A mock function that the runner made. The first branch covers its implementation, which goes on answering other calls. */
export function runnersMockAsHost(mock: RealMock, fallback: Implementation | undefined): Host {
  const otherwise = fallback ?? (mock.getMockImplementation() as Implementation | undefined);
  let hasBranches = false;
  return {
    isOpen: () => !hasBranches || !mock.getMockImplementation(),
    otherwise: () => otherwise,
    implement(implementation) {
      hasBranches = true;
      mock.mockImplementation(implementation);
    },
  };
}

/** `in` comes first, since reading the name would make a mock of it on a mock. */
export function isMockFunction(value: unknown): value is RealMock & { mockReset(): unknown } {
  return typeof value === 'function' && '_isMockFunction' in value && value._isMockFunction === true;
}
