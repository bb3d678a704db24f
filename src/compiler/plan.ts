import type { ChainEnding, Segment } from '../typed/chain-format.js';
import type { ShapedFactory } from '../typed/shape-format.js';

/** What has to change in one source file. It is plain JSON, and its offsets are those of the text that was compiled. */
export interface Plan {
  /** Each as JSON text. */
  readonly shapes: readonly string[];
  readonly factories: readonly FactorySite[];
  /** One chain may lie inside the root of another. The outer one then comes first. */
  readonly chains: readonly ChainSite[];
  /** For the user to read. */
  readonly warnings: readonly string[];
}

/** A call such as `Substitute.for<User>(…)`. Its arguments go through `withShape`. */
export interface FactorySite {
  readonly name: ShapedFactory;
  /** Where that name starts. */
  readonly at: number;
  /** Just after the opening parenthesis, and just before the closing one. */
  readonly start: number;
  readonly end: number;
  /** Its position in `shapes`. */
  readonly shape: number;
}

/** An expression such as `db.users().find(1).returns(…)`. Its root, here `db`, goes through `trace`. */
export interface ChainSite {
  /** Where the root starts and ends. */
  readonly start: number;
  readonly end: number;
  /** Where the name of the last segment starts. */
  readonly at: number;
  readonly segments: readonly Segment[];
  readonly ending: ChainEnding;
  /** The root is a private or inherited method, such as `this.#make`, and must be told its `this`. */
  readonly needsThis: boolean;
}

export const EMPTY_PLAN: Plan = { shapes: [], factories: [], chains: [], warnings: [] };

/** The same plan for a text in which each offset has moved. */
export function moved(plan: Plan, move: (offset: number) => number): Plan {
  const place = <Site extends FactorySite | ChainSite>(site: Site): Site => ({
    ...site,
    start: move(site.start),
    end: move(site.end),
    at: move(site.at),
  });
  return { ...plan, factories: plan.factories.map(place), chains: plan.chains.map(place) };
}
