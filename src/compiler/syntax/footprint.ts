import { hashOf } from '../hash.js';
import type { ParsedFile } from './parsed-file.js';
import { parametersOf, sourceOfExport } from './scopes.js';
import { fieldsOf, isFunction, isNode, textOf, type Node, type Place, type SyntaxTree } from './tree.js';

/** In place of an export's name: all of a module. In place of a module: all that the file imports. */
export const EVERYTHING = '*';

/** Declarations that make no value, or no type: `interface Date {}` hides the global type `Date`, but not the value. */
const NO_VALUE = /^TS(Interface|TypeAlias)Declaration$|TypeParameter|Expression$/;
const NO_TYPE = /^(Variable|Function)Declaration$|Identifier|Pattern|Element|Property|DeclareFunction|Expression$/;

export type Import = readonly [specifier: string, name: string];

/** The code in one file that the types of an expression or an export can depend on. A change to it changes the hash. */
export interface Footprint {
  readonly hash: string;
  /** The function bodies that are part of it, numbered in the order in which they were met. */
  readonly bodies: readonly number[];
  /** What it takes from other files. */
  readonly imports: readonly Import[];
  /** The names that it uses and the file does not declare. */
  readonly globals: readonly string[];
}

/** Whether the body of a function with no declared result counts. It does if TypeScript inferred something from it. */
export type BodyCounts = (body: Node, number: number) => boolean;

/** Counts the bodies that an earlier footprint did, which needs no TypeScript. */
export function sameBodiesAs({ bodies }: Pick<Footprint, 'bodies'>): BodyCounts {
  return (_, number) => bodies.includes(number);
}

/** Starts from some nodes, and follows each name to its declarations. Comments and layout are no part of the hash. */
export function footprintOf(file: ParsedFile, start: readonly Node[], bodyCounts: BodyCounts, label = ''): Footprint {
  if (file.isDivisible) return new FootprintWriter(file, bodyCounts).footprintOf(start, label);
  return footprintOfText(file.tree.text, [label, ...start.map((node) => node.start)].join(' '));
}

/** For a file that has no parts: any change to it counts, and any change to what it imports. */
export function footprintOfText(text: string, label = ''): Footprint {
  return { hash: hashOf(label, text), bodies: [], imports: [[EVERYTHING, EVERYTHING]], globals: [] };
}

/** The statements from which an expression can take a type, as the callback in `items.map((item) => …)` does. */
export function contextOf(tree: SyntaxTree, node: Node): Node[] {
  const statement = [node, ...tree.ancestorsOf(node)].find((it) => isStatementAt(tree.placeOf(it))) ?? tree.program;
  // What is returned or yielded takes its type from the function's context.
  const outer = tree.ancestorsOf(statement).find(isFunction);
  const goesOn = outer && (statement.type === 'ReturnStatement' || outer.generator);
  return goesOn ? [statement, ...contextOf(tree, outer)] : [statement];
}

function isStatementAt(place: Place | undefined): boolean {
  return place?.index !== undefined && /^(Program|\w+Block|BlockStatement|SwitchCase)$/.test(place.parent.type);
}

class FootprintWriter {
  /** What has been reached, each with its number. It grows while it is being written down. */
  private readonly reached = new Map<Node, number>();
  private readonly written: unknown[] = [];
  private readonly imports = new Map<string, Import>();
  private readonly globals = new Set<string>();
  private readonly bodies: number[] = [];
  private bodiesMet = 0;

  constructor(
    private readonly file: ParsedFile,
    private readonly bodyCounts: BodyCounts,
  ) {}

  footprintOf(start: readonly Node[], label: string): Footprint {
    for (const node of start) this.reachAround(node, start[0] as Node);
    for (const node of this.reached.keys()) this.write(node);
    const hash = hashOf(label, JSON.stringify(this.written));
    return { hash, bodies: this.bodies, imports: [...this.imports.values()], globals: [...this.globals] };
  }

  private write(value: unknown): void {
    if (Array.isArray(value)) {
      this.written.push(value.length);
      for (const item of value) this.write(item);
    } else if (isNode(value)) {
      for (const [key, field] of fieldsOf(value)) {
        this.written.push(key);
        if (key !== 'body' || this.includesBodyOf(value)) this.write(field);
      }
      this.follow(value);
      this.written.push(null);
    } else this.written.push(value);
  }

  private includesBodyOf(node: Node): boolean {
    if (!isFunction(node)) return true;
    if (node.returnType) return false;
    if (node.body.type !== 'BlockStatement') return true;
    const number = this.bodiesMet++;
    return this.bodyCounts(node.body, number) && this.bodies.push(number) > 0;
  }

