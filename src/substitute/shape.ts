import { INVOCATION } from '../core/member.js';
import { TRACE } from './chain-format.js';
import type { KnownType, Outline, Role } from './outline.js';
import { BUILT_INS, SHAPE, type ObjectShape, type Shape, type TypeShape } from './shape-format.js';
import { asThenable, asTuple } from './shaped-values.js';
import { trace } from './traced-chain.js';

// Rewritten code imports nothing, so the rewrite is harmless in a file that has nothing to do with this library.
Reflect.set(globalThis, Symbol.for(TRACE), trace);

const SHAPE_OPTION = Symbol.for(SHAPE);

export function outlineOfShape(options: object): Outline | undefined {
  const shape = (options as { [SHAPE_OPTION]?: Shape })[SHAPE_OPTION];
  return shape && knownType(shape, 0)?.outline;
}

/** A member that is there, and may be anything. */
const ANYTHING: KnownType = {
  outline: { name: undefined, callable: true, prototype: undefined, roleOf: () => undefined, typeOf: () => undefined },
  defaultValue: (placeholder) => placeholder(),
};

const knownTypes = new WeakMap<TypeShape, KnownType>();

function knownType(shape: Shape, position: number | undefined): KnownType | undefined {
  const type = position === undefined ? undefined : shape[position];
  if (!type || type.kind === 'unknown') return undefined;
  let known = knownTypes.get(type);
  if (!known) knownTypes.set(type, (known = newKnownType(shape, type)));
  return known;
}

function newKnownType(shape: Shape, type: TypeShape): KnownType {
  switch (type.kind) {
    case 'value':
      return { outline: undefined, defaultValue: () => type.value };
    case 'bigint':
      return { outline: undefined, defaultValue: () => BigInt(type.digits) };
    case 'builtIn':
      return { outline: undefined, defaultValue: () => BUILT_INS.get(type.name)?.() };
    case 'undefined':
    case 'null':
      return {
        outline: knownType(shape, type.or)?.outline,
        defaultValue: () => (type.kind === 'null' ? null : undefined),
      };
    case 'promise': {
      const awaited = knownType(shape, type.of);
      return {
        outline: awaited?.outline,
        defaultValue: (placeholder, self) => Promise.resolve((awaited ?? ANYTHING).defaultValue(placeholder, self)),
        around: (placeholder) => Promise.resolve(placeholder),
      };
    }
    case 'tuple':
    case 'object':
      return {
        outline: new ShapedOutline(shape, type),
        defaultValue: (placeholder) => dressed(shape, type, placeholder() as object),
        around: type.kind === 'object' ? (placeholder) => dressed(shape, type, placeholder) : undefined,
      };
    default:
      return { outline: undefined, defaultValue: (_, self) => self };
  }
}

/** A substitute as the value that its type says it is. */
function dressed(shape: Shape, type: ObjectShape, substitute: object): object {
  if (type.kind === 'tuple') return asTuple(substitute, type.properties?.length ?? 0);
  if (type.awaited === undefined) return substitute;
  const { defaultValue } = knownType(shape, type.awaited) ?? ANYTHING;
  return asThenable(substitute, () => defaultValue(() => substitute, substitute));
}

class ShapedOutline implements Outline {
  readonly name: string | undefined;
  readonly callable: boolean;
  readonly prototype = undefined;
  private readonly methods: Map<PropertyKey, number>;
  private readonly symbolMethods: Map<string, number>;
  private readonly properties: Map<PropertyKey, number>;

  constructor(
    private readonly shape: Shape,
    private readonly type: ObjectShape,
  ) {
    this.name = type.name;
    this.callable = type.call !== undefined;
    this.methods = new Map(type.methods);
    this.symbolMethods = new Map(type.symbolMethods);
    this.properties = new Map(type.properties);
  }

  roleOf(key: PropertyKey): Role | undefined {
    if (this.resultOf(key) !== undefined) return 'method';
    if (this.properties.has(key)) return 'property';
    // What every object or function has, a type need not list.
    if (key === INVOCATION || key in (this.callable ? Function.prototype : Object.prototype)) return undefined;
    if (this.indexFor(key) !== undefined) return 'indexed';
    return this.type.open ? undefined : 'absent';
  }

  typeOf(key: PropertyKey, access: 'read' | 'call'): KnownType | undefined {
    const { shape, type } = this;
    const result = this.resultOf(key);
    if (result !== undefined) {
      if (access === 'read') return undefined;
      if (shape[result]?.kind !== 'self') return knownType(shape, result);
      // The placeholder that a configured chain goes through is of this type too.
      const around = (substitute: object): object => dressed(shape, type, substitute);
      return { outline: this, defaultValue: (_, self) => around(self), around };
    }
    const position = this.properties.get(key) ?? (this.roleOf(key) === 'indexed' ? this.indexFor(key) : undefined);
    if (position === undefined) return undefined;
    const property = knownType(shape, position) ?? ANYTHING;
    return access === 'read' ? property : property.outline?.typeOf(INVOCATION, 'call');
  }

  private resultOf(key: PropertyKey): number | undefined {
    if (key === INVOCATION) return this.type.call;
    if (typeof key !== 'symbol') return this.methods.get(key);
    // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
    return this.symbolMethods.get(/^(?:Symbol|nodejs)\.(.+)/.exec(key.description ?? '')?.[1] ?? '');
  }

  private indexFor(key: PropertyKey): number | undefined {
    if (typeof key !== 'string') return undefined;
    return (String(Number(key)) === key ? this.type.numberIndex : undefined) ?? this.type.stringIndex;
  }
}
