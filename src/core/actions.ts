import type { UserFunction } from '../matching/functions.js';
import type { MatcherAction } from '../matching/matchers/matcher.js';
import type { Call } from './call.js';
import { matcherActionsFor, matches, type CallPattern } from './call-pattern.js';
import { counter } from './counter.js';
import type { Operation } from './operation.js';
import { PatternIndex, type Indexed } from './pattern-index.js';
import { recording } from './recording.js';

/** A call pattern with a side effect, which runs on every matching call. */
export interface Action extends Indexed {
  /** The function given to `.does(…)`. Without one, the effect is that of the pattern's matchers, such as `Arg.do`. */
  readonly run: UserFunction | undefined;
}

/** What `Arg.invokeAndReturn` or `invokeOnAndReturn` answered, and the order of the action that holds it. */
interface ActionAnswer {
  readonly order: number;
  readonly value: unknown;
}

export function addAction(operation: Operation, pattern: CallPattern, run?: Action['run']): void {
  (operation.actions ??= new PatternIndex()).add({ pattern, order: ++counter.value, run });
}

export function hasActionFor(call: Call): boolean {
  return call.operation.actions?.candidatesFor(call).some(({ pattern }) => matches(pattern, call)) ?? false;
}

/** Runs every action that matches the call, oldest first. */
export function runActions(call: Call): ActionAnswer | undefined {
  const { actions } = call.operation;
  if (!actions || recording.isPaused) return undefined;

  let answer: ActionAnswer | undefined;
  for (const { action, matcherActions } of matchAll(actions, call)) {
    action.run?.(...call.args);
    const returned = action.run ? undefined : runMatcherActions(matcherActions, call);
    if (returned) answer = { order: action.order, value: returned.value };
  }
  return answer;
}

/** Runs each matcher's action once for this call, however many stubs and checks hold that matcher. */
export function runMatcherActions(
  matcherActions: readonly MatcherAction[],
  call: Call,
): { value: unknown } | undefined {
  let returned: { value: unknown } | undefined;
  for (const { matcher, argument } of matcherActions.filter((each) => !each.matcher.actedOn?.has(call))) {
    matcher.actedOn?.add(call);
    const value = matcher.act?.(argument, call);
    if (matcher.name === 'invokeAndReturn' || matcher.name === 'invokeOnAndReturn') returned = { value };
  }
  return returned;
}

/** All are matched before any runs, since one may add actions or change the arguments. */
function matchAll(
  actions: PatternIndex<Action>,
  call: Call,
): { action: Action; matcherActions: readonly MatcherAction[] }[] {
  return actions.candidatesFor(call).flatMap((action) => {
    const matcherActions = matcherActionsFor(action.pattern, call);
    return matcherActions ? [{ action, matcherActions }] : [];
  });
}
