import { byOrder, type Call } from '../core/call.js';
import { matches, type ExpectedCall } from '../core/call-pattern.js';
import type { ExpectedLink } from '../core/chain.js';
import type { Operation, SubstituteInfo } from '../core/operation.js';
import { PatternIndex, type Indexed } from '../core/pattern-index.js';
import { isObject } from '../matching/brand.js';
import { classOf } from '../matching/classes.js';
import { kindOf } from '../matching/kind.js';
import type { UsageError } from '../messages/errors.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { asyncBlock, emptyBlock, insideBlock } from '../messages/misuse/checks.js';
import type { UserLine } from '../messages/user-stack.js';
import { shared } from '../shared-state.js';
import { raiseDoubtAboutBareReads, raiseDoubtAboutRealCalls } from './doubts/missing-lines.js';
import { refuseLostMatchers } from './lost-matchers.js';

/** The function given to `Received.inOrder` or its kin. Each call that it makes on a substitute is one line. */
export interface Block {
  readonly lines: ExpectedCall[];
  /** Whether a line stands for one received call, as in `inOrder`, for every call that matches it, or for none. */
  readonly standsFor: 'one' | 'every' | 'none';
  /** In the block of `Received.never`, what follows a call is no line of its own, but a link of that call's chain. */
  readonly links: ExpectedLink[];
  readonly realCalls: RealCall[];
  /** The placeholders that reads gave. One that is then put to no use was a line that lacks its parentheses. */
  readonly placeholdersRead: Set<SubstituteInfo>;
  /** Where a line stands for one call: how far into each log the lines so far have come. */
  readonly positions: Map<Operation, number>;
}

/** A call in a block that went to a real object, and so is no line. */
export interface RealCall {
  /** The substitute that gave the object. */
  readonly owner: SubstituteInfo;
  readonly result: unknown;
  readonly line: UserLine;
  refusal(): UsageError;
}

/** Runs a block, in which calls to substitutes are noted and not made. `check` names its check in messages. */
export function runBlock(block: unknown, check: string, standsFor: Block['standsFor']): Block {
  if (shared.block) throw insideBlock(check);
  if (typeof block !== 'function') {
    throw wrongArgument(check, 'a function that lists calls', block, '() => { connection.open(); }');
  }
  // It must not even start, since what follows its first `await` would be real calls.
  if (Object.prototype.toString.call(block) === '[object AsyncFunction]') throw asyncBlock(check);

  const lines: ExpectedCall[] = [];
  const written: Block = {
    lines,
    standsFor,
    links: [],
    realCalls: [],
    placeholdersRead: new Set(),
    positions: new Map(),
  };
  shared.block = written;
  let result: unknown;
  try {
    result = (block as () => unknown)();
  } finally {
    shared.block = undefined;
  }
  if (isPromise(result) && !lines.some(({ operation }) => hasAnswered(operation, result))) throw asyncBlock(check);
  if (lines.length === 0) throw emptyBlock(check);
  for (const { operation, pattern } of lines) refuseLostMatchers(pattern, operation.log);
  for (const { pattern } of written.links) refuseLostMatchers(pattern);
  raiseDoubtAboutRealCalls(written);
  raiseDoubtAboutBareReads(written);
  return written;
}

/** The received calls that match any of the lines, in the order in which they came. */
export function callsMatching(lines: readonly ExpectedCall[]): Call[] {
  const indexes = new Map<Operation, PatternIndex<Indexed>>();
  for (const [order, { operation, pattern }] of lines.entries()) {
    let index = indexes.get(operation);
    if (!index) indexes.set(operation, (index = new PatternIndex()));
    index.add({ pattern, order });
  }
  const matching = [...indexes].flatMap(([operation, index]) =>
    operation.log.filter((call) => index.candidatesFor(call).some(({ pattern }) => matches(pattern, call))),
  );
  return [...new Set(matching)].sort(byOrder);
}

function isPromise(value: unknown): boolean {
  return isObject(value) && kindOf(value) === 'opaque' && classOf(value).name === 'Promise';
}

/** `() => sub.load()` gives the promise that the stub holds, which does not make the block async. */
function hasAnswered(operation: Operation, value: unknown): boolean {
  return (
    operation.log.some(({ answer }) => answer === value) ||
    (operation.stubs?.entries ?? []).some(({ steps }) => steps.some(({ operands }) => operands[0] === value))
  );
}
