/** How the instances of a class are compared. */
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
  | 'hidden';

export interface ClassInfo {
  readonly kind: ClassKind;
  readonly name: string;
  /** The platform's own class, of any realm, and not a subclass of it. */
  readonly builtIn: boolean;
  readonly hasGetters: boolean;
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
]);

const PLAIN: ClassInfo = { kind: 'plain', name: 'Object', builtIn: true, hasGetters: false };
const known = new WeakMap<object, ClassInfo>();

export function classOf(value: object): ClassInfo {
  return classWith(Object.getPrototypeOf(value) as object | null);
}

export function haveSameClass(one: object, other: object): boolean {
  if (Object.getPrototypeOf(one) === Object.getPrototypeOf(other)) return true;
  const [first, second] = [classOf(one), classOf(other)];
  return first.builtIn && second.builtIn && first.name === second.name;
}

/** The source of the class that this prototype belongs to, or `''`. */
export function sourceOfClass(prototype: object): string {
  const constructor = ownValue(prototype, 'constructor');
  return typeof constructor === 'function' ? Function.prototype.toString.call(constructor) : '';
}

export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

function classWith(prototype: object | null): ClassInfo {
  if (prototype === null) return PLAIN;
  let info = known.get(prototype);
  if (!info) known.set(prototype, (info = study(prototype)));
  return info;
}

function study(prototype: object): ClassInfo {
  const parent = classWith(Object.getPrototypeOf(prototype) as object | null);
  const constructor = ownValue(prototype, 'constructor');
  const ownName = typeof constructor === 'function' ? ownValue(constructor, 'name') : undefined;
  const name = typeof ownName === 'string' ? ownName : '';
  const source = sourceOfClass(prototype);

  // Fake timers swap Date for a subclass, whose dates are ordinary ones to their user.
  if (parent.kind === 'date' && typeof constructor === 'function' && ownValue(constructor, 'isFake')) return parent;

  if (/\{\s*\[native code\]\s*\}\s*$/.test(source) || hasPlatformTag(prototype)) {
    const inherited = parent.kind === 'error' || parent.kind === 'bytes' ? parent.kind : 'hidden';
    const kind = BUILT_IN_KINDS.get(name) ?? inherited;
    return { kind, name, builtIn: kind !== 'hidden', hasGetters: false };
  }

  const inherited = parent.kind === 'plain' ? 'instance' : parent.kind;
  const hasGetters =
    parent.hasGetters || Reflect.ownKeys(prototype).some((key) => Object.getOwnPropertyDescriptor(prototype, key)?.get);
  return { kind: hasPrivateFields(source) ? 'hidden' : inherited, name, builtIn: false, hasGetters };
}

/** Web APIs that are written in JavaScript (Node's, jsdom's) carry a read-only tag, as Web IDL demands. */
function hasPlatformTag(prototype: object): boolean {
  return Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag)?.writable === false;
}

/** What tsc, esbuild, Babel and SWC make of `#field` for older targets. */
const COMPILED_PRIVATE_FIELD = /__privateAdd\(this|class_?private_?field|\.set\(this,/i;

/** No reflection reveals `#private` fields, so the class's source has to. Methods and statics hold no state. */
function hasPrivateFields(source: string): boolean {
  const namesIn = (pattern: RegExp): string[] => Array.from(source.matchAll(pattern), (match) => match[1] ?? '');
  const stateless = new Set([
    ...namesIn(/(?<!\.)#([\p{ID_Continue}$]+)\s*\(/gu),
    ...namesIn(/\bstatic\s*#([\p{ID_Continue}$]+)/gu),
  ]);
  return (
    namesIn(/\.#([\p{ID_Continue}$]+)/gu).some((name) => !stateless.has(name)) || COMPILED_PRIVATE_FIELD.test(source)
  );
}

function named(kind: ClassKind, ...names: string[]): [string, ClassKind][] {
  return names.map((name) => [name, kind]);
}
