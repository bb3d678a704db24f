import { CALL, NEW, type Segment } from '../../typed/chain-format.js';
import { textOf, type Node } from './tree.js';

/** A segment with its place in the code. For the `.find` in `db.users().find`, `from` is `db.users()`. */
export interface WrittenSegment {
  readonly from: Node;
  readonly segment: Segment;
  /** The name or key, if it reads a member. */
  readonly key?: Node;
}

/** Parentheses, `!`, `as` and the like, which change no value. */
const WRAPPERS = /^(ParenthesizedExpression|TS(NonNull|As|Satisfies|Instantiation)Expression|TSTypeAssertion)$/;

/** For `db.users().find`: the read of `users`, the call, and the read of `find`. */
export function segmentsTo(expression: Node): WrittenSegment[] {
  const chain: WrittenSegment[] = [];
  for (let it = lastSegmentOf(unwrapped(expression)); it; it = lastSegmentOf(unwrapped(it.from))) chain.unshift(it);
  return chain;
}

export function unwrapped(node: Node): Node {
  return WRAPPERS.test(node.type) ? unwrapped((node as { expression: Node }).expression) : node;
}

export function isCast(node: Node): boolean {
  if (node.type === 'TSAsExpression' || node.type === 'TSTypeAssertion') return true;
  return WRAPPERS.test(node.type) && isCast((node as { expression: Node }).expression);
}

export function isCall(node: Node): node is Node & { type: 'CallExpression' | 'OptionalCallExpression' } {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression';
}

/** Whether it is `this.#method` or `super.method`, which loses its `this` when it is passed on. */
export function isOwnMember(node: Node): boolean {
  return isAccess(node) && mustStayWhole(node) && /^(ThisExpression|Super)$/.test(node.object.type);
}

/** Gives nothing where the rewrite must not cut in: `trace(eval)(code)` would mean something else than `eval(code)`. */
function lastSegmentOf(node: Node): WrittenSegment | undefined {
  if (isAccess(node)) {
    return mustStayWhole(node)
      ? undefined
      : { from: node.object, segment: keyOf(node.property, node.computed), key: node.property };
  }
  if (node.type === 'NewExpression') return { from: node.callee, segment: NEW };
  const from = isCall(node) ? node.callee : node.type === 'TaggedTemplateExpression' ? node.tag : undefined;
  const callee = from && unwrapped(from);
  if (!callee || /^(Super|Import)$/.test(callee.type) || /^(eval|require)$/.test(textOf(callee) ?? ''))
    return undefined;
  return mustStayWhole(callee) && !isOwnMember(callee) ? undefined : { from, segment: CALL };
}

function isAccess(node: Node): node is Node & { type: 'MemberExpression' | 'OptionalMemberExpression' } {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression';
}

/** `a.#b`, `super.b`, and `import.meta.b`, which Vite finds by its spelling. */
function mustStayWhole(node: Node): boolean {
  return isAccess(node) && (node.property.type === 'PrivateName' || /^(Super|MetaProperty)$/.test(node.object.type));
}

function keyOf(key: Node, isComputed: boolean): string | null {
  if (key.type === 'NumericLiteral') return String(key.value);
  return isComputed && key.type === 'Identifier' ? null : (textOf(key) ?? null);
}
