import { ambient } from '../core/ambient.js';
import { aborted, noAccess } from '../messages/scheduling-failures.js';
import { invokeInactive } from '../messages/scheduling-misuse.js';
import type { Host } from './host.js';
import { requirePriority, requireWork } from './input.js';
import { Operation } from './operation.js';
import { DISPATCHER_RANKS } from './priorities.js';
import { Steps } from './steps.js';
import { byPriority, type Task } from './task.js';

/** What answers a dispatcher substitute's calls. */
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

  invokeAsync(work: unknown, priority: unknown = 'normal'): Operation {
    return this.#queue('invokeAsync', work, priority);
  }

  beginInvoke(work: unknown, priority: unknown = 'normal'): Operation {
    return this.#queue('beginInvoke', work, priority);
  }

  checkAccess(): boolean {
    return ambient.access === this.#host.state;
  }

  verifyAccess(): void {
    if (!this.checkAccess()) throw noAccess(this.#host.state);
  }

  shutdown(): void {
    this.#host.shutDown();
  }

  #queue(member: 'invokeAsync' | 'beginInvoke', work: unknown, priority: unknown): Operation {
    const run = requireWork(work, member);
    return new Operation(this.#host, member, run, requirePriority(priority, DISPATCHER_RANKS, member));
  }

  /** Runs what would come first if `task` were queued. */
  #runAheadOf(task: Task): void {
    const host = this.#host;
    const steps = new Steps(host);
    for (let next = host.firstDue; next && byPriority(next, task) < 0; next = host.firstDue) steps.run(next);
  }
}