  private follow(node: Node): void {
    const { tree, scopes } = this.file;
    const name = scopes.referenceAt(node);
    const taken = importBy(this.file, node);
    if (name !== undefined) this.followName(name, node);
    if (taken) {
      this.written.push(taken);
      this.imports.set(taken.join(' '), taken);
    }
    // JSX takes its types from a factory, such as `React`, that it does not name.
    if (node.type === 'JSXOpeningElement' || node.type === 'JSXOpeningFragment') this.reach(tree.program);
    if (/^(ThisExpression|Super|TSThisType|PrivateName)$/.test(node.type)) {
      const owners = tree.ancestorsOf(node).filter(givesThis);
      for (const owner of owners) for (const statement of contextOf(tree, owner)) this.reachAround(statement, node);
      this.followNarrowing('this', node);
    }
  }

  private followName(name: string, reference: Node): void {
    const { tree, scopes, narrowing } = this.file;
    const found = scopes.lookUp(name, reference);
    const isValue = !/^TS(TypeReference|ExpressionWithTypeArguments)$/.test(
      (tree.placeOf(reference) as Place).parent.type,
    );
    const wrongKind = isValue ? NO_VALUE : NO_TYPE;
    if (found.every(({ declarations }) => declarations.every(({ type }) => wrongKind.test(type))))
      this.globals.add(name);
    for (const { scope, declarations } of found) {
      this.written.push(isValue && narrowing.assignmentCountOf(name, scope));
      for (const declaration of declarations) {
        this.reach(declaration);
        const takesTypeFromContext = parametersOf(scope).includes(declaration) && !isAnnotated(declaration);
        if (takesTypeFromContext) for (const it of contextOf(tree, scope)) this.reachAround(it, declaration);
      }
    }
    if (isValue) this.followNarrowing(name, reference);

    // The blocks of one namespace see each other's exports.
    for (const around of tree.ancestorsOf(reference)) {
      const namespace = around.type === 'TSModuleDeclaration' ? textOf(around.id) : undefined;
      if (namespace === undefined) continue;
      for (const { declarations } of scopes.lookUp(namespace, around)) declarations.forEach((it) => this.reach(it));
    }
  }

  private followNarrowing(name: string, reference: Node): void {
    for (const container of this.file.narrowing.narrowersOf(name, reference)) {
      this.reachAround(isFunction(container) ? container.body : container, reference);
    }
  }

  private reach(node: Node): void {
    if (!this.reached.has(node)) this.reached.set(node, this.reached.size);
    this.written.push(this.reached.get(node));
  }

  /** Also writes down where in the container `inner` lies: `shape` has one type inside an `if`, and another after it. */
  private reachAround(container: Node, inner: Node): void {
    this.reach(container);
    const outwards = [inner, ...this.file.tree.ancestorsOf(inner)];
    for (const node of outwards.slice(0, Math.max(0, outwards.indexOf(container)))) {
      const { key, index } = this.file.tree.placeOf(node) as Place;
      this.written.push(key, index);
    }
  }
}

/** What a node takes from another module. */
function importBy({ tree }: ParsedFile, node: Node): Import | undefined {
  const specifier = specifierOf(node.type.endsWith('Specifier') ? (tree.placeOf(node) as Place).parent : node);
  if (specifier === undefined || /^(ImportDeclaration|ExportNamedDeclaration)$/.test(node.type)) return undefined;
  if (node.type === 'ImportDefaultSpecifier') return [specifier, 'default'];
  if (node.type === 'ImportSpecifier') return [specifier, textOf(node.imported) as string];
  const isPassedOn = node.type === 'ExportSpecifier' && sourceOfExport(tree, node) !== undefined;
  return [specifier, isPassedOn ? (textOf(node.local) as string) : EVERYTHING];
}

/** The module that a node imports, exports from or augments, in any syntax. */
export function specifierOf(node: Node): string | undefined {
  const literal = (name: Node | null | undefined): string | undefined =>
    name?.type === 'Identifier' ? undefined : textOf(name);
  if ('source' in node) return literal(node.source);
  if (node.type === 'TSImportType') return literal(node.argument);
  if (node.type === 'TSExternalModuleReference') return literal(node.expression);
  if (node.type === 'TSModuleDeclaration') return literal(node.id);
  const loads = node.type === 'CallExpression' && (node.callee.type === 'Import' || textOf(node.callee) === 'require');
  return loads ? literal(node.arguments[0]) : undefined;
}

function givesThis(node: Node): boolean {
  return node.type === 'ClassBody' || (isFunction(node) && node.type !== 'ArrowFunctionExpression');
}

function isAnnotated(parameter: Node): boolean {
  return 'typeAnnotation' in parameter && !!parameter.typeAnnotation;
}
