import { printTaskKind } from '../../messages/print/task.js';
import { ControlRun } from '../controls/control-run.js';
import { whenSettled } from '../controls/stop-condition.js';
import { newHost } from '../factories.js';
import type { Task } from '../queue/task.js';
import type { SchedulerSubstitute } from '../scheduler/scheduler-types.js';

export type Body = (scheduler: SchedulerSubstitute) => unknown;

/** A task that could come next. */
export interface Candidate {
  readonly task: Task;
  /** How it was queued, without the arguments, which may hold a fresh id or the time of day. */
  readonly kind: string;
  /** The task that ran just before it was first seen, and so is taken to have caused it. */
  readonly parent: Candidate | undefined;
  /** Its place among the candidates that were first seen together. */
  readonly sibling: number;
}

/** One task of a run. The candidates are in the natural order, the one that a scheduler takes without `explore`. */
interface Turn {
  readonly candidates: readonly Candidate[];
  readonly choice: number;
}

/** Gives the position of the candidate to run. It is asked at every turn, even where there is only one. */
export type Strategy = (candidates: readonly Candidate[]) => number;

export type Ending =
  | { readonly kind: 'passed' }
  | { readonly kind: 'failed' | 'endless'; readonly error: unknown }
  | { readonly kind: 'stuck'; readonly queued: readonly Task[] };

export interface Run {
  readonly turns: readonly Turn[];
  readonly ending: Ending;
  /** Whether it had to wait for a real timer or real I/O. */
  readonly usedRealTime: boolean;
  /** Whether such a wait came after its first task. Replies queued after it were never tried before that task. */
  readonly waitedMidway: boolean;
}

/** Runs the body once, on a scheduler of its own. */
export async function runOnce(body: Body, strategy: Strategy, timeout: number): Promise<Run> {
  const host = newHost('scheduler');
  const controlRun = new ControlRun(host, undefined);
  const turns: Turn[] = [];
  host.queue.chooseTask = chooser(strategy, turns);
  let waitedBeforeProgress = 0;
  let waitedAtStart = 0;

  const ending = await controlRun.during(async (): Promise<Ending> => {
    try {
      const condition = whenSettled(body(host.state.substitute as SchedulerSubstitute));
      await controlRun.settle();
      const isDone = (): boolean => {
        if (turns.length === 0) waitedAtStart = controlRun.waited;
        if (condition.isMet() || controlRun.taskCounter.hasNext(Infinity)) waitedBeforeProgress = controlRun.waited;
        return condition.isMet();
      };
      if (!(await controlRun.until(isDone, timeout))) return { kind: 'stuck', queued: host.queue.tasks };
      condition.outcome();
      return { kind: 'passed' };
    } catch (error) {
      return { kind: controlRun.taskCounter.isAtLimit ? 'endless' : 'failed', error };
    } finally {
      for (const teardown of host.queue.teardowns) teardown();
      host.queue.chooseTask = undefined;
    }
  });
  return { turns, ending, usedRealTime: waitedBeforeProgress > 0, waitedMidway: waitedBeforeProgress > waitedAtStart };
}

export function errorOf(ending: Ending | undefined): unknown {
  return ending && 'error' in ending ? ending.error : undefined;
}

export function chosenIn({ candidates, choice }: Turn): Candidate {
  return candidates[choice] as Candidate;
}

/** The turns at which there was something to choose. */
export function turnsWithChoice({ turns }: Run): Turn[] {
  return turns.filter(({ candidates }) => candidates.length > 1);
}

/** Gives a queue's `chooseTask`, which asks `strategy` and notes each choice in `turns`. */
function chooser(strategy: Strategy, turns: Turn[]): (tasks: readonly Task[]) => Task {
  const seen = new Map<Task, Candidate>();
  let parent: Candidate | undefined;
  return (tasks) => {
    for (const [sibling, task] of tasks.filter((task) => !seen.has(task)).entries()) {
      seen.set(task, { task, kind: printTaskKind(task), parent, sibling });
    }
    const candidates = tasks.map((task) => seen.get(task) as Candidate);
    const turn = { candidates, choice: strategy(candidates) };
    turns.push(turn);
    parent = chosenIn(turn);
    return parent.task;
  };
}
