import MagicString from 'magic-string';
import { VERB_NAMES } from '../substitute/model/reserved-names.js';
import { CALL, NEW, TRACE, type ChainStep } from '../typed/chain-format.js';
import { asSource, edited, unusedName, type Edited } from './generated-code.js';

/** As much of an ESTree node as a chain needs. Which fields it has depends on its type. */
interface Node {
  readonly type: string;
  readonly start: number;
  readonly end: number;
  readonly name: string;
  readonly value: unknown;
  readonly computed: boolean;
  readonly object: Node;
  readonly property: Node;
  readonly callee: Node;
  readonly tag: Node;
  readonly expression: Node;
}

interface Chain {
  readonly root: Node;
  readonly links: ChainStep[];
  /** The root is a private or inherited method, and must be told its `this`. */
  readonly needsThis: boolean;
}

const VERBS = new Set<ChainStep>(VERB_NAMES);
const MENTIONS_VERB = new RegExp(`(\\.\\s*|\\[\\s*['"])(${VERB_NAMES.join('|')})\\b`);

/** Hands the root of each chain that ends in a verb to `trace`, which decides at run time. The rest stays as written. */
export function rewriteToWhen(code: string, parse: () => unknown): Edited | undefined {
  if (!MENTIONS_VERB.test(code)) return undefined;
  const chains = chainsIn(parse());
  if (chains.length === 0) return undefined;

  const text = new MagicString(code);
  const trace = unusedName('__tsubstituteTrace', code);
  for (const { root, links, needsThis } of chains) {
    // After `new`, a call needs parentheses. Elsewhere one could join this line to the line before.
    const [open, close] = links.includes(NEW) ? ['(', ')'] : [' ', ''];
    text.appendRight(root.start, `${open}${trace}((`);
    text.prependLeft(root.end, `), ${asSource(links)}${needsThis ? ', this' : ''})${close}`);
  }
  return edited(
    text,
    `function ${trace}(root, links, self) {
      const trace = globalThis[globalThis.Symbol.for(${asSource(TRACE)})];
      return trace ? trace(root, links, self) : self === undefined ? root : root?.bind(self);
    }`,
  );
}

/** Outer chains come before those in their roots. A chain with several verbs counts once, up to its last. */
function chainsIn(program: unknown): Chain[] {
  const chains = new Map<Node, Chain>();
  const pending = [program];
  while (pending.length > 0) {
    const node = pending.pop();
    if (typeof node !== 'object' || node === null) continue;
    const chain = (node as Node).type === 'CallExpression' ? chainEndingAt((node as Node).callee) : undefined;
    if (chain && !chains.has(chain.root)) chains.set(chain.root, chain);
    for (const child of Object.values(node)) pending.push(child);
  }
  return [...chains.values()];
}

function chainEndingAt(callee: Node): Chain | undefined {
  const links: ChainStep[] = [];
  let root = callee;
  for (let step = stepOf(root); step; step = stepOf(root)) {
    root = step.from;
    if (step.link !== undefined) links.unshift(step.link);
  }
  if (links.length < 2 || !VERBS.has(links.at(-1) as ChainStep)) return undefined;
  return { root, links, needsThis: links[0] === CALL && isOwnMember(root) };
}

/** The last step of an expression, unless taking it anywhere but in place would change what it means. */
function stepOf(node: Node): { from: Node; link?: ChainStep } | undefined {
  switch (node.type) {
    case 'ChainExpression':
    case 'ParenthesizedExpression':
      return { from: node.expression };
    case 'MemberExpression':
      if (isPinned(node)) return undefined;
      return { from: node.object, link: node.computed ? literalKeyOf(node.property) : node.property.name };
    case 'TaggedTemplateExpression':
    case 'CallExpression': {
      const callee = node.type === 'CallExpression' ? node.callee : node.tag;
      const isSpecial = callee.type === 'Super' || callee.name === 'eval' || (isPinned(callee) && !isOwnMember(callee));
      return isSpecial ? undefined : { from: callee, link: CALL };
    }
    case 'NewExpression':
      return { from: node.callee, link: NEW };
    default:
      return undefined;
  }
}

/** `a.#b`, `super.b`, and `import.meta.b`, which Vite finds by its spelling. */
function isPinned({ type, object, property }: Node): boolean {
  if (type !== 'MemberExpression') return false;
  return property.type === 'PrivateIdentifier' || object.type === 'Super' || object.type === 'MetaProperty';
}

function isOwnMember(node: Node): boolean {
  return isPinned(node) && (node.object.type === 'ThisExpression' || node.object.type === 'Super');
}

function literalKeyOf({ type, value }: Node): string | null {
  return type === 'Literal' ? String(value) : null;
}
