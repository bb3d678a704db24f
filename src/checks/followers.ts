import { byOrder, type Call } from '../core/call.js';
import { resultOf, returnOf } from '../core/chain.js';
import { callsOn } from '../core/log.js';
import type { Operation, OperationKind, SubstituteInfo } from '../core/operation.js';

// Which calls were made on what a certain call gave? That is plain where each call gives a substitute of its own.
// It takes more care where several calls give the same one. In `res.status(400).json(body)`, the calls that match
// `status(400)` are the leaders, and the calls of `json` on their results are the followers.

/** Calls, sorted by how sure it is that they belong to a chain. */
export interface Attributed {
  /** They were made on what the chain's previous call gave. */
  readonly sure: readonly Call[];
  /** They went to a substitute that other calls gave too, and the order of the calls does not settle it. */
  readonly unsure: readonly Call[];
}

export interface Followers extends Attributed {
  /** Where a leader gave its own substitute, as a builder does: the followers that did not come straight after it. */
  readonly later: readonly Call[];
  /** The operations that were looked at. */
  readonly operations: readonly Operation[];
}

/** The calls of one member on what the `leaders` gave. `operationOn` finds that member on each result. */
export function followersOf(leaders: readonly Call[], operationOn: (result: SubstituteInfo) => Operation): Followers {
  const isLeader = new Set(leaders);
  const parts = [...giversOfResults(leaders)].map(([result, givers]) => {
    const operation = operationOn(result);
    const own = givers.filter((call) => isLeader.has(call));
    const isFluent = operation.owner === result && own.every((call) => call.operation.owner === result);
    return { operation, ...(isFluent ? nextAfterEach(own, operation) : onSharedResult(givers, isLeader, operation)) };
  });
  return {
    sure: parts.flatMap(({ sure }) => sure).sort(byOrder),
    unsure: parts.flatMap(({ unsure }) => unsure).sort(byOrder),
    later: parts.flatMap(({ later }) => later).sort(byOrder),
    operations: parts.map(({ operation }) => operation),
  };
}

/** The calls of this key on the leaders' own substitutes, as after `res.status(500);` in a statement of its own. */
export function nextOnOwnersOf(leaders: readonly Call[], key: PropertyKey, kind: OperationKind): Call[] {
  const byOwner = new Map<SubstituteInfo, Call[]>();
  for (const call of leaders) {
    const [{ owner }, result] = [call.operation, resultOf(call)];
    const couldBeItself = result?.origin?.owner === owner && !result.differsInTypeFrom(owner, key);
    if (couldBeItself && !byOwner.get(owner)?.push(call)) byOwner.set(owner, [call]);
  }
  return [...byOwner].flatMap(([owner, calls]) => {
    const operation = owner.operations.find((other) => other.key === key && other.kind === kind);
    const { sure = [], later = [] } = operation ? nextAfterEach(calls, operation) : {};
    return [...sure, ...later];
  });
}

type Part = Omit<Followers, 'operations'>;

/** For each substitute that a leader gave: all the calls on the leaders' substitutes that gave it. */
function giversOfResults(leaders: readonly Call[]): Map<SubstituteInfo, Call[]> {
  const givers = new Map<SubstituteInfo | undefined, Call[]>(leaders.map((call) => [resultOf(call), []]));
  givers.delete(undefined);
  const owners = new Set(leaders.map(({ operation }) => operation.owner));
  const calls = new Set([...leaders, ...callsOn([...owners].flatMap(({ operations }) => operations))]);
  for (const call of [...calls].sort(byReturn)) givers.get(resultOf(call))?.push(call);
  return givers as Map<SubstituteInfo, Call[]>;
}

/** In `res.status(400).json(a)`, where `status` gives `res` itself, `json` follows because it came next on `res`. */
function nextAfterEach(leaders: readonly Call[], operation: Operation): Part {
  const rivals = operation.owner.operations.filter(({ kind }) => kind === 'call' || kind === operation.kind);
  const calls = callsOn(rivals);
  const [sure, later, log] = [new Set<Call>(), new Set<Call>(), new Set(operation.log)];
  let position = 0;
  for (const leader of leaders) {
    while (position < calls.length && (calls[position] as Call).order <= returnOf(leader)) position++;
    // A chain is taken to end where the member that began it is called again.
    for (let at = position, call = calls[at]; call; call = calls[++at]) {
      if (log.has(call)) (at === position ? sure : later).add(call);
      if (call.operation === leader.operation) break;
    }
  }
  return { sure: [...sure], unsure: [], later: [...later].filter((call) => !sure.has(call)) };
}

/**
 * Where `table('a')` and `table('b')` give the same substitute, a call on it belongs to whichever came last. That is not
 * sure if the code may have kept an earlier result: one that it had not used yet, or for any call but the first.
 */
function onSharedResult(givers: readonly Call[], isLeader: ReadonlySet<Call>, operation: Operation): Part {
  const result = resultOf(givers[0] as Call) as SubstituteInfo;
  const uses = [...new Set([...callsOn(result.operations), ...operation.log])].sort(byOrder);
  const log = new Set(operation.log);
  const [sure, unsure]: [Call[], Call[]] = [[], []];
  // Each of these holds `true` for a leader, and `false` for any other giver.
  const [seen, leftUnused] = [new Set<boolean>(), new Set<boolean>()];
  let latest: boolean | undefined;
  let isFresh = false;
  let position = 0;

  for (const call of uses) {
    for (let giver = givers[position]; giver && returnOf(giver) < call.order; giver = givers[++position]) {
      if (isFresh) leftUnused.add(latest as boolean);
      seen.add((latest = isLeader.has(giver)));
      isFresh = true;
    }
    if (log.has(call) && seen.has(true)) {
      if (latest) (leftUnused.has(false) ? unsure : sure).push(call);
      else if (!isFresh || leftUnused.has(true)) unsure.push(call);
    }
    isFresh = false;
  }
  return { sure, unsure, later: [] };
}

function byReturn(one: Call, other: Call): number {
  return returnOf(one) - returnOf(other);
}
