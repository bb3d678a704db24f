// What the code under test did, as one list that is scanned in full, and what each check means over that list.
// It uses nothing of the library. It is told which object each call gave, and does not work that out.
import type { Times } from './generate.js';
import { see, type Seen, type Wanted } from './values.js';

export interface Use {
  readonly kind: 'call' | 'assignment' | 'read';
  readonly on: unknown;
  /** The call whose result the code used as `on`, if that is how it came by it. */
  readonly after: Use | undefined;
  readonly member: string;
  readonly args: readonly Seen[];
  readonly began: number;
  ended: number;
  result: unknown;
  /** Whether a passing check has matched it. It is `maybe` after a chain check, where the docs do not say. */
  checked: 'no' | 'maybe' | 'yes';
}

/** One call or assignment, as a stub or a check writes it. */
export interface Link {
  readonly kind: Use['kind'];
  readonly member: string;
  readonly args: readonly Wanted[];
  /** Ends with `Arg.all()`. */
  readonly takesMore: boolean;
}

export interface Chain {
  readonly on: unknown;
  readonly links: readonly Link[];
}

export interface Verdict {
  /** Absent where the docs leave it open. */
  readonly holds: boolean | undefined;
  /** It holds to the letter, beside a call that the reader would count. */
  readonly isDoubtful?: boolean;
  /** The uses that it counts as checked if it passes. */
  readonly matched?: readonly Use[];
  /** Those that it may count so, even if only its first links pass. */
  readonly mayMatch?: readonly Use[];
}

interface Configured {
  readonly on: unknown;
  readonly link: Link;
}

interface Stub extends Configured {
  readonly answers: number[];
  /** How many more calls it answers, after `once()` or `times(n)`. */
  left: number | undefined;
}

const OMITTED = see(undefined);

/** An omitted argument equals `undefined`, and an extra one is a difference. */
export function matches(link: Link, { kind, member, args }: Pick<Use, 'kind' | 'member' | 'args'>): boolean {
  if (link.kind !== kind || link.member !== member) return false;
  const hasMore = args.slice(link.args.length).some(({ original }) => original !== undefined);
  return (link.takesMore || !hasMore) && link.args.every((wanted, at) => wanted.accepts(args[at] ?? OMITTED));
}

function fits(times: Times, count: number): boolean {
  if (typeof times === 'number') return count === times;
  const { atLeast = 0, atMost = Infinity }: { atLeast?: number; atMost?: number } = times ?? { atLeast: 1 };
  return count >= atLeast && count <= atMost;
}

/** The verdict on a count that lies between these two, if they settle it. */
function fitsBetween(times: Times, least: number, most: number): boolean | undefined {
  const verdicts = new Set(Array.from({ length: most - least + 1 }, (_, more) => fits(times, least + more)));
  return verdicts.size === 1 ? verdicts.has(true) : undefined;
}

/** Whether `owner` is `object`, or stands above it in a map from objects to their parents. */
function isUnder(parents: Map<unknown, unknown>, owner: unknown, object: unknown): boolean {
  return object === owner || (parents.has(object) && isUnder(parents, owner, parents.get(object)));
}

export class Model {
  uses: Use[] = [];
  stubs: Stub[] = [];
  actions: Configured[] = [];
  /** For each substitute that the library made, the one whose call or read first gave it. */
  readonly parents = new Map<unknown, unknown>();
  /** The same, for the placeholders that an unconfigured call gave. */
  readonly callers = new Map<unknown, unknown>();
  #clock = 0;

  record(made: Pick<Use, 'kind' | 'on' | 'after' | 'member'>, args: unknown[], perform: (use: Use) => unknown): Use {
    const began = ++this.#clock;
    const use: Use = { ...made, args: args.map(see), began, ended: began, result: undefined, checked: 'no' };
    this.uses.push(use);
    use.result = perform(use);
    use.ended = ++this.#clock;
    return use;
  }

  /** Stubs that are used up answer first, oldest first. Then the newest standing one does. */
  answerTo(use: Use): number | undefined {
    const stubs = this.stubs.filter(({ on, link }) => on === use.on && matches(link, use));
    const stub = stubs.find(({ left }) => left) ?? stubs.findLast(({ left }) => left === undefined);
    if (stub?.left) stub.left--;
    return stub && stub.answers.length > 1 ? stub.answers.shift() : stub?.answers[0];
  }

  actionsFor(use: Use): Configured[] {
    return this.actions.filter(({ on, link }) => on === use.on && matches(link, use));
  }

