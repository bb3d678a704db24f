import type { ts } from 'ts-morph';
import { SHAPED_FACTORIES, type ShapedFactory } from '../../typed/shape-format.js';
import type { FactorySite, Plan } from '../plan.js';
import { chainsIn } from './chains.js';
import { isHomeMade } from './home-made.js';
import { parametersShapeOf, shapeOf } from './shape-table.js';
import type { Compiler } from './type-facts.js';

/** Finds the calls of `Substitute.for` and describes their types. It asks the checker about nothing else. */
export class SiteFinder {
  /** By type and by spelling, which decides the first member of a union. */
  private readonly known = new Map<ts.Type, Map<string, string | undefined>>();
  private readonly homeMade = new Set<ts.Node>();

  constructor(private readonly compiler: Compiler) {}

  planOf(file: ts.SourceFile): Plan {
    const shapes: string[] = [];
    const factories: FactorySite[] = [];
    for (const { call, owner, name, at } of this.factoryCallsIn(file)) {
      if (!this.isSubstitute(owner)) continue;
      const shape = name === 'construct' ? this.parametersAt(call) : this.shapeAt(call);
      if (shape === undefined) continue;
      if (!shapes.includes(shape)) shapes.push(shape);
      factories.push({ name, at, start: call.arguments.pos, end: call.end - 1, shape: shapes.indexOf(shape) });
    }
    return { shapes, factories, chains: chainsIn(this.compiler, this.callsIn(file)), warnings: [] };
  }

  /** Whether a lean program is enough for this file. */
  isAllHomeMade(file: ts.SourceFile): boolean {
    return this.factoryCallsIn(file).every(({ call, owner }) => {
      if (/^(test|it|describe|Symbol|Reflect)\b/.test(owner.getText()) && !this.isSubstitute(owner)) return true;
      const source = call.typeArguments?.[0] ?? (this.instanceTypeAt(call) && call.arguments[0]);
      return this.isSubstitute(owner) && !!source && isHomeMade(this.compiler, source, this.homeMade);
    });
  }

  private callsIn(file: ts.SourceFile): ts.CallExpression[] {
    const nodes: ts.Node[] = [file];
    for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
    return nodes.filter(this.compiler.ts.isCallExpression);
  }

  private factoryCallsIn(
    file: ts.SourceFile,
  ): { call: ts.CallExpression; owner: ts.Expression; name: ShapedFactory; at: number }[] {
    const { ts } = this.compiler;
    return this.callsIn(file).flatMap((call) => {
      const callee = ts.isNonNullExpression(call.expression) ? call.expression.expression : call.expression;
      if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) return [];
      const key = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
      const name = SHAPED_FACTORIES.find((it) => it === (key as Partial<ts.Identifier>).text);
      return name ? { call, owner: callee.expression, name, at: key.getStart() } : [];
    });
  }

  private parametersAt({ arguments: [first] }: ts.CallExpression): string | undefined {
    const constructor = first && this.compiler.checker.getTypeAtLocation(first).getConstructSignatures().at(-1);
    return constructor && JSON.stringify(parametersShapeOf(this.compiler, constructor));
  }

  /** By its members, so that it may have come under any name and through any module. */
  private isSubstitute(owner: ts.Expression): boolean {
    const type = this.compiler.checker.getTypeAtLocation(owner).getNonNullableType();
    return ['forPartsOf', 'forwardingTo'].every((name) => type.getProperty(name));
  }

  private shapeAt(call: ts.CallExpression): string | undefined {
    const written = call.typeArguments?.[0];
    const type = written ? this.compiler.checker.getTypeFromTypeNode(written) : this.inferredType(call);
    if (!type) return undefined;

    const bySpelling = this.known.get(type) ?? new Map<string, string | undefined>();
    const spelling = written?.getText() ?? '';
    if (!bySpelling.has(spelling)) {
      const shape = shapeOf(this.compiler, type, written);
      this.known.set(type, bySpelling.set(spelling, shape && JSON.stringify(shape)));
    }
    return bySpelling.get(spelling);
  }

  private inferredType(call: ts.CallExpression): ts.Type | undefined {
    const instance = this.instanceTypeAt(call);
    if (instance) return instance;
    // The compiler also infers it from where the result goes.
    const result = this.compiler.checker.getResolvedSignature(call)?.getReturnType();
    return result?.aliasSymbol?.name === 'SubstituteOf' ? result.aliasTypeArguments?.[0] : undefined;
  }

  /** The instances of the class that is passed. */
  private instanceTypeAt({ arguments: [first] }: ts.CallExpression): ts.Type | undefined {
    const { ts, checker } = this.compiler;
    const passed = first && !ts.isObjectLiteralExpression(first) ? checker.getTypeAtLocation(first) : undefined;
    const prototype = passed?.getProperty('prototype');
    return prototype && prototype.flags & ts.SymbolFlags.Prototype ? checker.getTypeOfSymbol(prototype) : undefined;
  }
}
