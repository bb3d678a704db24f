import { INVOCATION } from '../core/operation.js';
import type { MemberKind, TypeInfo, ValueTypeInfo } from '../substitute/model/type-info.js';
import { piped } from './piped-stream.js';
import { BUILT_INS, type MemberEntry, type ObjectShape, type Shape, type TypeShape } from './shape-format.js';
import { asThenable, asTuple } from './shaped-values.js';

// A shape is JSON. This file turns it into type info, which substitutes ask about their members.

/** Where an entry of a shape keeps its type info, so that all the substitutes of that shape share it. */
const PARSED = Symbol('parsed');

export function typeInfoOfShape(shape: Shape | undefined): TypeInfo | undefined {
  return shape && valueTypeAt(shape, 0)?.typeInfo;
}

/** The required parameters of the constructor that a shape of `Substitute.construct` describes. */
export function parametersOfShape(shape: Shape | undefined): { name: string; type: ValueTypeInfo }[] | undefined {
  if (shape?.[0]?.kind !== 'parameters') return undefined;
  return shape[0].parameters.map(([name, position]) => ({ name, type: valueTypeAt(shape, position) ?? ANYTHING }));
}

/** The type of a member that exists, and of which nothing more is known. */
const ANYTHING: ValueTypeInfo = {
  typeInfo: {
    name: undefined,
    callable: true,
    observable: false,
    prototype: undefined,
    memberKindOf: () => undefined,
    typeOf: () => undefined,
    arityOf: () => undefined,
    declarerOf: () => undefined,
  },
  defaultValue: (placeholder) => placeholder(),
};

function valueTypeAt(shape: Shape, position: number | undefined): ValueTypeInfo | undefined {
  const type = position === undefined ? undefined : shape[position];
  if (!type || type.kind === 'unknown') return undefined;
  return ((type as { [PARSED]?: ValueTypeInfo })[PARSED] ??= newValueType(shape, type));
}

function newValueType(shape: Shape, type: TypeShape): ValueTypeInfo {
  switch (type.kind) {
    case 'value':
      return { typeInfo: undefined, defaultValue: () => type.value };
    case 'bigint':
      return { typeInfo: undefined, defaultValue: () => BigInt(type.digits) };
    case 'builtIn':
      return { typeInfo: undefined, defaultValue: () => BUILT_INS.get(type.name)?.() };
    case 'undefined':
    case 'null':
      return {
        typeInfo: valueTypeAt(shape, type.or)?.typeInfo,
        defaultValue: () => (type.kind === 'null' ? null : undefined),
      };
    case 'promise': {
      const awaited = valueTypeAt(shape, type.of);
      return {
        typeInfo: awaited?.typeInfo,
        defaultValue: (placeholder, self) => Promise.resolve((awaited ?? ANYTHING).defaultValue(placeholder, self)),
        isPromise: true,
        wrap: (placeholder) => Promise.resolve(placeholder),
      };
    }
    case 'tuple':
    case 'object':
      return {
        typeInfo: new ShapeTypeInfo(shape, type),
        defaultValue: (placeholder) => wrapAsTupleOrThenable(shape, type, placeholder() as object),
        wrap: type.kind === 'object' ? (placeholder) => wrapAsTupleOrThenable(shape, type, placeholder) : undefined,
      };
    default:
      // `this`
      return { typeInfo: undefined, defaultValue: (_, self) => self };
  }
}

/** A substitute is no array and cannot be awaited. Where its type says so, the user gets a wrapper that is or can. */
function wrapAsTupleOrThenable(shape: Shape, type: ObjectShape, substitute: object): object {
  if (type.kind === 'tuple') return asTuple(substitute, type.properties?.length ?? 0);
  if (type.awaited === undefined) return substitute;
  const { defaultValue } = valueTypeAt(shape, type.awaited) ?? ANYTHING;
  return asThenable(substitute, () => defaultValue(() => substitute, substitute));
}

function byKey(entries: readonly MemberEntry[] = []): Map<PropertyKey, MemberEntry> {
  return new Map(entries.map((entry) => [entry[0], entry]));
}

class ShapeTypeInfo implements TypeInfo {
  readonly name: string | undefined;
  readonly callable: boolean;
  readonly observable: boolean;
  readonly prototype = undefined;
  private readonly methods: Map<PropertyKey, MemberEntry>;
  private readonly symbolMethods: Map<PropertyKey, MemberEntry>;
  private readonly properties: Map<PropertyKey, MemberEntry>;

  constructor(
    private readonly shape: Shape,
    private readonly type: ObjectShape,
  ) {
    this.name = type.name;
    this.callable = type.call !== undefined;
    this.observable = type.observable ?? false;
    this.methods = byKey(type.methods);
    this.symbolMethods = byKey(type.symbolMethods);
    this.properties = byKey(type.properties);
  }

  memberKindOf(key: PropertyKey): MemberKind | undefined {
    if (this.resultOf(key) !== undefined) return 'method';
    if (this.properties.has(key)) return 'property';
    // What every object or function has, a type need not list.
    if (key === INVOCATION || key in (this.callable ? Function.prototype : Object.prototype)) return undefined;
    if (this.indexFor(key) !== undefined) return 'indexed';
    return this.type.open ? undefined : 'absent';
  }

  typeOf(key: PropertyKey, access: 'read' | 'call'): ValueTypeInfo | undefined {
    const { shape, type } = this;
    const result = this.resultOf(key);
    if (result !== undefined) {
      if (access === 'read') return undefined;
      if (key === 'pipe' && this.observable && this.methods.has('lift')) {
        return { typeInfo: this, defaultValue: (_, self, operators = []) => piped(self, operators) };
      }
      if (shape[result]?.kind !== 'self') return valueTypeAt(shape, result);
      // The placeholder that a configured chain goes through is of this type too.
      const wrap = (substitute: object): object => wrapAsTupleOrThenable(shape, type, substitute);
      return { typeInfo: this, defaultValue: (_, self) => wrap(self), wrap };
    }
    const position =
      this.properties.get(key)?.[1] ?? (this.memberKindOf(key) === 'indexed' ? this.indexFor(key) : undefined);
    if (position === undefined) return undefined;
    const property = valueTypeAt(shape, position) ?? ANYTHING;
    return access === 'read' ? property : property.typeInfo?.typeOf(INVOCATION, 'call');
  }

  arityOf(key: PropertyKey): number | undefined {
    if (key === INVOCATION) return this.type.arity;
    const method = this.methodFor(key);
    return method ? method[3] : this.typeOf(key, 'read')?.typeInfo?.arityOf(INVOCATION);
  }

  declarerOf(key: PropertyKey): number | undefined {
    return (this.methodFor(key) ?? this.properties.get(key))?.[2];
  }

  /** The position of a method's result in the shape. */
  private resultOf(key: PropertyKey): number | undefined {
    return key === INVOCATION ? this.type.call : this.methodFor(key)?.[1];
  }

  private methodFor(key: PropertyKey): MemberEntry | undefined {
    if (typeof key !== 'symbol') return this.methods.get(key);
    // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
    return this.symbolMethods.get(/^(?:Symbol|nodejs)\.(.+)/.exec(key.description ?? '')?.[1] ?? '');
  }

  private indexFor(key: PropertyKey): number | undefined {
    if (typeof key !== 'string') return undefined;
    return (String(Number(key)) === key ? this.type.numberIndex : undefined) ?? this.type.stringIndex;
  }
}
