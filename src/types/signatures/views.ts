import type { Anything } from '../basics.js';
import type { CheckedCall } from '../checks.js';
import type { Answer } from '../substitute-of.js';
import type { WhenAnswer } from '../when.js';

/** What a call gives on the substitute, after `when` and in each kind of check. `More` is added to its verbs. */
export interface Outcomes<Args extends unknown[], Result, More = unknown> {
  substitute: Answer<Args, Result, More>;
  when: WhenAnswer<Args, Result, More>;
  check: CheckedCall<Result, 'check'>;
  anyArgs: CheckedCall<Result, 'anyArgs'>;
  never: void;
  neverAnyArgs: void;
}

/** Where a call is written: `sub.f()` is in `'substitute'`, and `sub.didNotReceive().f()` is in `'never'`. */
export type View = keyof Outcomes<[], unknown>;

export type WithVerbs = 'substitute' | 'when';

export type WithAnyArgs = 'anyArgs' | 'neverAnyArgs';

export type CheckKind = 'check' | 'never' | WithAnyArgs;

/** The arguments that a view asks for: `receivedWithAnyArgs().send()` may leave them out. */
export type Written<Args extends unknown[], In extends View> = In extends WithAnyArgs ? Partial<Args> : Args;

/**
 * `Type` in a call, where `_` is `never`. It is `any` while TypeScript compares overloaded functions, since it then
 * takes `_` for `any`. Without it, `sub.find = (id) => ada` would be refused, because `ada` has no verbs.
 */
export type UnlessCompared<_, Type> = 0 extends 1 & _ ? Anything : Type;
