import type { Anything } from '../basics.js';
import type { CheckedCall } from '../checks.js';
import type { Answer } from '../substitute-of.js';
import type { WhenAnswer } from '../when.js';

/** What a call gives, in each place where one can be written. `More` is added to its verbs. */
export interface Outcomes<Args extends unknown[], Result, More = unknown> {
  substitute: Answer<Args, Result, More>;
  when: WhenAnswer<Args, Result, More>;
  check: CheckedCall<Result, 'check'>;
  anyArgs: CheckedCall<Result, 'anyArgs'>;
  never: void;
  neverAnyArgs: void;
}

/** The `In` of the other types. */
export type View = keyof Outcomes<[], unknown>;

export type WithVerbs = 'substitute' | 'when';

export type WithAnyArgs = 'anyArgs' | 'neverAnyArgs';

export type CheckKind = 'check' | 'never' | WithAnyArgs;

/** The arguments as they are written in a view. */
export type Written<Args extends unknown[], In extends View> = In extends WithAnyArgs ? Partial<Args> : Args;

/**
 * A real function has no verbs on its result, and yet can be assigned to a substitute's property. That works because
 * the compiler, when it compares overloaded functions, takes their type parameters for `any`. In a call, `_` is `never`.
 */
export type UnlessCompared<_, Type> = 0 extends 1 & _ ? Anything : Type;
