import { CALL, NEW, type ChainStep } from '../../typed/chain-format.js';
import { textOf, type Node } from './tree.js';

/** One step of a chain: `link`, applied to what `from` gives. */
export interface Step {
  readonly from: Node;
  readonly link: ChainStep;
  /** The name or key, if it reads a member. */
  readonly key?: Node;
}

/** What says something of a type, or nothing, and changes no value. */
const WRAPPERS = /^(ParenthesizedExpression|TS(NonNull|As|Satisfies|Instantiation)Expression|TSTypeAssertion)$/;

/** The steps that lead to an expression, in the order in which they are written. */
export function stepsTo(expression: Node): Step[] {
  const steps: Step[] = [];
  for (let step = lastStepOf(unwrapped(expression)); step; step = lastStepOf(unwrapped(step.from))) steps.unshift(step);
  return steps;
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

/** Gives nothing for a step that would mean something else if it were taken anywhere but in place. */
function lastStepOf(node: Node): Step | undefined {
  if (isAccess(node)) {
    return mustStayWhole(node)
      ? undefined
      : { from: node.object, link: keyOf(node.property, node.computed), key: node.property };
  }
  if (node.type === 'NewExpression') return { from: node.callee, link: NEW };
  const from = isCall(node) ? node.callee : node.type === 'TaggedTemplateExpression' ? node.tag : undefined;
  const callee = from && unwrapped(from);
  if (!callee || /^(Super|Import)$/.test(callee.type) || /^(eval|require)$/.test(textOf(callee) ?? ''))
    return undefined;
  return mustStayWhole(callee) && !isOwnMember(callee) ? undefined : { from, link: CALL };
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
