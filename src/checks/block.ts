import { ambient, type Block } from '../core/ambient.js';
import { byOrder, type Call } from '../core/call.js';
import { matches, type Line } from '../core/call-spec.js';
import type { Member } from '../core/member.js';
import { SpecIndex, type Indexed } from '../core/spec-index.js';
import { isObject } from '../matching/brand.js';
import { classOf } from '../matching/classes.js';
import { kindOf } from '../matching/kind.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import { asyncBlock, emptyBlock, insideBlock } from '../messages/check-misuse.js';

/** Runs the block of `check`, in which calls to substitutes are noted and not made. */
export function linesOf(block: unknown, check: string, standsFor: Block['standsFor']): Line[] {
  if (ambient.block) throw insideBlock(check);
  if (typeof block !== 'function') {
    throw wrongArgument(check, 'a function that lists calls', block, '() => { connection.open(); }');
  }
  // Refused unrun: what follows its first `await` would be real calls.
  if (Object.prototype.toString.call(block) === '[object AsyncFunction]') throw asyncBlock(check);

  const lines: Line[] = [];
  ambient.block = { lines, standsFor };
  let result: unknown;
  try {
    result = (block as () => unknown)();
  } finally {
    ambient.block = undefined;
  }
  if (isPromise(result) && !lines.some(({ member }) => hasAnswered(member, result))) throw asyncBlock(check);
  if (lines.length === 0) throw emptyBlock(check);
  return lines;
}

/** The received calls that match any of the lines, in the order in which they came. */
export function callsMatching(lines: readonly Line[]): Call[] {
  const indexes = new Map<Member, SpecIndex<Indexed>>();
  for (const [order, { member, spec }] of lines.entries()) {
    let index = indexes.get(member);
    if (!index) indexes.set(member, (index = new SpecIndex()));
    index.add({ spec, order });
  }
  return [...indexes]
    .flatMap(([member, index]) =>
      member.calls.filter((call) => index.candidatesFor(call).some(({ spec }) => matches(spec, call))),
    )
    .sort(byOrder);
}

function isPromise(value: unknown): boolean {
  return isObject(value) && kindOf(value) === 'hidden' && classOf(value).name === 'Promise';
}

/** `() => sub.load()` gives the promise that the stub holds, which does not make the block async. */
function hasAnswered(member: Member, value: unknown): boolean {
  return (
    member.calls.some(({ answer }) => answer === value) ||
    (member.stubs?.entries ?? []).some(({ steps }) => steps.some(({ operands }) => operands[0] === value))
  );
}
