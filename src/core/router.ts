import type { Hit } from '../matching/matcher.js';
import { ambient } from './ambient.js';
import type { Call } from './call.js';
import { hitsOf } from './call-spec.js';
import { newestStubFor, nextStep, type Action, type Context, type Stub } from './stub.js';

/** What `route` gives when nothing was configured, so that the default answers. */
export const UNANSWERED = Symbol.for('tsubstitute.unanswered');

/** An answer that `Arg.invokeAndReturn` gave, which ranks among the stubs by when it was configured. */
interface ActionAnswer {
  readonly order: number;
  readonly value: unknown;
}

/** The way of a recorded call: every matching action, oldest first; then the newest matching stub. */
export function route(call: Call, context: Context): unknown {
  if (call.member.actions !== undefined) return routeThroughActions(call, context);
  return answerFrom(newestStubFor(call.member, call), call, context);
}

function routeThroughActions(call: Call, context: Context): unknown {
  const fromAction = runActions(call);
  const stub = newestStubFor(call.member, call);
  if (fromAction !== undefined && fromAction.order > (stub?.order ?? 0)) return fromAction.value;
  return answerFrom(stub, call, context);
}

function answerFrom(stub: Stub | undefined, call: Call, context: Context): unknown {
  if (stub === undefined) return UNANSWERED;
  const step = nextStep(stub);
  if (!ambient.muted) {
    stub.uses++;
    call.answeredBy = stub;
  }
  return step.answer(call, context);
}

export function runActions(call: Call): ActionAnswer | undefined {
  const { actions } = call.member;
  return actions !== undefined && !ambient.muted ? runMatching(actions.candidatesFor(call), call) : undefined;
}

function runMatching(candidates: readonly Action[], call: Call): ActionAnswer | undefined {
  // All are matched before any runs, since one may add actions or change the arguments.
  const matching = candidates.flatMap((action) => {
    const hits = hitsOf(action.spec, call);
    return hits ? [{ action, hits }] : [];
  });

  let answer: ActionAnswer | undefined;
  for (const { action, hits } of matching) {
    if (action.run) {
      action.run(...call.args);
      continue;
    }
    const value = act(hits, call);
    if (value !== UNANSWERED) answer = { order: action.order, value };
  }
  return answer;
}

/** Runs each matcher's action once for this call, however many stubs and checks hold that matcher. */
export function act(hits: readonly Hit[], call: Call): unknown {
  const fresh = hits.filter(({ matcher }) => !matcher.actedOn?.has(call));
  let answer: unknown = UNANSWERED;
  for (const { matcher, argument } of fresh) {
    matcher.actedOn?.add(call);
    const result = matcher.act?.(argument, call);
    if (matcher.name === 'invokeAndReturn') answer = result;
  }
  return answer;
}
