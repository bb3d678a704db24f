import { newCall, noteAnswer, type Call } from '../../core/call.js';
import { patternOf } from '../../core/call-pattern.js';
import { record } from '../../core/log.js';
import type { Operation } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { configuredAnswerTo, UNANSWERED, type Context } from '../../core/stubs.js';
import { CALL_BUDGET, SEARCH_ONLY, snapshotOf, type Snapshot } from '../../matching/snapshot/snapshot.js';
import { siteOf, type EntryPoint } from '../../messages/user-stack.js';
import { defaultAnswerTo } from '../answers/defaults.js';
import { configureWithMatchers } from '../configure/short-form.js';
import type { Member } from '../model/member.js';
import type { SubstituteState } from '../model/state.js';
import { addLine } from '../received/block-lines.js';

/** Everything that can happen to `sub.f(…)`, in order. */
export function handleCall(member: Member, args: unknown[], context: Context, entry: EntryPoint): unknown {
  const snapshot = snapshotFor(member, args);

  // Inside `Received.inOrder(() => …)`, it names a call that is expected.
  if (recording.block) return addLine(recording.block, member, patternOf(args, snapshot));

  // Only a test passes a matcher, so a verb is about to follow.
  if (snapshot?.matchers.length) return configureWithMatchers(member, patternOf(args, snapshot));

  return answerCall(member, recordCall(member.call, args, snapshot, entry), context, entry);
}

/** Answers a call that has been recorded. An extension, such as the option `spies`, looks on. */
export function answerCall(member: Member, call: Call, context: Context, entry: EntryPoint): unknown {
  const { extension } = member.owner;
  if (!extension) return answerTo(member, call, context, entry);
  return extension.around(member, call, context, answerTo.bind(undefined, member, call, context, entry));
}

function answerTo(member: Member, call: Call, context: Context, entry: EntryPoint): unknown {
  const answer = configuredAnswerTo(call, context);
  return noteAnswer(call, answer === UNANSWERED ? defaultAnswerTo(member, call, context, entry) : answer);
}

/** Copies the arguments, and finds the matchers among them. */
export function snapshotFor({ owner }: Pick<Member, 'owner'>, args: readonly unknown[]): Snapshot | undefined {
  return snapshotOf(args, owner.options.snapshotArguments === false ? SEARCH_ONLY : CALL_BUDGET);
}

export function recordCall(
  operation: Operation,
  args: unknown[],
  snapshot: Snapshot | undefined,
  entry: EntryPoint,
): Call {
  const call = callOf(operation, args, snapshot);
  if (operation.owner.options.callSites) call.site = siteOf(entry);
  record(call);
  return call;
}

/** A call that is in no log yet. */
export function callOf(operation: Operation, args: unknown[], snapshot: Snapshot | undefined): Call {
  const call = newCall(operation, args, snapshot);
  if ((operation.owner as SubstituteState).typeInfo) noteDeclaredArguments(call);
  return call;
}

function noteDeclaredArguments(call: Call): void {
  const { operation, args } = call;
  const owner = operation.owner as SubstituteState;
  const arity = operation.kind === 'call' ? owner.typeInfo?.arityOf(operation.key) : undefined;
  if (arity === undefined || args.length <= arity) return;
  const declared = args.slice(0, arity);
  call.declared = { args: declared, snapshot: snapshotFor({ owner }, declared) };
}
