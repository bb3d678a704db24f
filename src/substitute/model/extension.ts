import type { Call } from '../../core/call.js';
import type { Context } from '../../core/stubs.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import type { Member } from './member.js';
import type { SubstituteState } from './state.js';

/** How a layer that the model does not know of, such as `spies`, joins in. A substitute's options carry it. */
export interface Extension {
  /** What reading `key` gives, or `UNANSWERED` if the name is not the extension's. Members come first. */
  read(state: SubstituteState, key: PropertyKey, entry: EntryPoint): unknown;
  /** Whether `key in sub` holds for a name of the extension's. */
  has(state: SubstituteState, key: PropertyKey): boolean;
  /** Runs `answer` for a call that has just been recorded, and gives its result. */
  around(member: Member, call: Call, context: Context, answer: () => unknown): unknown;
  /** The members are about to be used. The extension applies what has happened since they last were. */
  catchUp(state: SubstituteState): void;
}
