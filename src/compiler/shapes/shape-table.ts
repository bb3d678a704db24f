import type { ts } from 'ts-morph';
import type { Shape, TypeShape } from '../../typed/shape-format.js';
import { compacted, numberIn, positionsIn } from './compact.js';
import { firstMember, sourceOf } from './first-member.js';
import { missingTypesIn, type MissingType } from './missing-types.js';
import { objectShapeOf, ownMembersOf } from './object-shape.js';
import { basesWrittenFor, isVague, nameOf, simpleShapeOf, type TypeTools } from './type-facts.js';

/** Nested objects are described level by level, until either limit is reached. The rest stay unknown. */
const MAX_MEMBERS = 4_000;
const MAX_DEPTH = 6;

const UNKNOWN: TypeShape = { kind: 'unknown' };

/** Builds one shape. Each type gets one position in it, so types that refer to each other are no problem. */
export class ShapeTable {
  /** The imported types that were needed and could not be found. */
  readonly missing: MissingType[] = [];
  private readonly shapes: TypeShape[] = [];
  /** Objects by their type, and all else by its JSON. */
  private readonly positions = new Map<ts.Type | string, number>();
  /** The objects by their positions. Each is unknown until it is described. */
  private readonly objects = new Map<number, ts.Type>();
  private readonly declarers = new Map<object, number>();

  /** `written` is the type as the user spelled it, which decides the first member of a union. */
  constructor(
    readonly tools: TypeTools,
    private readonly written: ts.Node | undefined,
  ) {}

  /** For `Substitute.for` and `Substitute.forPartsOf`. Gives nothing if too little is known of the type. */
  fill(type: ts.Type, isPartial: boolean): Shape | undefined {
    this.noteMissingIn(this.written);
    const root = type.isUnion() ? type.getNonNullableType() : type;
    if (isVague(this.tools, root)) return undefined;
    if (isPartial) {
      // The first position is taken before the members take theirs.
      this.shapes.push(UNKNOWN);
      this.shapes[0] = objectShapeOf(this, root, true);
    } else this.reserve(root);
    return this.describeObjects();
  }

  /** For `Substitute.construct`: the parameters that a call of this constructor must be given. */
  fillWithParameters(constructor: ts.Signature): Shape {
    const { ts, checker } = this.tools;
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

  /** Goes outwards from the first entry, and so skips the results of overloads that `commonTo` has dropped. */
  private describeObjects(): Shape {
    const reached = new Set([0]);
    let members = 0;
    for (let level = [0], depth = 0; level.length > 0 && depth <= MAX_DEPTH; depth++) {
      const deeper: number[] = [];
      for (const position of level) {
        const type = this.objects.get(position);
        if (type && members >= MAX_MEMBERS) continue;
        if (type) this.shapes[position] = this.describe(type, depth);
        members += type ? type.getProperties().length + 1 : 0;

        // A promise of an object, or an object that may be null, is no level of its own.
        const shape = this.shapes[position] as TypeShape;
        const next = shape.kind === 'object' || shape.kind === 'tuple' ? deeper : level;
        for (const other of positionsIn(shape).filter((it) => !reached.has(it))) {
          reached.add(other);
          next.push(other);
        }
      }
      level = deeper;
    }
    return compacted(this.shapes);
  }

  private describe(type: ts.Type, depth: number): TypeShape {
    for (const base of basesWrittenFor(this.tools, type)) if (this.isAny(base)) this.noteMissingIn(base);
    return { ...objectShapeOf(this, type), name: depth === 0 ? nameOf(this.tools, type) : undefined };
  }

  /** `declaration` is that of the member which has this type. */
  positionOf(type: ts.Type, declaration?: ts.Declaration, promises = 0): number {
    const { tools } = this;
    if (type.isUnion()) return this.positionOfUnion(type, declaration, promises);
    const simple = simpleShapeOf(tools, type);
    if (simple) return this.add(simple);
    if (type.flags & tools.ts.TypeFlags.Any) this.noteMissingIn((declaration as { type?: ts.Node } | undefined)?.type);
    if (isVague(tools, type)) return this.add(UNKNOWN);

    const awaited = this.awaited(type);
    if (!awaited || ownMembersOf(type).length > 0) return this.reserve(type);
    const of = promises < MAX_DEPTH ? this.positionOf(awaited, declaration, promises + 1) : this.add(UNKNOWN);
    return this.add({ kind: 'promise', of });
  }

  /** What it gives when awaited, if it is thenable. */
  awaited(type: ts.Type): ts.Type | undefined {
    const awaited = type.getProperty('then') && this.tools.checker.getAwaitedType(type);
    return awaited === type ? undefined : awaited;
  }

  /** What the results of overloads have in common. At run time, nothing tells which overload a call means. */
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

  /** Numbers the interfaces and classes, so that a shape can say which members were declared together. */
  numberOf(declarer: object): number {
    return numberIn(this.declarers, declarer);
  }

  private isAny(node: ts.Node): boolean {
    return !!(this.tools.checker.getTypeAtLocation(node).flags & this.tools.ts.TypeFlags.Any);
  }

  private noteMissingIn(node: ts.Node | undefined): void {
    if (node) this.missing.push(...missingTypesIn(this.tools, node));
  }

  private positionOfUnion(union: ts.UnionType, declaration: ts.Declaration | undefined, promises: number): number {
    const { ts, checker } = this.tools;
    const has = (flags: ts.TypeFlags): boolean => union.types.some((member) => member.flags & flags);
    const members = union.types.filter(({ flags }) => !(flags & (ts.TypeFlags.VoidLike | ts.TypeFlags.Null)));
    const kind = has(ts.TypeFlags.VoidLike) ? 'undefined' : has(ts.TypeFlags.Null) ? 'null' : undefined;
    if (kind && !has(ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return this.add({ kind });

    const alias = (union.aliasSymbol ?? union.getSymbol())?.declarations?.[0];
    const sources = [sourceOf(declaration), sourceOf(alias) ?? alias, this.written].filter((node) => !!node);
    const first =
      union === checker.getBooleanType() ? checker.getFalseType() : firstMember(this.tools, members, sources);
    const position = this.positionOf(first, declaration, promises);
    return kind ? this.add({ kind, or: position }) : position;
  }

  private reserve(type: ts.Type): number {
    const position = this.place(type, UNKNOWN);
    this.objects.set(position, type);
    return position;
  }

  private place(key: ts.Type | string, shape: TypeShape): number {
    const position = this.positions.get(key) ?? this.shapes.push(shape) - 1;
    this.positions.set(key, position);
    return position;
  }
}
