import { slot } from '../shared-state.js';
import { isTagOfBunMatcher } from '../tools/bun.js';
import { isFakeDateClass } from '../tools/fake-timers.js';
import { isObject } from './brand.js';
import { MAX_PROTOTYPES } from './fields.js';
import { hasPrivateState, isNative } from './function-source.js';
import type { Class } from './functions.js';

/**
 * How the instances of a class are compared. `entries` is for URLSearchParams, Headers and FormData. `opaque` is for what
 * hides its state, as a Promise or a class with `#private` fields does. `instance` is for any other class of the user's.
 */
export type ClassKind =
  | 'plain'
  | 'array'
  | 'map'
  | 'set'
  | 'date'
  | 'regexp'
  | 'boxed'
  | 'error'
  | 'bytes'
  | 'url'
  | 'entries'
  | 'instance'
  | 'opaque'
  | 'matcher';

export interface ClassInfo {
  readonly kind: ClassKind;
  readonly name: string;
  /** The platform's own class, of any realm, and not a subclass of it. */
  readonly builtIn: boolean;
  /** The keys of its getters, inherited ones too. */
  readonly getters: readonly PropertyKey[];
  readonly hasEquals: boolean;
  readonly parent?: ClassInfo;
}

const BUILT_IN_KINDS = new Map<string, ClassKind>([
  ['Object', 'plain'],
  ['Array', 'array'],
  ['Map', 'map'],
  ['Set', 'set'],
  ['Date', 'date'],
  ['RegExp', 'regexp'],
  ['Error', 'error'],
  ['DOMException', 'error'],
  ['URL', 'url'],
  ...named('boxed', 'Number', 'String', 'Boolean', 'BigInt', 'Symbol'),
  ...named('bytes', 'ArrayBuffer', 'SharedArrayBuffer', 'DataView', 'TypedArray'),
  ...named('entries', 'URLSearchParams', 'Headers', 'FormData'),
  ...named('opaque', 'Promise', 'Function', 'WeakMap', 'WeakSet', 'WeakRef'),
]);

const PLAIN: ClassInfo = { kind: 'plain', name: 'Object', builtIn: true, getters: [], hasEquals: false };
/** For a Proxy whose chain of prototypes has no end. */
const ENDLESS: ClassInfo = { kind: 'opaque', name: '', builtIn: false, getters: [], hasEquals: false };

/** What each prototype was found to be. */
const classes = slot('classes', () => new WeakMap<object, ClassInfo>());

export function classOf(value: object): ClassInfo {
  return classWith(Object.getPrototypeOf(value) as object | null);
}

/** Whether it is a plain object, an array, a Map, a Set or a Date. Any other object counts as an instance. */
export function isPlainData(value: object): boolean {
  const { builtIn, kind } = classOf(value);
  return builtIn && (kind === 'plain' || kind === 'array' || kind === 'map' || kind === 'set' || kind === 'date');
}

/** A built-in class of another realm, such as Jest's sandbox, counts as the local one. */
export function haveSameClass(one: object, other: object): boolean {
  if (Object.getPrototypeOf(one) === Object.getPrototypeOf(other)) return true;
  const [first, second] = [classOf(one), classOf(other)];
  return first.builtIn && second.builtIn && first.name === second.name;
}

/** `instanceof`, for which a built-in class of another realm, such as Jest's sandbox, is as good as the local one. */
export function isInstance(value: unknown, type: Class): boolean {
  if (value instanceof type) return true;
  const wanted = classWith(type.prototype as object);
  if (!wanted.builtIn || !isObject(value)) return false;
  for (let found: ClassInfo | undefined = classOf(value); found; found = found.parent) {
    if (found.builtIn && found.name === wanted.name) return true;
  }
  return false;
}

/** The value of an own property. It runs no getter, and gives nothing for one. */
export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

function classWith(prototype: object | null, level = 0): ClassInfo {
  if (prototype === null) return PLAIN;
  if (level >= MAX_PROTOTYPES) return ENDLESS;
  let info = classes.get(prototype);
  if (!info) classes.set(prototype, (info = examine(prototype, level)));
  return info;
}

function examine(prototype: object, level: number): ClassInfo {
  const parent = classWith(Reflect.getPrototypeOf(prototype), level + 1);
  const constructor = ownValue(prototype, 'constructor');
  const ownName = typeof constructor === 'function' ? ownValue(constructor, 'name') : undefined;
  const name = typeof ownName === 'string' ? ownName : '';

  if (isTagOfBunMatcher(ownValue(prototype, Symbol.toStringTag))) return { ...PLAIN, kind: 'matcher', builtIn: false };

  if (parent.kind === 'date' && typeof constructor === 'function' && isFakeDateClass(constructor, name)) return parent;

  const ownGetters = Reflect.ownKeys(prototype).filter((key) => Object.getOwnPropertyDescriptor(prototype, key)?.get);
  const getters = [...ownGetters, ...parent.getters];
  const hasEquals = parent.hasEquals || Object.hasOwn(prototype, 'equals');

  if ((typeof constructor === 'function' && isNative(constructor)) || hasPlatformTag(prototype)) {
    const inherited = parent.kind === 'error' || parent.kind === 'bytes' ? parent.kind : 'opaque';
    const kind = BUILT_IN_KINDS.get(name) ?? inherited;
    return {
      kind,
      name,
      builtIn: BUILT_IN_KINDS.has(name) || kind !== 'opaque',
      getters: kind === 'opaque' ? getters : [],
      hasEquals,
      parent,
    };
  }

  const inherited = parent.kind === 'plain' ? 'instance' : parent.kind;
  const hidesState = typeof constructor === 'function' && hasPrivateState(constructor);
  return { kind: hidesState ? 'opaque' : inherited, name, builtIn: false, getters, hasEquals, parent };
}

/**
 * A web API that is written in JavaScript, as in Node and jsdom, has no native code, but has a read-only `toStringTag`.
 */
function hasPlatformTag(prototype: object): boolean {
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false;
}

function named(kind: ClassKind, ...names: string[]): [string, ClassKind][] {
  return names.map((name) => [name, kind]);
}
