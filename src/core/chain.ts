import { inside } from '../matching/brand.js';
import type { Call } from './call.js';
import type { CallPattern, ExpectedCall } from './call-pattern.js';
import type { Operation, SubstituteInfo } from './operation.js';

/** What follows a call in a check: the `.json(body)` of `res.received().status(400).json(body)`. */
export interface ExpectedLink {
  /** The chain up to here. */
  readonly before: ExpectedChain;
  /** The properties that lead to the member, then its own key: `['users', 'find']` for `.users.find(1)`. */
  readonly keys: readonly PropertyKey[];
  readonly kind: 'call' | 'assignment';
  readonly pattern: CallPattern;
}

/** A chain is known by its last part. */
export type ExpectedChain = ExpectedCall | ExpectedLink;

/** The first call of a chain, and the links after it. */
export function partsOf(chain: ExpectedChain): [ExpectedCall, ...ExpectedLink[]] {
  return 'before' in chain ? [...partsOf(chain.before), chain] : [chain];
}

/** The substitute that a call gave, if it gave one. */
export function resultOf({ answer }: Call): SubstituteInfo | undefined {
  return inside(answer, 'substitute') as SubstituteInfo | undefined;
}

/** The moment, on the counter, after which a call's result can have been used. */
export function returnOf(call: Call): number {
  return call.returnedAt ?? call.order;
}

/** Files a new operation under the start of its chain, so that a check finds it without a walk over all placeholders. */
export function fileUnderChainStart(operation: Operation): Operation {
  const { owner, key } = operation;
  if (owner.chainStart === owner) return operation;
  const filed = (owner.chainStart.chainedOperations ??= new Map<PropertyKey, Operation[]>());
  if (!filed.get(key)?.push(operation)) filed.set(key, [operation]);
  return operation;
}

/** The operations on the placeholders that this substitute's calls gave, at any depth. `key` narrows them. */
export function operationsDownChains(substitute: SubstituteInfo, key?: PropertyKey): Operation[] {
  const filed = substitute.chainStart.chainedOperations;
  if (!filed) return [];
  const operations = key === undefined ? [...filed.values()].flat() : (filed.get(key) ?? []);
  // Asking for an owner's operations also applies a runner's `clearAllMocks` to it.
  return operations.filter(
    (operation) => isDownChainFrom(substitute, operation.owner) && operation.owner.operations.includes(operation),
  );
}

function isDownChainFrom(start: SubstituteInfo, placeholder: SubstituteInfo): boolean {
  if (placeholder.chainStart === start) return true;
  for (let { origin } = placeholder; origin?.call; origin = origin.owner.origin)
    if (origin.owner === start) return true;
  return false;
}
