import { INVOCATION } from '../core/member.js';
import type { KnownType, Outline, Role } from './outline.js';

/** The option under which a compiler plugin hands over a shape. */
export const SHAPE = Symbol.for('tsubstitute.shape');

/** A type as plain data: a table of types that refer to each other by position. The first is the substitute's own. */
export type Shape = readonly TypeShape[];

export type TypeShape =
  | { readonly kind: 'unknown' | 'undefined' | 'array' | 'map' | 'set' | 'self' }
  | { readonly kind: 'value'; readonly value: string | number | boolean | null }
  | { readonly kind: 'bigint'; readonly digits: string }
  | { readonly kind: 'promise'; readonly of: number }
  | ObjectShape;

export interface ObjectShape {
  readonly kind: 'object';
  readonly name?: string;
  /** Each with the type of its result. A well-known symbol is written `@@iterator`. */
  readonly methods?: readonly (readonly [key: string, result: number])[];
  readonly properties?: readonly (readonly [key: string, type: number])[];
  /** The result of calling or constructing it. */
  readonly call?: number;
  /** The type of every other key. */
  readonly index?: number;
  /** It may have members that are not listed. */
  readonly open?: true;
}

const outlines = new WeakMap<ObjectShape, Outline>();

export function outlineOfShape(options: object): Outline | undefined {
  const shape = (options as { [SHAPE]?: Shape })[SHAPE];
  return shape && knownType(shape, 0)?.outline;
}

function knownType(shape: Shape, position: number | undefined): KnownType | undefined {
  const type = position === undefined ? undefined : shape[position];
  if (!type || type.kind === 'unknown') return undefined;
  if (type.kind === 'object') return { outline: outlineOf(shape, type), defaultValue: (placeholder) => placeholder() };
  if (type.kind !== 'promise') return { outline: undefined, defaultValue: (_, self) => emptyValueOf(type, self) };

  const awaited = knownType(shape, type.of);
  return {
    outline: awaited?.outline,
    defaultValue: (placeholder, self) =>
      awaited ? Promise.resolve(awaited.defaultValue(placeholder, self)) : placeholder(),
  };
}

function emptyValueOf(type: TypeShape, self: object): unknown {
  switch (type.kind) {
    case 'value':
      return type.value;
    case 'bigint':
      return BigInt(type.digits);
    case 'array':
      return [];
    case 'map':
      return new Map();
    case 'set':
      return new Set();
    case 'self':
      return self;
    default:
      return undefined;
  }
}

function outlineOf(shape: Shape, type: ObjectShape): Outline {
  let outline = outlines.get(type);
  if (!outline) outlines.set(type, (outline = new ShapedOutline(shape, type)));
  return outline;
}

class ShapedOutline implements Outline {
  readonly name: string | undefined;
  readonly callable: boolean;
  readonly prototype = undefined;
  private readonly methods: Map<string, number>;
  private readonly properties: Map<string, number>;

  constructor(
    private readonly shape: Shape,
    private readonly type: ObjectShape,
  ) {
    this.name = type.name;
    this.callable = type.call !== undefined;
    this.methods = new Map(type.methods);
    this.properties = new Map(type.properties);
  }

  roleOf(key: PropertyKey): Role | undefined {
    if (key === INVOCATION) return this.callable ? 'method' : undefined;
    const name = nameOf(key);
    if (this.methods.has(name)) return 'method';
    if (this.properties.has(name)) return 'property';
    // What every object or function has, a type need not list.
    if (this.type.open || key in (this.callable ? Function.prototype : Object.prototype)) return undefined;
    return this.type.index !== undefined && typeof key === 'string' ? 'indexed' : 'absent';
  }

  typeOf(key: PropertyKey, access: 'read' | 'call'): KnownType | undefined {
    if (key === INVOCATION) return knownType(this.shape, this.type.call);
    const name = nameOf(key);
    if (this.methods.has(name)) return access === 'call' ? knownType(this.shape, this.methods.get(name)) : undefined;
    const property = knownType(this.shape, this.properties.get(name) ?? this.type.index);
    return access === 'read' ? property : property?.outline?.typeOf(INVOCATION, 'call');
  }
}

function nameOf(key: PropertyKey): string {
  return typeof key === 'symbol' ? `@@${key.description?.replace(/^(Symbol|nodejs)\./, '')}` : String(key);
}
