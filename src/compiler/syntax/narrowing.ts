import { namesIn, type Scopes } from './scopes.js';
import { isFunction, nodesIn, rangeOf, type Node, type SyntaxTree } from './tree.js';

/**
 * The type of a variable is not always the declared one: after `if (shape instanceof Circle)`, after an assignment, or
 * after `assertIsCircle(shape)`, it is narrower. This finds where that might be so, and errs on the side of "might".
 */
export class Narrowing {
  /** For a function or the program: each name that its own code may narrow, with the offset from which on. */
  private readonly narrowed = new Map<Node, Map<string, number>>();
  private assignments: Map<string, Node[]> | undefined;

  constructor(
    private readonly tree: SyntaxTree,
    private readonly scopes: Scopes,
  ) {}

  /** The functions around a reference, and the program, whose own code may narrow it. */
  narrowersOf(name: string, reference: Node): Node[] {
    const { start } = rangeOf(reference);
    return this.tree
      .ancestorsOf(reference)
      .filter((it) => (isFunction(it) ? start >= rangeOf(it.body).start : it.type === 'Program'))
      .filter((container) => (this.narrowedIn(container).get(name) ?? Infinity) < start);
  }

  /** A function inside the scope keeps a variable's narrowing only as long as nothing assigns it again. */
  assignmentCountOf(name: string, scope: Node): number {
    if (!this.assignments) {
      this.assignments = new Map();
      for (const node of this.tree.nodes) {
        for (const assigned of targetsOf(node).flatMap((target) => namesIn(this.scopes, target))) {
          this.assignments.set(assigned, [...(this.assignments.get(assigned) ?? []), node]);
        }
      }
    }
    const { start, end } = rangeOf(scope);
    return (this.assignments.get(name) ?? []).filter((it) => rangeOf(it).start >= start && rangeOf(it).end <= end)
      .length;
  }

  private narrowedIn(container: Node): Map<string, number> {
    const known = this.narrowed.get(container);
    if (known) return known;
    const names = new Map<string, number>();
    const note = (name: string, at: Node, offset: number): void => {
      if ((names.get(name) ?? Infinity) <= offset) return;
      names.set(name, offset);
      // After `const isCircle = shape instanceof Circle`, a test of `isCircle` narrows `shape`.
      for (const variable of this.variablesNamed(name, at)) {
        for (const other of namesIn(this.scopes, variable)) note(other, variable, offset);
      }
    };

    const ownCode = nodesIn(container, (node) => isFunction(node) && !this.isCalledAtOnce(node));
    // In a loop, later code runs before earlier code.
    const firstLoop = Math.min(...ownCode.filter(isLoop).map((loop) => rangeOf(loop).start));
    for (const node of ownCode) {
      const offset = targetsOf(node).length > 0 ? -1 : Math.min(rangeOf(node).start - 1, firstLoop);
      for (const name of this.namesNarrowedBy(node)) note(name, node, offset);
    }
    this.narrowed.set(container, names);
    return names;
  }

  private namesNarrowedBy(node: Node): string[] {
    const mentionedIn = (code: readonly Node[]): string[] => code.flatMap((it) => namesIn(this.scopes, it));
    if (node.type === 'LogicalExpression') return mentionedIn([node.left]);
    if (node.type === 'SwitchStatement') return mentionedIn([node.discriminant]);
    if (node.type === 'ForInStatement') return mentionedIn([node.left, node.right]);
    if (node.type === 'OptionalCallExpression') return mentionedIn([node.callee]);
    if ('test' in node && node.test) return mentionedIn([node.test]);
    if (node.type !== 'CallExpression') return mentionedIn(targetsOf(node));

    // Only a statement such as `a.b(c)` can be an assertion. It may be one about `c`, or about the variable `a`.
    const { parent } = this.tree.placeOf(node) as { parent: Node };
    if (!/^(ExpressionStatement|SequenceExpression)$/.test(parent.type) || !isDottedName(node.callee)) return [];
    const variables = mentionedIn([node]).filter((it) => it === 'this' || this.variablesNamed(it, node).length > 0);
    return [...variables, ...namesIn(this.scopes, node, (it) => this.tree.placeOf(it)?.key === 'callee')];
  }

  /** Parameters too. */
  private variablesNamed(name: string, from: Node): Node[] {
    const declarations = this.scopes.lookUp(name, from).flatMap(({ declarations }) => declarations);
    return declarations.filter(({ type }) => /^(VariableDeclaration|Identifier|\w+Pattern)$/.test(type));
  }

  /** TypeScript reads the body of `(() => { … })()` as if it stood in place. */
  private isCalledAtOnce(node: Node): boolean {
    const place = this.tree.placeOf(node);
    return place?.parent.type === 'ParenthesizedExpression'
      ? this.isCalledAtOnce(place.parent)
      : place?.key === 'callee';
  }
}

/** What a node assigns to. */
function targetsOf(node: Node): Node[] {
  if (node.type === 'AssignmentExpression') return [node.left];
  if (node.type === 'UpdateExpression' || (node.type === 'UnaryExpression' && node.operator === 'delete'))
    return [node.argument];
  const isLoopOverValues = node.type === 'ForOfStatement' || node.type === 'ForInStatement';
  return isLoopOverValues && node.left.type !== 'VariableDeclaration' ? [node.left] : [];
}

function isLoop({ type }: Node): boolean {
  return /^(For(In|Of)?|While|DoWhile)Statement$/.test(type);
}

function isDottedName(node: Node): boolean {
  if (node.type === 'ParenthesizedExpression') return isDottedName(node.expression);
  return node.type === 'MemberExpression'
    ? isDottedName(node.object)
    : /^(Identifier|ThisExpression|Super)$/.test(node.type);
}
