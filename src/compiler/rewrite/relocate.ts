import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { parse, type AnyNode, type CallExpression, type MemberExpression } from 'acorn';
import { CALL, NEW, type ChainStep } from '../../typed/chain-format.js';
import type { ChainSite, FactorySite, Plan } from '../plan.js';
import type { Mapped } from './apply-plan.js';

/** A member access in the output, with the call that it is the callee of, if any. */
interface Access {
  readonly member: MemberExpression;
  readonly call: CallExpression | undefined;
}

/**
 * The same plan for the JavaScript that a transformer made of `source`. Each site is found by the name that it ends in,
 * through the source map. Gives nothing if the transformer has taken one of them apart.
 */
export function relocate(plan: Plan, source: string, output: Mapped): Plan | undefined {
  const accesses = accessesIn(output, source);
  const factories = plan.factories.flatMap((site) => factoryAt(accesses.get(site.at), site) ?? []);
  const chains = plan.chains.flatMap((site) => chainAt(accesses.get(site.at), site) ?? []);
  const isWhole = factories.length === plan.factories.length && chains.length === plan.chains.length;
  return isWhole ? { ...plan, factories, chains } : undefined;
}

function factoryAt(access: Access | undefined, site: FactorySite): FactorySite | undefined {
  if (!access?.call) return undefined;
  const end = access.call.end - ')'.length;
  return { ...site, at: access.member.property.start, start: access.call.arguments[0]?.start ?? end, end };
}

function chainAt(access: Access | undefined, site: ChainSite): ChainSite | undefined {
  const root = site.links.reduceRight<AnyNode | undefined>((node, link) => node && before(link, node), access?.member);
  return access && root && { ...site, at: access.member.property.start, start: root.start, end: root.end };
}

/** What `link` is applied to, if the expression ends in such a link. */
function before(link: ChainStep, expression: AnyNode): AnyNode | undefined {
  const node = unwrapped(expression);
  if (link === NEW) return node.type === 'NewExpression' ? node.callee : undefined;
  if (link !== CALL) return node.type === 'MemberExpression' ? node.object : undefined;
  if (node.type === 'TaggedTemplateExpression') return node.tag;
  return node.type === 'CallExpression' ? node.callee : undefined;
}

function unwrapped(node: AnyNode): AnyNode {
  return node.type === 'ChainExpression' || node.type === 'ParenthesizedExpression' ? unwrapped(node.expression) : node;
}

/** Each access by the offset in the source at which its name starts. */
function accessesIn({ code, map }: Mapped, source: string): Map<number, Access> {
  const trace = new TraceMap(map);
  const lineStarts = [
    0,
    ...Array.from(source.matchAll(/\r\n|[\n\r\u2028\u2029]/g), (end) => end.index + end[0].length),
  ];
  const accesses = new Map<number, Access>();
  for (const node of nodesIn(code)) {
    const call = node.type === 'CallExpression' ? node : undefined;
    const member = call ? unwrapped(call.callee) : node;
    if (member.type !== 'MemberExpression' || !member.property.loc) continue;
    const { line, column } = originalPositionFor(trace, member.property.loc.start);
    const at = line === null ? undefined : (lineStarts[line - 1] ?? 0) + column;
    if (at !== undefined && !accesses.has(at)) accesses.set(at, { member, call });
  }
  return accesses;
}

/** Parents come before their children. The code may be a module of either kind. */
function nodesIn(code: string): AnyNode[] {
  const nodes: AnyNode[] = [
    parse(code, {
      ecmaVersion: 'latest',
      locations: true,
      preserveParens: true,
      allowAwaitOutsideFunction: true,
      allowImportExportEverywhere: true,
      allowReturnOutsideFunction: true,
    }),
  ];
  for (const node of nodes) {
    for (const child of Object.values(node).flat() as (Partial<AnyNode> | null | undefined)[]) {
      if (typeof child?.type === 'string') nodes.push(child as AnyNode);
    }
  }
  return nodes;
}
