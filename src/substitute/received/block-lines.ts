import { runBlock } from '../../checks/block.js';
import { callsThatMatch } from '../../checks/count.js';
import type { Block } from '../../core/block.js';
import type { Call } from '../../core/call.js';
import { matches, type CallPattern, type ExpectedCall } from '../../core/call-pattern.js';
import { stubFor, UNANSWERED } from '../../core/stubs.js';
import { BRAND, INSIDE, isObject } from '../../matching/brand.js';
import { anyOf } from '../../matching/matchers/matchers.js';
import { ambiguousChain } from '../../messages/misuse/checks.js';
import { printCall } from '../../messages/print/call.js';
import { withStackFrom, type EntryPoint } from '../../messages/user-stack.js';
import { constantAnswerOf } from '../model/held-value.js';
import type { Member } from '../model/member.js';
import { isToolSymbol } from '../model/names/probes.js';
import { callPlaceholderOf } from '../model/placeholders.js';
import { stateOf, type SubstituteState } from '../model/state.js';
import { View, viewWith } from '../view/view.js';
import { guardedObject } from './block-guards.js';
import { linkNoter } from './chain-check.js';
import { refuseSharedPlaceholder } from './checked-member.js';
import { linkViewOf } from './link-view.js';

/** The lines of a block. A line on a placeholder that mixes the calls of several chains is refused. */
export function checkableLinesOf(block: unknown, check: string, standsFor: Block['standsFor']): ExpectedCall[] {
  const { lines } = runBlock(block, check, standsFor);
  for (const owner of new Set(lines.map(({ operation }) => operation.owner)))
    refuseSharedPlaceholder(owner as SubstituteState);
  return lines;
}

/** Notes a call in a block. Nothing runs there, so it gives what the received call gave, and a chain can go on from that. */
export function addLine(block: Block, member: Member, pattern: CallPattern): unknown {
  const line = { operation: member.call, pattern };
  block.lines.push(line);
  if (block.standsFor === 'none') return linkViewOf(linkNoter(block, line));

  const calls = block.standsFor === 'every' ? callsThatMatch(line) : [nextCallFor(block, line)];
  const reached = new Set(calls.map((call) => call?.answer).filter(stateOf));
  if (reached.size > 1) return viewWith(new AmbiguousChain(line, reached));

  const answer = calls[0]?.answer === undefined ? stubbedAnswerTo(line) : calls[0].answer;
  if (answer === UNANSWERED) return callPlaceholderOf(member, pattern).substitute;
  // The methods of a stub's object may run here. Those of an object from real code may not, as they could change things.
  const mayRun = calls[0]?.answer === undefined || calls[0].answeredBy !== undefined;
  const guarded = guardedObject(answer, () => printCall(line.operation, pattern), member.owner, mayRun);
  const isSafe = mayRun || guarded !== answer || !isObject(answer) || stateOf(answer);
  return isSafe ? guarded : callPlaceholderOf(member, pattern).substitute;
}

function stubbedAnswerTo({ operation, pattern }: ExpectedCall): unknown {
  const stub = stubFor(operation, pattern);
  return stub ? constantAnswerOf(stub) : UNANSWERED;
}

/** Lines stand for calls in their order, so one pass over each log serves the whole block. */
function nextCallFor({ positions }: Block, { operation, pattern }: ExpectedCall): Call | undefined {
  let position = positions.get(operation) ?? 0;
  let call = operation.log[position];
  while (call && !matches(pattern, call)) call = operation.log[++position];
  positions.set(operation, position + 1);
  return call;
}

/**
 * What `view.row(Arg.any())` gives inside a block, if the matching calls gave several substitutes. Going on with
 * `.paint()` would check only one of them, so that is refused. As an argument it matches any of them.
 */
class AmbiguousChain extends View {
  constructor(
    private readonly line: ExpectedCall,
    private readonly substitutes: ReadonlySet<unknown>,
  ) {
    super();
  }

  get(_: object, key: string | symbol): unknown {
    if (key === BRAND) return 'matcher';
    if (key === INSIDE) return anyOf([...this.substitutes]);
    return isToolSymbol(key) ? undefined : this.refuse(this.get);
  }

  set(): never {
    return this.refuse(this.set);
  }

  protected call(_: unknown[], entry: EntryPoint): never {
    return this.refuse(entry);
  }

  private refuse(entry: EntryPoint): never {
    throw withStackFrom(ambiguousChain(this.line), entry);
  }
}
