import type { Implementation } from '../../spies/dialect.js';
import { spiesOf, type Spies } from '../../spies/spies.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';

/** What differs between jest-mock-extended in Jest and vitest-mock-extended in Vitest. */
export interface Traits {
  readonly spies: Spies;
  /** The `name` of the runner's mock functions. Code under test meets it in `user.profile.name`, if nothing was given. */
  readonly functionName: string;
  /** Whether a mock function's `length` can be assigned, as in `cart.items.length = 2`. */
  readonly isLengthWritable: boolean;
  /** The names that a mock function has beyond a plain function's, in the order in which `Object.keys` lists them. */
  readonly functionKeys: ReadonlySet<string | symbol>;
  /** Whether `_isMockObject` and `_isMockFunction` read as `undefined` in nested data, not as new mock functions. */
  readonly hidesMarks: boolean;
  /** Whether an argument is the one that `calledWith` was given, where that is no matcher. */
  isSameArgument(actual: unknown, expected: unknown): boolean;
  /** Whether `calledWith` replaces this implementation, which otherwise goes on answering every call. */
  isReplaced(implementation: Implementation): boolean;
}

/** `runner` is `jest` or `vi`. Each entry says what its package does, and the rest is read off one mock function. */
export function traitsOf(runner: unknown, own: Pick<Traits, 'hidesMarks' | 'isSameArgument' | 'isReplaced'>): Traits {
  const spies = spiesOf(runner);
  const sample = spies.runner.fn();
  const known = new Set<PropertyKey>([MOCK_FUNCTION_MARK, 'mock', Symbol.dispose, ...spies.dialect.methodNames]);
  const keys = Reflect.ownKeys(sample).filter((key) => known.has(key));
  return {
    ...own,
    spies,
    functionName: sample.name,
    isLengthWritable: Object.getOwnPropertyDescriptor(sample, 'length')?.writable === true,
    functionKeys: new Set([...keys, 'calledWith']),
  };
}