  /** Whether it has been called since a call last gave it. If not, a verb on it is taken to end that call's chain. */
  isPlaceholderInUse(object: unknown): boolean {
    const latest = this.uses.findLast(({ on, result }) => on === object || result === object);
    return this.callers.has(object) && latest?.kind === 'call' && latest.result !== object;
  }

  clear(owner: unknown, part: 'uses' | 'stubs' | 'actions'): void {
    const list: { on: unknown }[] = this[part];
    list.splice(0, Infinity, ...list.filter(({ on }) => !isUnder(this.parents, owner, on)));
  }

  received(chain: Chain, times: Times): Verdict {
    const [surely, maybe] = [this.#usesOfLinks(chain, 'surely'), this.#usesOfLinks(chain, 'maybe')];
    const links = surely.map((uses, at) => fitsBetween(times, uses.length, maybe[at]!.length));
    const holds = links.includes(false) ? false : links.includes(undefined) ? undefined : true;
    const matched = surely.flat();
    const isDoubtful = holds && links.length === 1 && !fits(times, matched.length + this.#beside(chain).length);
    return { holds, isDoubtful, matched, mayMatch: links.length > 1 ? maybe.flat() : [] };
  }

  /** Counts the last link alone. */
  receivedAtEnd(chain: Chain, times: Times): Verdict {
    const [surely, maybe] = [this.#usesOfLinks(chain, 'surely').at(-1)!, this.#usesOfLinks(chain, 'maybe').at(-1)!];
    return { holds: fitsBetween(times, surely.length, maybe.length), mayMatch: times === 0 ? [] : maybe };
  }

  /** Each link is a line. The uses that match any line must match the lines one for one, in order. */
  inOrder(chains: readonly Chain[]): Verdict & { readonly lines: readonly Configured[] } {
    const lines: Configured[] = [];
    let after = 0;
    for (const chain of chains) {
      let { on } = chain;
      for (const link of chain.links) {
        const use = this.uses.find((use) => use.began > after && use.on === on && matches(link, use));
        lines.push({ on, link });
        if (!use) return { holds: false, lines };
        [on, after] = [use.result, use.began];
      }
    }
    const matched = this.uses.filter((use) => lines.some(({ on, link }) => use.on === on && matches(link, use)));
    return { holds: matched.length === lines.length, matched, lines };
  }

  nothingElse(owner: unknown): Verdict {
    const uses = this.uses.filter(({ kind, on }) => kind !== 'read' && isUnder(this.parents, owner, on));
    const some = (state: Use['checked']) => uses.some(({ checked }) => checked === state);
    return { holds: some('no') ? false : some('maybe') ? undefined : true };
  }

  /** For each link, the uses that match it and go on from a use of the link before it. */
  #usesOfLinks({ on, links }: Chain, how: 'surely' | 'maybe'): Use[][] {
    const counted: Use[][] = [];
    for (const link of links) {
      const before = counted.at(-1);
      const isReached = (use: Use) => (before ? this.#goesOnFrom(before, use, how) : use.on === on);
      counted.push(this.uses.filter((use) => matches(link, use) && isReached(use)));
    }
    return counted;
  }

  /**
   * Where a call gives the substitute itself, only the next call on it goes on from there. Where other calls gave the
   * same object too, a use surely goes on from the one whose result the code took, and may go on from any.
   */
  #goesOnFrom(calls: readonly Use[], use: Use, how: 'surely' | 'maybe'): boolean {
    const givers = this.uses.filter(({ result, ended }) => result === use.on && ended < use.began);
    const nextAfter = (call: Use) =>
      this.uses.find(({ kind, on, began }) => kind === 'call' && on === call.on && began > call.ended);
    return givers.some((call) => {
      if (!calls.includes(call)) return false;
      if (call.on === use.on) return nextAfter(call) === use;
      return how === 'maybe' || use.after === call || givers.every((giver) => calls.includes(giver));
    });
  }

  /** The unchecked calls that have more arguments than were written, or went to a placeholder of this one's calls. */
  #beside({ on, links: [link] }: Chain): Use[] {
    if (link?.kind !== 'call') return [];
    return this.uses.filter((use) => {
      if (use.checked !== 'no') return false;
      if (use.on === on) return !matches(link, use) && matches({ ...link, takesMore: true }, use);
      return matches(link, use) && isUnder(this.callers, on, use.on);
    });
  }
}
