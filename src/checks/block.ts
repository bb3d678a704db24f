import type { Block } from '../core/block.js';
import { byOrder, type Call } from '../core/call.js';
import { matches, type ExpectedCall } from '../core/call-pattern.js';
import type { Operation } from '../core/operation.js';
import { PatternIndex, type Indexed } from '../core/pattern-index.js';
import { recording } from '../core/recording.js';
import { isObject } from '../matching/brand.js';
import { classOf } from '../matching/classes.js';
import { getOrAdd } from '../matching/get-or-add.js';
import { kindOf } from '../matching/kind.js';
import { wrongArgument } from '../messages/misuse/arguments.js';
import { asyncBlock, emptyBlock } from '../messages/misuse/checks.js';
import { raiseDoubtAboutBareReads, raiseDoubtAboutRealCalls } from './doubts/missing-lines.js';
import { refuseLostMatchers } from './lost-matchers.js';
import { refuseInBlock } from './verdict.js';

/** Runs a block, in which calls to substitutes are noted and not made. `check` names its check in messages. */
export function runBlock(block: unknown, check: string, standsFor: Block['standsFor']): Block {
  refuseInBlock(check);
  if (typeof block !== 'function') {
    throw wrongArgument(check, 'a function that lists calls', block, '() => { connection.open(); }');
  }
  // It must not even start, since what follows its first `await` would be real calls.
  if (Object.prototype.toString.call(block) === '[object AsyncFunction]') throw asyncBlock(check);

  const written: Block = {
    lines: [],
    standsFor,
    links: [],
    realCalls: [],
    placeholdersRead: new Set(),
    positions: new Map(),
  };
  recording.block = written;
  let result: unknown;
  try {
    result = (block as () => unknown)();
  } finally {
    recording.block = undefined;
  }
  const { lines, links } = written;
  if (isPromise(result) && !lines.some(({ operation }) => hasAnswered(operation, result))) throw asyncBlock(check);
  if (lines.length === 0) throw emptyBlock(check);
  for (const { operation, pattern } of lines) refuseLostMatchers(pattern, operation.log);
  for (const { pattern } of links) refuseLostMatchers(pattern);
  raiseDoubtAboutRealCalls(written);
  raiseDoubtAboutBareReads(written);
  return written;
}

/** The received calls that match any of the lines, in the order in which they came. */
export function callsMatching(lines: readonly ExpectedCall[]): Call[] {
  const indexes = new Map<Operation, PatternIndex<Indexed>>();
  for (const [order, { operation, pattern }] of lines.entries()) {
    getOrAdd(indexes, operation, () => new PatternIndex()).add({ pattern, order });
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
