import type { Implementation } from '../../spies/dialect.js';
import type { Spies } from '../../spies/spies.js';

/** What jest-mock-extended and vitest-mock-extended do differently. Each entry gives its own. */
export interface Flavour {
  readonly spies: Spies;
  /** The `name` of the runner's mock functions. Code under test meets it in `user.profile.name`, if nothing was given. */
  readonly functionName: string;
  /** Whether their `length` can be assigned, as a test does where one stands for an array. */
  readonly isLengthWritable: boolean;
  /** The names that a mock function has beyond a plain function's, in the order in which `Object.keys` lists them. */
  readonly functionKeys: ReadonlySet<string | symbol>;
  /** Whether a mock makes no function for `_isMockObject` and `_isMockFunction`, so that given data has neither mark. */
  readonly hidesMarks: boolean;
  /** Whether an argument is the one that `calledWith` was given, where that is no matcher. */
  isSameArgument(actual: unknown, expected: unknown): boolean;
  /** Whether `calledWith` takes the place of this implementation. Otherwise the implementation goes on answering. */
  givesWay(implementation: Implementation): boolean;
}

/** The part of a flavour that the runner decides. */
export function traitsOf(spies: Spies): Pick<Flavour, 'spies' | 'functionName' | 'isLengthWritable' | 'functionKeys'> {
  const sample = spies.runner.fn();
  const known = new Set<PropertyKey>(['_isMockFunction', 'mock', Symbol.dispose, ...spies.dialect.methodNames]);
  const keys = Reflect.ownKeys(sample).filter((key) => known.has(key));
  return {
    spies,
    functionName: sample.name,
    isLengthWritable: Object.getOwnPropertyDescriptor(sample, 'length')?.writable === true,
    functionKeys: new Set([...keys, 'calledWith']),
  };
}
