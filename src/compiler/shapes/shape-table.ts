import type { ts } from 'ts-morph';
import type { Shape, TypeShape } from '../../typed/shape-format.js';
import { firstMember, sourceOf } from './first-member.js';
import { objectShapeOf, ownMembersOf } from './object-shape.js';
import { isVague, nameOf, simpleShapeOf, type Compiler } from './type-facts.js';

/** Objects are described nearest first, until either bound is reached. The rest stay unknown. */
const MAX_MEMBERS = 4_000;
const MAX_DEPTH = 6;

const UNKNOWN: TypeShape = { kind: 'unknown' };

/** `written` is the type as the user spelled it. */
export function shapeOf(compiler: Compiler, type: ts.Type, written: ts.Node | undefined): Shape | undefined {
  const root = type.isUnion() ? type.getNonNullableType() : type;
  return isVague(compiler, root) ? undefined : new ShapeTable(compiler, written).fill(root);
}

/** The parameters that a call of this constructor must be given. */
export function parametersShapeOf(compiler: Compiler, constructor: ts.Signature): Shape {
  return new ShapeTable(compiler, undefined).fillWithParameters(constructor);
}

export class ShapeTable {
  private readonly shapes: TypeShape[] = [];
  /** Objects by their type, and all else by its JSON. */
  private readonly positions = new Map<ts.Type | string, number>();
  private readonly waiting: { type: ts.Type; position: number; depth: number }[] = [];
  private depth = -1;

  constructor(
    readonly compiler: Compiler,
    private readonly written: ts.Node | undefined,
  ) {}

  fill(root: ts.Type): Shape {
    this.reserve(root);
    return this.describeObjects();
  }

  fillWithParameters(constructor: ts.Signature): Shape {
    const { ts, checker } = this.compiler;
    const parameters: [string, number][] = [];
    this.add({ kind: 'parameters', parameters });
    for (const parameter of constructor.parameters) {
      const declaration = parameter.valueDeclaration;
      const isWritten = declaration && ts.isParameter(declaration);
      if (isWritten && (declaration.dotDotDotToken || checker.isOptionalParameter(declaration))) break;
      const type = checker.getTypeOfSymbol(parameter);
      const present = type.isUnion() ? type.getNonNullableType() : type;
      parameters.push([parameter.name, this.positionOf(present, declaration)]);
    }
    return this.describeObjects();
  }

  private describeObjects(): Shape {
    let members = 0;
    for (const { type, position, depth } of this.waiting) {
      if (members >= MAX_MEMBERS || depth > MAX_DEPTH) break;
      this.depth = depth;
      members += type.getProperties().length + 1;
      const name = depth === 0 ? nameOf(this.compiler, type) : undefined;
      this.shapes[position] = { ...objectShapeOf(this, type), name };
    }
    return this.shapes;
  }

  /** `declaration` is that of the member which has this type. */
  positionOf(type: ts.Type, declaration?: ts.Declaration, promises = 0): number {
    const { compiler } = this;
    if (type.isUnion()) return this.positionOfUnion(type, declaration, promises);
    const simple = simpleShapeOf(compiler, type);
    if (simple) return this.add(simple);
    if (isVague(compiler, type)) return this.add(UNKNOWN);

    const awaited = this.awaited(type);
    if (!awaited || ownMembersOf(type).length > 0) return this.reserve(type);
    const of = promises < MAX_DEPTH ? this.positionOf(awaited, declaration, promises + 1) : this.add(UNKNOWN);
    return this.add({ kind: 'promise', of });
  }

  /** What it gives when awaited, if it is thenable. */
  awaited(type: ts.Type): ts.Type | undefined {
    const awaited = type.getProperty('then') && this.compiler.checker.getAwaitedType(type);
    return awaited === type ? undefined : awaited;
  }

  /** What overloads have in common. Their arguments' types, which tell them apart, are gone at run time. */
  commonTo(positions: readonly number[]): number {
    const [first = this.add(UNKNOWN)] = positions;
    if (positions.every((position) => position === first)) return first;
    const shapes = positions.map((position) => this.shapes[position] ?? UNKNOWN);
    const { kind } = this.shapes[first] ?? UNKNOWN;
    if (shapes.some((shape) => shape.kind !== kind)) return this.add(UNKNOWN);
    if (kind === 'undefined' || kind === 'null') return this.add({ kind });
    const awaited = shapes.flatMap((shape) => (shape.kind === 'promise' ? shape.of : []));
    return this.add(kind === 'promise' ? { kind, of: this.commonTo(awaited) } : UNKNOWN);
  }

  add(shape: TypeShape): number {
    return this.place(JSON.stringify(shape), shape);
  }

  private positionOfUnion(union: ts.UnionType, declaration: ts.Declaration | undefined, promises: number): number {
    const { ts, checker } = this.compiler;
    const has = (flags: ts.TypeFlags): boolean => union.types.some((member) => member.flags & flags);
    const members = union.types.filter(({ flags }) => !(flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Null)));
    const kind = has(ts.TypeFlags.VoidLike) ? 'undefined' : has(ts.TypeFlags.Null) ? 'null' : undefined;
    if (kind && !has(ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return this.add({ kind });

    const alias = (union.aliasSymbol ?? union.getSymbol())?.declarations?.[0];
    const sources = [sourceOf(declaration), sourceOf(alias) ?? alias, this.written].filter((node) => !!node);
    const first =
      union === checker.getBooleanType() ? checker.getFalseType() : firstMember(this.compiler, members, sources);
    const position = this.positionOf(first, declaration, promises);
    return kind ? this.add({ kind, or: position }) : position;
  }

  private reserve(type: ts.Type): number {
    if (!this.positions.has(type)) this.waiting.push({ type, position: this.shapes.length, depth: this.depth + 1 });
    return this.place(type, UNKNOWN);
  }

  private place(key: ts.Type | string, shape: TypeShape): number {
    const position = this.positions.get(key) ?? this.shapes.push(shape) - 1;
    this.positions.set(key, position);
    return position;
  }
}
