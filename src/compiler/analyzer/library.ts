import { posix } from 'node:path';
import type { ts } from 'ts-morph';
import { orElse } from '../../matching/or-else.js';
import type { TsMorph } from '../project/ts-morph.js';

const ENTRY = /\/(dist\/index\.d\.c?ts|src\/index\.ts)$/;
/** The most parts that a public name has, as in `Arg.is.not`. */
const LONGEST_NAME = 3;

/** Knows tsubstitute's own declarations, in every copy of it that the program holds, whatever the code calls them. */
export class Library {
  /** The folder of each copy of the library. */
  private readonly folders: string[] = [];
  /** The public name of each of its functions, by the declaration of its signature. */
  private readonly names = new Map<ts.Declaration, string>();
  private readonly checker: ts.TypeChecker;

  constructor({ sys }: TsMorph['ts'], program: ts.Program) {
    this.checker = program.getTypeChecker();
    for (const file of program.getSourceFiles()) {
      if (!ENTRY.test(file.fileName)) continue;
      const manifest = sys.readFile(file.fileName.replace(ENTRY, '/package.json')) ?? '{}';
      if (orElse({}, () => JSON.parse(manifest) as { name?: string }).name !== 'tsubstitute') continue;
      this.folders.push(`${posix.dirname(file.fileName)}/`);
      const entry = this.checker.getSymbolAtLocation(file);
      const exported = entry ? this.checker.getExportsOfModule(entry) : [];
      for (const symbol of exported) if (symbol.name !== 'default') this.learn(symbol, [symbol.name]);
    }
  }

  get isPresent(): boolean {
    return this.folders.length > 0;
  }

  /** Whether the node is in one of the library's own files. */
  holds(node: ts.Node): boolean {
    const { fileName } = node.getSourceFile();
    return this.folders.some((folder) => fileName.startsWith(folder));
  }

  /** Whether only the library declares this member. If the substituted type has a `received` too, that one wins. */
  declares(member: ts.Symbol | undefined): boolean {
    const declarations = member?.declarations ?? [];
    return declarations.length > 0 && declarations.every((declaration) => this.holds(declaration));
  }

  /** The public name of the function that has this type, such as `Received.inOrder`. */
  nameOf(type: ts.Type): string | undefined {
    const declaration = type.getCallSignatures()[0]?.declaration;
    return declaration && this.names.get(declaration);
  }

  private learn(symbol: ts.Symbol, path: string[]): void {
    const type = this.checker.getTypeOfSymbol(symbol);
    for (const { declaration } of type.getCallSignatures()) {
      if (declaration && !this.names.has(declaration)) this.names.set(declaration, path.join('.'));
    }
    if (path.length === LONGEST_NAME) return;
    for (const member of type.getProperties()) if (this.declares(member)) this.learn(member, [...path, member.name]);
  }
}
