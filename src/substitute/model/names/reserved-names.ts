// The names that the library itself answers on a substitute. What each one does is in `substitute/intercept/reserved-members.ts`.

/** The words that configure a call or a property, as in `sub.f(1).returns(2)`. */
export const VERB_NAMES = [
  'returns',
  'returnsForAnyArgs',
  'returnsFrom',
  'mimicks',
  'resolves',
  'rejects',
  'throws',
  'callsBase',
  'defers',
  'does',
] as const;

/** The words that change the answer before them, as in `.returns(2).once()`. They are not reserved on a substitute. */
export const MODIFIER_NAMES = ['via', 'once', 'times'] as const;

/** The members that start a check of how many calls match. */
export const COUNT_CHECK_NAMES = [
  'received',
  'receivedWithAnyArgs',
  'didNotReceive',
  'didNotReceiveWithAnyArgs',
] as const;

/** The members that check, list or clear a substitute's calls. */
export const CHECK_NAMES = [...COUNT_CHECK_NAMES, 'receivedCalls', 'clearReceivedCalls', 'clearSubstitute'] as const;

export const INSPECT = Symbol.for('nodejs.util.inspect.custom');
export const BUN_IDENTITY = Symbol.for('tsubstitute.identity');

/** What a substitute needs so that the language, the console and test runners can handle it. */
const BUILT_IN_NAMES = [
  'constructor',
  'hasOwnProperty',
  'isPrototypeOf',
  'propertyIsEnumerable',
  'toJSON',
  Symbol.toPrimitive,
  Symbol.toStringTag,
  INSPECT,
  BUN_IDENTITY,
] as const;

export type Verb = (typeof VERB_NAMES)[number];
export type Modifier = (typeof MODIFIER_NAMES)[number];
export type ReservedName = Verb | (typeof CHECK_NAMES)[number] | (typeof BUILT_IN_NAMES)[number];

/** What a call's placeholder also has, so that it can stand for a promise. */
export type PromiseName = 'then' | 'catch' | 'finally';

const VERBS = new Set<PropertyKey>(VERB_NAMES);
const CHECKS = new Set<PropertyKey>(CHECK_NAMES);
const RESERVED = new Set<PropertyKey>([...VERB_NAMES, ...CHECK_NAMES, ...BUILT_IN_NAMES]);

export function isVerb(key: PropertyKey): key is Verb {
  return VERBS.has(key);
}

export function isCheckName(key: PropertyKey): boolean {
  return CHECKS.has(key);
}

export function isReserved(key: PropertyKey): key is ReservedName {
  return RESERVED.has(key);
}

export function isPromiseName(key: PropertyKey): key is PromiseName {
  return key === 'then' || key === 'catch' || key === 'finally';
}
