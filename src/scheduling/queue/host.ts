import { TimedPromise } from '../../checks/waiting/timed-promise.js';
import type { Call } from '../../core/call.js';
import { counter } from '../../core/counter.js';
import { aborted } from '../../messages/failures/scheduling.js';
import type { TaskLabel } from '../../messages/print/task.js';
import type { SubstituteState } from '../../substitute/model/state.js';
import type { TaskHost } from '../../substitute/model/task-host.js';
import type { HostSettings } from '../options.js';
import { Heap } from './heap.js';
import { ImmediateMode } from './immediate-mode.js';
import type { Priority } from './priorities.js';
import type { Queue } from './queue.js';
import { byPriority, canRun, firstToRun, rankOf, type Task } from './task.js';

/**
 * A host is a scheduler or a dispatcher: something that takes work and runs it later. This class is the part that the
 * two have in common. Several hosts can share one `Queue`, and so one clock.
 */
export class Host implements TaskHost {
  /** The substitute that the test holds for this host. It is set right after the host is made. */
  state!: SubstituteState;
  /** Set by a dispatcher's `shutdown()`. From then on, new tasks are dropped. */
  hasShutDown = false;
  readonly queue: Queue;
  /** How many tasks one call of a control, such as `runUntilIdle()`, may run. */
  readonly stepLimit: number;
  /** This host's tasks that are due, apart from replies. */
  readonly work = new Heap(byPriority);
  /** The due tasks that settle a `.via()` promise. They are kept apart, because `explore` reorders only these. */
  readonly replies = new Heap(byPriority);
  /** Present with the option `mode: 'immediate'`. */
  private readonly immediateMode: ImmediateMode | undefined;

  constructor(
    readonly isDispatcher: boolean,
    { queue, stepLimit, mode }: HostSettings,
  ) {
    this.queue = queue;
    this.stepLimit = stepLimit;
    this.immediateMode = mode === 'immediate' ? new ImmediateMode(this) : undefined;
    queue.hosts.push(this);
  }

  get firstDue(): Task | undefined {
    return firstToRun([this.work.first, this.replies.first]);
  }

  /** Makes a task without queueing it. */
  task(label: TaskLabel, delay: number, run: () => void, priority: Priority = this.usualPriority): Task {
    const dueAt = this.queue.now + delay;
    const age = ++counter.value;
    const rank = rankOf(priority, label);
    const timersInARow = delay > 0 ? 0 : (this.queue.controlRun?.taskCounter.last?.timersInARow ?? 0);
    return { host: this, label, dueAt, age, priority, rank, run, timersInARow, onDropped: undefined, position: 0 };
  }

  /** Queues a task. Immediate mode runs it now, unless it `repeats` the running task, which must return first. */
  submit(task: Task, repeats = false): void {
    if (this.hasShutDown) return task.onDropped?.();
    this.queue.add(task);
    if (task.dueAt <= this.queue.now && canRun(task)) this.immediateMode?.run(task, repeats);
  }

  /** Does nothing to a task that has left the queue. */
  reprioritize(task: Task, priority: Priority): void {
    if (!this.queue.remove(task)) return;
    task.priority = priority;
    task.rank = rankOf(priority, task.label);
    this.submit(task);
  }

  shutDown(): void {
    this.hasShutDown = true;
    for (const task of this.queue.tasks.filter(({ host }) => host === this)) {
      this.queue.remove(task);
      task.onDropped?.();
    }
  }

  /** For work whose result nobody awaits. If it rejects, the running control throws, or else it is unhandled. */
  reportRejectionOf(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.catch((error: unknown) => {
      if (!this.queue.controlRun) throw error;
      this.queue.controlRun.fail(error);
    });
  }

  queueSettlement(call: Call, delay: number, settle: () => void): void {
    this.submit(this.task({ call }, delay, settle));
  }

  queueWork(run: () => unknown, passed: object): void {
    this.submit(this.task({ api: 'Arg.invokeOn', operand: passed }, 0, () => this.reportRejectionOf(run())));
  }

  queueWorkForResult(run: () => unknown, passed: object): Promise<unknown> {
    const result = new TimedPromise();
    const task = this.task({ api: 'Arg.invokeOnAndReturn', operand: passed }, 0, () => {
      try {
        result.settle('resolved', run());
      } catch (error) {
        result.settle('rejected', error);
      }
    });
    task.onDropped = () => {
      // As for a dispatcher's own operations, an abort never counts as an unhandled rejection.
      result.promise.catch(() => {});
      result.settle('rejected', aborted(task, 'shutdown'));
    };
    this.submit(task);
    return result.promise;
  }

  private get usualPriority(): Priority {
    return this.isDispatcher ? 'normal' : 'user-visible';
  }
}
