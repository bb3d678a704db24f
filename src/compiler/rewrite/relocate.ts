import { TraceMap, traceSegment } from '@jridgewell/trace-mapping';
import { CALL, NEW, type Segment } from '../../typed/chain-format.js';
import type { ChainSite, FactorySite, Plan } from '../plan.js';
import { isCall, segmentsTo, unwrapped } from '../syntax/chains.js';
import { rangeOf, SyntaxTree, type Node } from '../syntax/tree.js';
import type { Mapped } from './apply-plan.js';

const LINE_END = /\r\n|[\n\r\u2028\u2029]/g;

/** A file that another tool has compiled, with the plan for the text that the user wrote. */
export interface PlannedSource {
  readonly text: string;
  readonly plan: Plan;
}

/** `object.name` in the output, with the call that it is the callee of, if any. */
interface Access {
  readonly member: Node;
  readonly name: Node;
  readonly call: (Node & { arguments: Node[] }) | undefined;
}

/**
 * One plan for the code that a transformer or a bundler has made of some files. `sources` are in the order of the source
 * map's. Each site is found by the name that it ends in. One that the tool has dropped or taken apart is left out.
 */
export function relocate(sources: readonly (PlannedSource | undefined)[], path: string, output: Mapped): Plan {
  const accesses = accessesIn(path, output);
  const [shapes, factories, chains]: [string[], FactorySite[], ChainSite[]] = [[], [], []];
  sources.forEach((source, index) => {
    if (!source) return;
    const { text, plan } = source;
    const placeOf = placesIn(text);
    const accessAt = ({ at }: FactorySite | ChainSite): Access | undefined =>
      accesses.get([index, ...placeOf(at)].join());
    factories.push(...plan.factories.flatMap((site) => factoryAt(accessAt(site), site, shapes.length) ?? []));
    chains.push(...plan.chains.flatMap((site) => chainAt(accessAt(site), site) ?? []));
    shapes.push(...plan.shapes);
  });
  return { shapes, factories, chains, warnings: [] };
}

function factoryAt(access: Access | undefined, site: FactorySite, earlierShapes: number): FactorySite | undefined {
  if (!access?.call) return undefined;
  const end = rangeOf(access.call).end - ')'.length;
  const start = access.call.arguments[0]?.start ?? end;
  return { ...site, at: rangeOf(access.name).start, start, end, shape: earlierShapes + site.shape };
}

function chainAt(access: Access | undefined, site: ChainSite): ChainSite | undefined {
  const chain = access ? segmentsTo(access.member).slice(-site.segments.length) : [];
  const isSame = site.segments.every((it, index) => chain[index] && kindOf(chain[index].segment) === kindOf(it));
  if (!access || !chain[0] || !isSame) return undefined;
  return { ...site, at: rangeOf(access.name).start, ...rangeOf(unwrapped(chain[0].from)) };
}

/** A transformer may put a constant's value in place of a computed key, so keys are not compared. */
function kindOf(segment: Segment): Segment {
  return segment === CALL || segment === NEW ? segment : 'key';
}

/** Each access by the place in its source at which its name starts. */
function accessesIn(path: string, { code, map }: Mapped): Map<string, Access> {
  const trace = new TraceMap(map);
  const accesses = new Map<string, Access>();
  for (const node of new SyntaxTree(path, code).nodes) {
    const call = isCall(node) ? node : undefined;
    const member = call ? unwrapped(call.callee) : node;
    if (!('property' in member) || !member.property.loc) continue;
    const { line, column } = member.property.loc.start;
    const [, ...origin] = traceSegment(trace, line - 1, column) ?? [];
    const place = origin.slice(0, 3).join();
    if (!accesses.has(place)) accesses.set(place, { member, name: member.property, call });
  }
  return accesses;
}

/** Gives the line and the column of an offset in this text, each from 0, as a source map counts. */
function placesIn(text: string): (offset: number) => [line: number, column: number] {
  const lineStarts = [0, ...Array.from(text.matchAll(LINE_END), (end) => end.index + end[0].length)];
  return (offset) => {
    const line = lineStarts.findLastIndex((start) => start <= offset);
    return [line, offset - (lineStarts[line] as number)];
  };
}
