import type { Call } from '../../core/call.js';
import { operationsDownChains, resultOf, returnOf, type ExpectedChain } from '../../core/chain.js';
import { callsOn } from '../../core/log.js';
import type { Operation, SubstituteInfo } from '../../core/operation.js';
import { printArguments, printCall, printSubstitute, printUse } from './call.js';
import { printAccess } from './origin.js';

/** How many calls are shown before and after the one that a line is about. */
const MAX_NEIGHBOURS = 6;

/** `res.status(400).json(body)`. `check`, such as `.received()`, is put after the substitute. */
export function printExpectedChain(
  chain: ExpectedChain,
  check = '',
  lastArguments = printArguments(chain.pattern),
): string {
  if ('before' in chain) {
    const path = chain.keys.map(printAccess).join('');
    return `${printExpectedChain(chain.before, check)}${path}${printUse(chain.kind, lastArguments)}`;
  }
  const { owner, key, kind } = chain.operation;
  return `${printSubstitute(owner)}${check}${printAccess(key)}${printUse(kind, lastArguments)}`;
}

/** Works out which received calls were chained to which, so that a message can show each chain whole. */
export class ReceivedChains {
  /** The calls on the substitute, on the placeholders that its calls gave, and on `others`. */
  readonly calls: readonly Call[];
  private readonly previous = new Map<Call, Call>();
  private readonly next = new Map<Call, Call>();

  constructor(substitute: SubstituteInfo, others: readonly Operation[] = []) {
    const owners = new Set([substitute, ...others.map(({ owner }) => owner)]);
    this.calls = callsOn(
      new Set([...owners].flatMap((owner) => [...owner.operations, ...operationsDownChains(owner)])),
    );
    const lastGivers = new Map<SubstituteInfo | undefined, Call>();
    let last: Call | undefined;
    for (const call of this.calls) {
      // What real code calls while it answers is no part of its caller's chain.
      if (last && call.order <= returnOf(last)) continue;
      const giver = lastGivers.get(call.operation.owner);
      if (giver && (giver.operation.owner !== call.operation.owner || (giver === last && this.goesOn(giver, call)))) {
        this.previous.set(call, giver);
        if (!this.next.has(giver)) this.next.set(giver, call);
      }
      lastGivers.set(resultOf(call), (last = call));
    }
  }

  /** The last call of each chain, and each call that stands alone. */
  get ends(): Call[] {
    return this.calls.filter((call) => !this.next.has(call));
  }

  /** The call with those that led to it, and with the names of those that followed: `res.status(*201*).json(…)`. */
  print(call: Call, starred?: readonly number[]): string {
    const [first = call, ...rest] = [...neighbours(call, this.previous).reverse(), call];
    const starsOf = (other: Call): readonly number[] | undefined => (other === call ? starred : undefined);
    return [
      printCall(first.operation, first, starsOf(first)),
      ...rest.map((link) => printLink(link, printArguments(link, starsOf(link)))),
      ...neighbours(call, this.next).map((link) => printLink(link, link.args.length > 0 ? '…' : '')),
    ].join('');
  }

  /** On a substitute that gives itself, a chain is taken to end where one of its members is called again. */
  private goesOn(giver: Call, call: Call): boolean {
    const earlier = [giver, ...neighbours(giver, this.previous)];
    return (
      call.operation.kind === 'call' &&
      earlier.length < MAX_NEIGHBOURS &&
      !earlier.some(({ operation }) => operation === call.operation)
    );
  }
}

function neighbours(call: Call, direction: ReadonlyMap<Call, Call>): Call[] {
  const found: Call[] = [];
  for (let other = direction.get(call); other && found.length < MAX_NEIGHBOURS; other = direction.get(other))
    found.push(other);
  return found;
}

function printLink({ operation: { key, kind } }: Call, printedArguments: string): string {
  return `${printAccess(key)}${printUse(kind, printedArguments)}`;
}

/** `.status(…).json(…)` for a call of `json` on what `start.status(500)` gave. `args` stands for all the arguments. */
export function printPathDown(start: SubstituteInfo, call: Call, args: string): string {
  const keys = keysDown(start, call).slice(0, MAX_NEIGHBOURS);
  return `${keys.map((key) => `${printAccess(key)}(${args})`).join('')}${printLink(call, args)}`;
}

/** The members whose calls led from `start` to the placeholder that got this call. */
export function keysDown(start: SubstituteInfo, call: Call): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let { owner } = call.operation; owner !== start && owner.origin; { owner } = owner.origin)
    keys.push(owner.origin.key);
  return keys.reverse();
}
