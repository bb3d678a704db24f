import type { Implementation } from '../../spies/dialect.js';
import type { MatcherLike } from './matchers.js';
import type { Traits } from './traits.js';

/** Gives the mock function that answers the calls which start with these arguments. */
export type CalledWith = (...expected: unknown[]) => Implementation;

/** The mock function that gets `calledWith`: one of ours, or one of the runner's. */
export interface Branchable {
  /** Whether the next `calledWith` replaces its implementation, and starts a new list of branches. */
  isReplaceable(): boolean;
  /** What answers the calls that match no branch. */
  otherwise(): Implementation | undefined;
  implement(implementation: Implementation): void;
}

interface Branch {
  readonly expected: readonly unknown[];
  readonly answer: Implementation;
}

/**
 * Each `calledWith` adds a branch. Together they are one implementation, so `mockReturnValue` or `mockReset` drops them
 * all. As in the two packages, a branch that is added after `mockReturnValue` is never reached.
 */
export function calledWithFor(mock: Branchable, traits: Traits, newAnswer: () => Implementation): CalledWith {
  let branches: Branch[] = [];
  return (...expected) => {
    if (mock.isReplaceable()) mock.implement(choosingFrom((branches = []), mock.otherwise(), traits));
    const answer = newAnswer();
    branches.push({ expected, answer });
    return answer;
  };
}

function choosingFrom(
  branches: readonly Branch[],
  otherwise: Implementation | undefined,
  traits: Traits,
): Implementation {
  return function choose(...args) {
    const branch = branches.findLast(({ expected }) => startsWith(args, expected, traits));
    return (branch?.answer ?? otherwise)?.apply(this, args);
  };
}

/** Neither side is a snapshot: an object that was changed after `calledWith` is compared as it is now. */
function startsWith(args: readonly unknown[], expected: readonly unknown[], traits: Traits): boolean {
  for (let position = 0; position < expected.length; position++) {
    const wanted = expected[position];
    const actual = args[position];
    if (!(isMatcher(wanted) ? wanted.asymmetricMatch(actual) : traits.isSameArgument(actual, wanted))) return false;
  }
  return true;
}

/** `in` comes first, since reading `asymmetricMatch` from a mock would create a member of that name. */
function isMatcher(value: unknown): value is MatcherLike<unknown> {
  if (typeof value !== 'object' || value === null) return false;
  return 'asymmetricMatch' in value && typeof value.asymmetricMatch === 'function';
}
