import type { Implementation } from '../../spies/dialect.js';
import type { Flavour } from './flavour.js';
import type { MatcherLike } from './matchers.js';

/** Gives the mock function that answers the calls which start with these arguments. */
export type CalledWith = (...expected: unknown[]) => Implementation;

/** The mock function that gets `calledWith`: one of ours, or one of the runner's. */
export interface Host {
  /** Whether branches that are added now take the place of its implementation. */
  isOpen(): boolean;
  /** What answers the calls that match no branch. */
  otherwise(): Implementation | undefined;
  implement(implementation: Implementation): void;
}

interface Branch {
  readonly expected: readonly unknown[];
  readonly answer: Implementation;
}

/**
 * The branches are one implementation of the host, so whatever replaces or resets that drops them all. A branch that is
 * added while another implementation holds is never reached, as in the two packages.
 */
export function calledWithFor(host: Host, flavour: Flavour, newAnswer: () => Implementation): CalledWith {
  let branches: Branch[] = [];
  return (...expected) => {
    if (host.isOpen()) host.implement(choosingFrom((branches = []), host.otherwise(), flavour));
    const answer = newAnswer();
    branches.push({ expected, answer });
    return answer;
  };
}

function choosingFrom(
  branches: readonly Branch[],
  otherwise: Implementation | undefined,
  flavour: Flavour,
): Implementation {
  return function choose(...args) {
    const branch = branches.findLast(({ expected }) => startsWith(args, expected, flavour));
    return (branch?.answer ?? otherwise)?.apply(this, args);
  };
}

/** The arguments are taken as they are now, and not as snapshots. */
function startsWith(args: readonly unknown[], expected: readonly unknown[], flavour: Flavour): boolean {
  for (let position = 0; position < expected.length; position++) {
    const wanted = expected[position];
    const actual = args[position];
    if (!(isMatcher(wanted) ? wanted.asymmetricMatch(actual) : flavour.isSameArgument(actual, wanted))) return false;
  }
  return true;
}

/** `in` comes first, since reading the name would make a mock of it on a mock. */
function isMatcher(value: unknown): value is MatcherLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function';
}
