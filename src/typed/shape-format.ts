import type { UntypedCause } from '../messages/tooling/untyped.js';

/** A factory finds its shape in its options, under `Symbol.for(SHAPE)`. */
export const SHAPE = 'tsubstitute.shape';

/** The functions of `Substitute` that take a shape. */
export const SHAPED_FACTORIES = ['for', 'forPartsOf', 'construct'] as const;
export type ShapedFactory = (typeof SHAPED_FACTORIES)[number];

/** A type as JSON: a table of types that refer to each other by position. The first is the substitute's own. */
export type Shape = readonly TypeShape[];

export type TypeShape =
  /** The first entry has a `cause` if the user cannot be expected to know that it is unknown, as they do for `any`. */
  | { readonly kind: 'unknown'; readonly cause?: UntypedCause }
  /** A method's result `this`. */
  | { readonly kind: 'self' }
  /** A type that allows `undefined` or `null`. `or` is what else it may be, as `User` is in `User | null`. */
  | { readonly kind: 'undefined' | 'null'; readonly or?: number }
  | { readonly kind: 'value'; readonly value: string | number | boolean }
  | { readonly kind: 'bigint'; readonly digits: string }
  | { readonly kind: 'builtIn'; readonly name: string }
  | { readonly kind: 'promise'; readonly of: number }
  /** The required parameters of a constructor, by name and in order. Only ever the first entry of a shape. */
  | { readonly kind: 'parameters'; readonly parameters: Entries }
  | ObjectShape;

type Entries = readonly (readonly [key: string, type: number])[];

/** Members with the same `declaredIn` come from one interface or class. An `arity` is the most arguments that it takes. */
export type MemberEntry = readonly [key: string, type: number, declaredIn?: number, arity?: number];

export interface ObjectShape {
  readonly kind: 'object' | 'tuple';
  readonly name?: string;
  /** Each with the type of its result. */
  readonly methods?: readonly MemberEntry[];
  /** The methods whose key is a well-known symbol, such as `iterator`. */
  readonly symbolMethods?: readonly MemberEntry[];
  readonly properties?: readonly MemberEntry[];
  /** The result of calling or constructing it. */
  readonly call?: number;
  /** The most arguments that such a call takes. Absent if there is no limit. */
  readonly arity?: number;
  /** What awaiting it gives, if it has a `then` beside members of its own. */
  readonly awaited?: number;
  /** The type of every other key, and of every other number. */
  readonly stringIndex?: number;
  readonly numberIndex?: number;
  /** It may have members that are not listed. */
  readonly open?: boolean;
  /** It is a stream that a library such as RxJS can subscribe to. */
  readonly observable?: boolean;
}

const TYPED_ARRAYS = [
  ...[Int8Array, Int16Array, Int32Array, BigInt64Array, Float32Array, Float64Array],
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array, BigUint64Array],
];

/** The global types whose default is the real thing, since `Array.isArray`, for one, would refuse a substitute. */
export const BUILT_INS = new Map<string, () => unknown>([
  ['Array', () => []],
  ['Map', () => new Map()],
  ['Set', () => new Set()],
  ['WeakMap', () => new WeakMap()],
  ['WeakSet', () => new WeakSet()],
  ['Date', () => new Date(0)],
  ['RegExp', () => /(?!)/],
  ['Symbol', () => Symbol()],
  ['ArrayBuffer', () => new ArrayBuffer(0)],
  ['Buffer', () => (typeof Buffer === 'function' ? Buffer.alloc(0) : new Uint8Array())],
  ...TYPED_ARRAYS.map((type) => [type.name, () => new type(0)] as const),
]);
