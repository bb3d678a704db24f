import { aborted, noAccess } from '../../messages/failures/scheduling.js';
import { invokeInactive } from '../../messages/misuse/scheduling.js';
import { requirePriority, requireWork } from '../input.js';
import { hasAccess } from '../queue/access.js';
import type { Host } from '../queue/host.js';
import { DISPATCHER_RANKS } from '../queue/priorities.js';
import { byPriority, type Task } from '../queue/task.js';
import { TaskCounter } from '../queue/task-counter.js';
import { DispatchedWork } from './dispatched-work.js';

/** The real object that a dispatcher substitute forwards its calls to. */
export class VirtualDispatcher {
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  get hasShutDown(): boolean {
    return this.#host.hasShutDown;
  }

  invoke(work: unknown, priority: unknown = 'send'): unknown {
    const host = this.#host;
    const [run, level] = [requireWork(work, 'invoke'), requirePriority(priority, DISPATCHER_RANKS, 'invoke')];
    if (level === 'inactive') throw invokeInactive();

    let result: unknown;
    const task = host.task({ member: 'invoke', operand: work }, 0, () => (result = run()), level);
    if (level !== 'send') this.#runAheadOf(task);
    if (host.hasShutDown) throw aborted(task, 'shutdown');
    host.queue.run(task);
    return result;
  }

  invokeAsync(work: unknown, priority: unknown = 'normal'): DispatchedWork {
    return this.#queue('invokeAsync', work, priority);
  }

  beginInvoke(work: unknown, priority: unknown = 'normal'): DispatchedWork {
    return this.#queue('beginInvoke', work, priority);
  }

  checkAccess(): boolean {
    return hasAccess(this.#host.state);
  }

  verifyAccess(): void {
    if (!this.checkAccess()) throw noAccess(this.#host.state);
  }

  shutdown(): void {
    this.#host.shutDown();
  }

  #queue(member: 'invokeAsync' | 'beginInvoke', work: unknown, priority: unknown): DispatchedWork {
    const run = requireWork(work, member);
    return new DispatchedWork(this.#host, member, run, requirePriority(priority, DISPATCHER_RANKS, member));
  }

  /** Runs what would come first if `task` were queued. */
  #runAheadOf(task: Task): void {
    const host = this.#host;
    const taskCounter = new TaskCounter(host);
    for (let next = host.firstDue; next && byPriority(next, task) < 0; next = host.firstDue) taskCounter.run(next);
  }
}
