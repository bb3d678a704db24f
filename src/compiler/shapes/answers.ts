import type { ts } from 'ts-morph';
import { typeNotFound } from '../../messages/tooling/types.js';
import type { UntypedCause } from '../../messages/tooling/untyped.js';
import type { Shape, ShapedFactory } from '../../typed/shape-format.js';
import { shownPath } from '../project/paths.js';
import type { Answer, Answers, Question } from '../questions.js';
import { ownerOfMember, ownerOfRoot } from './ownership.js';
import { ShapeTable } from './shape-table.js';
import { isGeneric, type TypeTools } from './type-facts.js';

const NOT_OURS = { warnings: [] };

/** Answers a plan's questions with the type checker. It asks about nothing else, so most code is never checked. */
export class Answerer {
  /** By type, and then by factory and spelling. */
  private readonly shapes = new Map<ts.Type, Map<string, Answers['shape']>>();

  constructor(private readonly tools: TypeTools) {}

  answer(file: ts.SourceFile, question: Question): Answer {
    const { tools } = this;
    const node = nodeAt(file, question);
    if (question.kind === 'shape') return this.shapeAt(node as ts.CallExpression, question.factory);
    const type = tools.checker.getTypeAtLocation(node).getNonNullableType();
    return question.kind === 'root'
      ? ownerOfRoot(tools, type, question.segments)
      : ownerOfMember(tools, type, question.name);
  }

  private shapeAt(call: ts.CallExpression, factory: ShapedFactory): Answers['shape'] {
    if (!this.isOfSubstitute(call.expression)) return NOT_OURS;
    const written = factory === 'construct' ? undefined : call.typeArguments?.[0];
    const type = written ? this.tools.checker.getTypeFromTypeNode(written) : this.unwrittenTypeAt(call, factory);
    if (!type || (!written && isAnything(this.tools, type))) return { json: unknownFor('no type'), warnings: [] };

    // An interface or a class has one shape. `'a' | 'b'` and `'b' | 'a'` are one type too, but have different defaults.
    const spelling =
      written && !type.isClassOrInterface() ? `${call.getSourceFile().fileName} ${written.getText()}` : '';
    const known = this.shapes.get(type) ?? new Map<string, Answers['shape']>();
    const shape = known.get(factory + spelling) ?? this.describe(type, factory, spelling ? written : undefined);
    this.shapes.set(type, known.set(factory + spelling, shape));
    return shape;
  }

  /** The class that is passed, for `construct`. For the other factories, its instances. */
  private unwrittenTypeAt(call: ts.CallExpression, factory: ShapedFactory): ts.Type | undefined {
    const { ts, checker } = this.tools;
    const [first] = call.arguments;
    const passed = first && !ts.isObjectLiteralExpression(first) ? checker.getTypeAtLocation(first) : undefined;
    if (factory === 'construct') return passed;
    const prototype = passed?.getProperty('prototype');
    if (prototype && prototype.flags & ts.SymbolFlags.Prototype) return checker.getTypeOfSymbol(prototype);

    // As in `const users: SubstituteOf<Users> = Substitute.for()`.
    const result = factory === 'for' ? checker.getResolvedSignature(call)?.getReturnType() : undefined;
    return result?.aliasSymbol?.name === 'SubstituteOf' ? result.aliasTypeArguments?.[0] : undefined;
  }

  private describe(type: ts.Type, factory: ShapedFactory, written: ts.Node | undefined): Answers['shape'] {
    const table = new ShapeTable(this.tools, written);
    const constructor = factory === 'construct' ? constructorOf(this.tools, type) : undefined;
    const shape =
      factory === 'construct'
        ? constructor && table.fillWithParameters(constructor)
        : table.fill(type, factory === 'forPartsOf');
    const warnings = table.missing.map(({ name, module, importer }) => typeNotFound(name, module, shownPath(importer)));
    const json = shape ? JSON.stringify(shape) : unknownFor(warnings[0] ? undefined : this.causeOf(type, factory));
    return { json, warnings: [...new Set(warnings)] };
  }

  /** Why this type has no shape. Gives nothing where the user asked for none, as with `any` or an empty interface. */
  private causeOf(type: ts.Type, factory: ShapedFactory): UntypedCause | undefined {
    const { ts, checker } = this.tools;
    if (isGeneric(this.tools, type) || factory === 'construct') return 'generic';
    return type.flags & ts.TypeFlags.Any && type !== checker.getAnyType() ? 'type error' : undefined;
  }

  /**
   * `Substitute` is known by its members, so it may have come under any name and through any module. Where TypeScript
   * cannot follow it, as through `require` or an alias that only the runner knows, it is known by its name.
   */
  private isOfSubstitute(callee: ts.Expression): boolean {
    const { ts, checker } = this.tools;
    const { expression } = callee as ts.AccessExpression;
    if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee))
      return this.isOfSubstitute(expression);
    const owner = checker.getTypeAtLocation(expression).getNonNullableType();
    if (owner.flags & ts.TypeFlags.Any) return /(^|\.)Substitute$/.test(expression.getText());
    return ['forPartsOf', 'forwardingTo'].every((name) => owner.getProperty(name));
  }
}

function unknownFor(cause: UntypedCause | undefined): string {
  return JSON.stringify([{ kind: 'unknown', cause }] satisfies Shape);
}

function isAnything({ ts }: TypeTools, { flags }: ts.Type): boolean {
  return !!(flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown));
}

/** A helper's `new (...args: any[]) => T` stands for any class, and says nothing of the parameters of the one it gets. */
function constructorOf({ ts }: TypeTools, type: ts.Type): ts.Signature | undefined {
  const signature = type.getConstructSignatures().at(-1);
  const declaration = signature?.declaration;
  const isOpen = declaration && !ts.isConstructorDeclaration(declaration) && ts.hasRestParameter(declaration);
  return isOpen ? undefined : signature;
}

/** The innermost node that covers these offsets. */
function nodeAt(file: ts.SourceFile, { start, end }: Question): ts.Node {
  const covers = (node: ts.Node): ts.Node | undefined => (node.pos <= start && end <= node.end ? node : undefined);
  let node: ts.Node = file;
  for (let inner = file.forEachChild(covers); inner; inner = inner.forEachChild(covers)) node = inner;
  return node;
}
