import { INVOCATION } from '../core/operation.js';
import type { MemberKind, TypeInfo, ValueTypeInfo } from '../substitute/model/type-info.js';
import { BUILT_INS, type ObjectShape, type Shape, type TypeShape } from './shape-format.js';
import { asThenable, asTuple } from './shaped-values.js';

/** Where an entry of a shape keeps its type info, which all the substitutes of that shape share. */
const PARSED = Symbol('parsed');

export function typeInfoOfShape(shape: Shape | undefined): TypeInfo | undefined {
  return shape && valueTypeAt(shape, 0)?.typeInfo;
}

/** The required parameters of the constructor that a shape of `Substitute.construct` describes. */
export function parametersOfShape(shape: Shape | undefined): { name: string; type: ValueTypeInfo }[] | undefined {
  if (shape?.[0]?.kind !== 'parameters') return undefined;
  return shape[0].parameters.map(([name, position]) => ({ name, type: valueTypeAt(shape, position) ?? ANYTHING }));
}

/** A member that is there, and may be anything. */
const ANYTHING: ValueTypeInfo = {
  typeInfo: {
    name: undefined,
    callable: true,
    prototype: undefined,
    memberKindOf: () => undefined,
    typeOf: () => undefined,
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
      return { typeInfo: undefined, defaultValue: (_, self) => self };
  }
}

/** A substitute as the value that its type says it is. */
function wrapAsTupleOrThenable(shape: Shape, type: ObjectShape, substitute: object): object {
  if (type.kind === 'tuple') return asTuple(substitute, type.properties?.length ?? 0);
  if (type.awaited === undefined) return substitute;
  const { defaultValue } = valueTypeAt(shape, type.awaited) ?? ANYTHING;
  return asThenable(substitute, () => defaultValue(() => substitute, substitute));
}

class ShapeTypeInfo implements TypeInfo {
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
      if (shape[result]?.kind !== 'self') return valueTypeAt(shape, result);
      // The placeholder that a configured chain goes through is of this type too.
      const wrap = (substitute: object): object => wrapAsTupleOrThenable(shape, type, substitute);
      return { typeInfo: this, defaultValue: (_, self) => wrap(self), wrap };
    }
    const position =
      this.properties.get(key) ?? (this.memberKindOf(key) === 'indexed' ? this.indexFor(key) : undefined);
    if (position === undefined) return undefined;
    const property = valueTypeAt(shape, position) ?? ANYTHING;
    return access === 'read' ? property : property.typeInfo?.typeOf(INVOCATION, 'call');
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
