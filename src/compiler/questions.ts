import type { Segment } from '../typed/chain-format.js';
import type { ShapedFactory } from '../typed/shape-format.js';

// All that a plan needs to know of types. `syntax/` asks, and `shapes/` answers with TypeScript, or `cache/` from memory.

/** Each is about the expression between these offsets. */
export type Question = { readonly start: number; readonly end: number } & Asked;

export type Asked =
  /** The call looks like `Substitute.for<T>()`. Is it ours, and what is its shape? */
  | { readonly kind: 'shape'; readonly factory: ShapedFactory }
  /** Is this `when`, or a substitute on which these segments end in a verb or check of ours, whatever the arguments? */
  | { readonly kind: 'root'; readonly segments: readonly Segment[] }
  /** Is the member of this name ours, as a substitute's `returns` is, or another's, as a Sinon stub's is? */
  | { readonly kind: 'member'; readonly name: string };

export interface Answers {
  shape: { readonly json?: string; readonly warnings: readonly string[] };
  root: 'when' | 'substitute' | 'undecided';
  /** `untyped` is for `any`, and for a type that lacks the member. */
  member: 'ours' | 'theirs' | 'untyped';
}

export type Answer = Answers[keyof Answers];
