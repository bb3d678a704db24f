import type { ts } from 'ts-morph';
import type { FileShapes } from './inject.js';
import { shapeOf } from './shape-table.js';
import type { Compiler } from './type-facts.js';

/** Finds the calls of `Substitute.for` and describes their types. It asks the checker about nothing else. */
export class SiteFinder {
  /** By type and by spelling, which decides the first member of a union. */
  private readonly known = new Map<ts.Type, Map<string, string | undefined>>();

  constructor(private readonly compiler: Compiler) {}

  shapesIn(file: ts.SourceFile): FileShapes {
    const { ts } = this.compiler;
    const shapes: string[] = [];
    const sites: [number, number, number][] = [];
    const pending: ts.Node[] = [file];
    for (const node of pending) {
      node.forEachChild((child) => void pending.push(child));
      if (!ts.isCallExpression(node) || !this.isSubstituteFor(node.expression)) continue;
      const shape = this.shapeAt(node);
      if (shape === undefined) continue;
      if (!shapes.includes(shape)) shapes.push(shape);
      sites.push([node.arguments.pos, node.end - 1, shapes.indexOf(shape)]);
    }
    return { shapes, sites };
  }

  /** By the members of what stands before `.for`, so that it may have come under any name and through any module. */
  private isSubstituteFor(callee: ts.Expression): boolean {
    const { ts, checker } = this.compiler;
    if (ts.isNonNullExpression(callee)) return this.isSubstituteFor(callee.expression);
    if (!ts.isPropertyAccessExpression(callee) && !ts.isElementAccessExpression(callee)) return false;
    const key = ts.isPropertyAccessExpression(callee) ? callee.name : callee.argumentExpression;
    if ((key as Partial<ts.Identifier>).text !== 'for') return false;
    const owner = checker.getTypeAtLocation(callee.expression).getNonNullableType();
    return ['forPartsOf', 'forwardingTo'].every((name) => owner.getProperty(name));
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

  /** The instances of the class that is passed, or else what the compiler infers from where the result goes. */
  private inferredType(call: ts.CallExpression): ts.Type | undefined {
    const { ts, checker } = this.compiler;
    const [first] = call.arguments;
    const passed = first && !ts.isObjectLiteralExpression(first) ? checker.getTypeAtLocation(first) : undefined;
    const prototype = passed?.isClassOrInterface() ? undefined : passed?.getProperty('prototype');
    if (prototype && prototype.flags & ts.SymbolFlags.Prototype) return checker.getTypeOfSymbol(prototype);
    const signature = checker.getResolvedSignature(call);
    // Older compilers lack this method.
    return signature && checker.getTypeArgumentsForResolvedSignature?.(signature)?.[0];
  }
}
