import { createRequire } from 'node:module';
import type * as Babel from '@babel/parser';
import type { Comment, File, Function as FunctionNode, Node, Program } from '@babel/types';

// This folder reads source files with Babel's parser, which loads in a fraction of the time that TypeScript takes.
// It knows nothing of types. It finds what to ask TypeScript, and which code each answer can depend on.

export type { Node };

/** Where a node hangs: under `key` of `parent`, and at `index` if that is a list. */
export interface Place {
  readonly parent: Node;
  readonly key: string;
  readonly index?: number;
}

/** The fields of a node that say where or how it was written, and not what it means. */
const LAYOUT = new Set(['start', 'end', 'loc', 'range', 'extra', 'trailingComma']);

const FUNCTIONS = /^(Function(Declaration|Expression)|ArrowFunctionExpression|(Object|Class|ClassPrivate)Method)$/;

export class SyntaxTree {
  readonly program: Program;
  readonly comments: readonly Comment[];
  /** Whether the parser had to guess at something. TypeScript may guess otherwise. */
  readonly hasErrors: boolean;
  private places: Map<Node, Place> | undefined;

  /** Throws a `SyntaxError` if no dialect can make sense of the text. */
  constructor(
    readonly path: string,
    readonly text: string,
  ) {
    const file = parsed(path, text);
    this.program = file.program;
    this.comments = file.comments ?? [];
    this.hasErrors = (file.errors?.length ?? 0) > 0;
  }

  /** All but the program itself. Parents come before their children. */
  get nodes(): Iterable<Node> {
    return this.allPlaces().keys();
  }

  placeOf(node: Node): Place | undefined {
    return this.allPlaces().get(node);
  }

  /** From its parent out to the program. */
  ancestorsOf(node: Node): Node[] {
    const ancestors: Node[] = [];
    for (let place = this.placeOf(node); place; place = this.placeOf(place.parent)) ancestors.push(place.parent);
    return ancestors;
  }

  private allPlaces(): Map<Node, Place> {
    if (this.places) return this.places;
    const places = new Map(childrenOf(this.program));
    for (const node of places.keys()) for (const [child, place] of childrenOf(node)) places.set(child, place);
    return (this.places = places);
  }
}

export function isJavaScript(path: string): boolean {
  return /\.[cm]?jsx?$/.test(path);
}

export function isDeclarationFile(path: string): boolean {
  return /\.d\.([^/]+\.)?[cm]?ts$/.test(path);
}

export function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

export function isFunction(node: Node): node is FunctionNode {
  return FUNCTIONS.test(node.type);
}

export function fieldsOf(node: Node): [key: string, value: unknown][] {
  return Object.entries(node).filter(([key]) => !LAYOUT.has(key));
}

export function childrenOf(parent: Node): [child: Node, place: Place][] {
  const children: [Node, Place][] = [];
  for (const [key, value] of fieldsOf(parent)) {
    if (isNode(value)) children.push([value, { parent, key }]);
    if (!Array.isArray(value)) continue;
    value.forEach((item, index) => isNode(item) && children.push([item, { parent, key, index }]));
  }
  return children;
}

/** A node and all below it, but for what lies in or under a node that `skips`. */
export function nodesIn(root: Node, skips: (node: Node) => boolean = () => false): Node[] {
  const nodes = [root];
  for (const node of nodes) for (const [child] of childrenOf(node)) if (!skips(child)) nodes.push(child);
  return nodes;
}

/** The text of a name or of a string literal. */
export function textOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'TemplateLiteral') return node.expressions.length === 0 ? node.quasis[0]?.value.cooked : undefined;
  return node?.type === 'Identifier' ? node.name : node?.type === 'StringLiteral' ? node.value : undefined;
}

export function rangeOf(node: Node): { start: number; end: number } {
  return { start: node.start as number, end: node.end as number };
}

function parsed(path: string, text: string): Babel.ParseResult<File> {
  // Not imported, since a run in which nothing has changed parses nothing.
  const { parse } = createRequire(import.meta.url)('@babel/parser') as typeof Babel;
  const errors: unknown[] = [];
  for (const plugins of dialectsOf(path)) {
    try {
      return parse(text, {
        sourceType: 'module',
        strictMode: false,
        plugins: [...plugins, 'decoratorAutoAccessors', 'deferredImportEvaluation', 'deprecatedImportAssert'],
        attachComment: false,
        createParenthesizedExpressions: true,
        errorRecovery: true,
        allowReturnOutsideFunction: true,
        allowUndeclaredExports: true,
      });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
}

/** The likeliest first. Babel takes one kind of decorators at a time. */
function dialectsOf(path: string): Babel.ParserPlugin[][] {
  const typescript: Babel.ParserPlugin = ['typescript', { dts: isDeclarationFile(path) }];
  const languages: Babel.ParserPlugin[][] = isJavaScript(path)
    ? [['jsx'], ['jsx', 'flow']]
    : [path.endsWith('x') ? [typescript, 'jsx'] : [typescript]];
  return languages.flatMap((language) => [
    [...language, 'decorators-legacy'],
    [...language, 'decorators'],
  ]);
}
