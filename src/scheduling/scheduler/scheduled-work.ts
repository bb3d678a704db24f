import type { UserFunction } from '../../matching/functions.js';
import { getOrAdd } from '../../matching/get-or-add.js';
import { severalFailures } from '../../messages/failures/scheduling.js';
import { slot } from '../../shared-state.js';
import { requireDelay } from '../input.js';
import type { Host } from '../queue/host.js';
import type { Task } from '../queue/task.js';
import { loadedSubscriptionClass, type SubscriptionClass } from './rxjs.js';
import type { ScheduledAction, Teardown } from './scheduler-types.js';

export type ScheduledWorkClass = new (host: Host, work: UserFunction) => ScheduledAction<unknown>;

/** By the `Subscription` class that each extends. */
const scheduledWorkClasses = slot('scheduledWorkClasses', () => new WeakMap<object, ScheduledWorkClass>());

/** Takes the place of RxJS's `Subscription` where that is not loaded. */
class PlainSubscription {
  closed = false;

  unsubscribe(): void {
    this.closed = true;
  }
}

/**
 * The class of what `schedule` gives. RxJS lets go of an unsubscribed child only if that is an `instanceof
 * Subscription`, so where RxJS is loaded, this class extends it.
 */
export function scheduledWorkClass(): ScheduledWorkClass {
  const Subscription = loadedSubscriptionClass() ?? PlainSubscription;
  return getOrAdd(scheduledWorkClasses, Subscription, () => defineScheduledWork(Subscription));
}

/** In RxJS's words, an action: a subscription that is the `this` of its work, and can run that work again. */
function defineScheduledWork(Subscription: SubscriptionClass): ScheduledWorkClass {
  return class ScheduledWork extends Subscription implements ScheduledAction<unknown> {
    readonly #host: Host;
    readonly #work: UserFunction;
    /** The latest run that was queued. */
    #task: Task | undefined;
    /** True while the work runs, to tell when it schedules itself. */
    #isRunning = false;
    /** What `add` was given. */
    #teardowns: Teardown[] | undefined;

    constructor(host: Host, work: UserFunction) {
      super();
      this.#host = host;
      this.#work = work;
    }

    schedule(state?: unknown, delay?: unknown): this {
      const ms = requireDelay(delay ?? 0, 'schedule', 'schedule(work, 100)');
      if (this.closed) return this;
      this.#cancel();
      this.#task = this.#host.task({ member: 'schedule', operand: this.#work }, ms, () => this.#run(state));
      this.#host.submit(this.#task, this.#isRunning);
      return this;
    }

    override unsubscribe(): void {
      if (this.closed) return;
      super.unsubscribe();
      this.#cancel();
      const errors: unknown[] = [];
      for (const teardown of this.#teardowns?.splice(0) ?? []) {
        try {
          tearDown(teardown);
        } catch (error) {
          errors.push(error);
        }
      }
      if (errors.length > 0) throw errors.length > 1 ? severalFailures(errors) : errors[0];
    }

    add(teardown: Teardown | void): void {
      if (!teardown || teardown === this) return;
      if (this.closed) return tearDown(teardown);
      (this.#teardowns ??= []).push(teardown);
      if (teardown instanceof Subscription) (teardown as ScheduledWork).add(() => this.remove(teardown));
    }

    remove(teardown: Teardown): void {
      const position = this.#teardowns?.indexOf(teardown) ?? -1;
      if (position >= 0) this.#teardowns?.splice(position, 1);
    }

    #run(state: unknown): void {
      this.#isRunning = true;
      try {
        this.#host.reportRejectionOf(this.#work(state));
      } catch (error) {
        this.unsubscribe();
        throw error;
      } finally {
        this.#isRunning = false;
      }
    }

    #cancel(): void {
      if (this.#task) this.#host.queue.remove(this.#task);
    }
  };
}

function tearDown(teardown: Teardown): void {
  if (typeof teardown === 'function') teardown();
  else teardown.unsubscribe();
}
