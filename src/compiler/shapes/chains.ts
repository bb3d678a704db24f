import type { ts } from 'ts-morph';
import { VERB_NAMES } from '../../substitute/model/reserved-names.js';
import { CALL, NEW, type ChainStep } from '../../typed/chain-format.js';
import type { ChainSite } from '../plan.js';
import type { Compiler } from './type-facts.js';

const VERBS = new Set<ChainStep>(VERB_NAMES);

/** Outer chains come before those in their roots. A chain with several verbs counts once, up to its last. */
export function chainsIn(compiler: Compiler, calls: readonly ts.CallExpression[]): ChainSite[] {
  const chains = new Map<ts.Node, ChainSite>();
  for (const { expression: callee } of calls) {
    const links: ChainStep[] = [];
    let at = 0;
    let root: ts.Node = callee;
    for (let step = stepOf(compiler, root); step; step = stepOf(compiler, root)) {
      root = step.from;
      if (step.link !== undefined) links.unshift(step.link);
      at ||= step.name?.getStart() ?? 0;
    }
    if (links.length < 2 || !VERBS.has(links.at(-1) as ChainStep) || chains.has(root)) continue;
    const needsThis = links[0] === CALL && isOwnMember(compiler, root);
    chains.set(root, { start: root.getStart(), end: root.end, at, links, needsThis });
  }
  return [...chains.values()];
}

/** The last step of an expression, unless taking it anywhere but in place would change what it means. */
function stepOf(compiler: Compiler, node: ts.Node): { from: ts.Node; link?: ChainStep; name?: ts.Node } | undefined {
  const { ts } = compiler;
  if (
    ts.isParenthesizedExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node)
  ) {
    return { from: node.expression };
  }
  if (isPinned(compiler, node)) return undefined;
  if (ts.isPropertyAccessExpression(node)) return { from: node.expression, link: node.name.text, name: node.name };
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    const isLiteral = ts.isStringLiteralLike(key) || ts.isNumericLiteral(key);
    return { from: node.expression, link: isLiteral ? key.text : null, name: key };
  }
  if (ts.isNewExpression(node)) return { from: node.expression, link: NEW };
  if (!ts.isCallExpression(node) && !ts.isTaggedTemplateExpression(node)) return undefined;
  const callee = ts.isCallExpression(node) ? node.expression : node.tag;
  const isSpecial =
    callee.kind === ts.SyntaxKind.SuperKeyword ||
    callee.kind === ts.SyntaxKind.ImportKeyword ||
    (ts.isIdentifier(callee) && (callee.text === 'eval' || callee.text === 'require')) ||
    (isPinned(compiler, callee) && !isOwnMember(compiler, callee));
  return isSpecial ? undefined : { from: callee, link: CALL };
}

/** `a.#b`, `super.b`, and `import.meta.b`, which Vite finds by its spelling. */
function isPinned({ ts }: Compiler, node: ts.Node): boolean {
  if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node)) return false;
  if (ts.isPropertyAccessExpression(node) && ts.isPrivateIdentifier(node.name)) return true;
  return node.expression.kind === ts.SyntaxKind.SuperKeyword || ts.isMetaProperty(node.expression);
}

function isOwnMember(compiler: Compiler, node: ts.Node): boolean {
  const { ThisKeyword, SuperKeyword } = compiler.ts.SyntaxKind;
  return (
    isPinned(compiler, node) && [ThisKeyword, SuperKeyword].includes((node as ts.AccessExpression).expression.kind)
  );
}
