// Some signatures infer the arguments of each call as `Given`, and work their parameters out from that. TypeScript
// comes to such a signature up to three times, and `Given` tells which:
//
// - It is `never` while a matcher, such as `Arg.is((id) => …)`, asks for the type of its parameter.
// - It is `Unseen` in a first pass, which skips callbacks and most matchers, and in a call with type arguments.
// - At last it is the arguments' types.

/** The default of `Given`: the arguments have not been looked at yet. */
export type Unseen = never[] & { readonly ' unseen': true };

/** Any argument fits this. Where it is expected, `'id'` stays `'id'` and does not widen to `string`, at any depth. */
export type AsWritten =
  | string
  | number
  | bigint
  | boolean
  | NonNullable<unknown>
  | null
  | void
  | []
  | AsWritten[]
  | { [key: string]: AsWritten };

/** No call has this many arguments. TypeScript skips a signature that takes them, and leaves it out of errors. */
export type NoCall = [never, never, never, never, never, never, never, never, never, never, never, never];

/**
 * Whether the arguments fit the parameters. `Arg.all()` stands for all the remaining ones, be they several or none. It
 * is the only matcher of type `never`.
 */
export type Fits<Given, Args> = Given extends [...infer Before, never]
  ? Before extends Partial<Args>
    ? true
    : false
  : Given extends Args
    ? true
    : false;

/** The parameters for a call that `Arg.all()` ends. For any other call they are the real ones. */
export type CutShort<Args extends unknown[], Given extends unknown[]> = [Given] extends [never]
  ? Args
  : Given extends Unseen
    ? EndingInAll<Args>
    : [Given, Fits<Given, Args>] extends [[...unknown[], never], true]
      ? Given
      : Args;

/** For `[A, B]`, the calls `(Arg.all())`, `(a, Arg.all())` and `(a, b, Arg.all())`. */
export type EndingInAll<Args extends unknown[]> = Args extends [infer First, ...infer Others]
  ? [never] | [First, ...EndingInAll<Others>]
  : [...Args, never];
