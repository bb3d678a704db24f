import { isThenable } from '../../checks/waiting/thenable.js';
import type { UserFunction } from '../../matching/functions.js';
import { aborted } from '../../messages/failures/scheduling.js';
import { withStackFrom } from '../../messages/user-stack.js';
import { requirePriority } from '../input.js';
import type { Host } from '../queue/host.js';
import { DISPATCHER_RANKS, type DispatcherPriority } from '../queue/priorities.js';
import type { Task } from '../queue/task.js';
import type { DispatcherOperation } from './dispatcher-types.js';

type Status = DispatcherOperation<unknown>['status'];

/** Work that was given to a dispatcher, and the promise of its result. */
export class DispatchedWork implements DispatcherOperation<unknown> {
  readonly #task: Task;
  readonly #promise: Promise<unknown>;
  /** True for `beginInvoke`: the control that runs the work throws its error. */
  readonly #controlThrowsError: boolean;
  /** The `resolve` and `reject` of that promise. */
  #settlers!: { resolve(value: unknown): void; reject(error: unknown): void };
  #status: Status = 'pending';
  /** Set when its rejection must not count as unhandled: it was aborted, or a control throws the error. */
  #needsNoHandler = false;

  constructor(host: Host, member: 'invokeAsync' | 'beginInvoke', work: UserFunction, priority: DispatcherPriority) {
    this.#promise = new Promise((resolve, reject) => (this.#settlers = { resolve, reject }));
    this.#controlThrowsError = member === 'beginInvoke';
    this.#task = host.task({ member, operand: work }, 0, () => this.#run(work), priority);
    this.#task.onDropped = () => this.#abort('shutdown');
    host.submit(this.#task);
  }

  get [Symbol.toStringTag](): string {
    return 'DispatcherOperation';
  }

  get status(): Status {
    return this.#status;
  }

  get priority(): DispatcherPriority {
    return this.#task.priority as DispatcherPriority;
  }

  set priority(priority: unknown) {
    try {
      this.#task.host.reprioritize(this.#task, requirePriority(priority, DISPATCHER_RANKS, 'An operation'));
    } catch (error) {
      throw withStackFrom(
        error,
        Object.getOwnPropertyDescriptor(DispatchedWork.prototype, 'priority')?.set as UserFunction,
      );
    }
  }

  abort(): boolean {
    const wasQueued = this.#task.host.queue.remove(this.#task);
    if (wasQueued) this.#abort('abort');
    return wasQueued;
  }

  then<Value, Other>(
    onValue?: ((value: unknown) => Value | PromiseLike<Value>) | null,
    onError?: ((error: unknown) => Other | PromiseLike<Other>) | null,
  ): Promise<Value | Other> {
    return this.#promise.then(onValue, onError);
  }

  catch(onError?: ((error: unknown) => unknown) | null): Promise<unknown> {
    return this.#promise.catch(onError);
  }

  finally(onSettled?: (() => void) | null): Promise<unknown> {
    return this.#promise.finally(onSettled);
  }

  #run(work: UserFunction): void {
    this.#status = 'executing';
    try {
      const result = work();
      if (isThenable(result)) this.#awaitResult(result);
      else this.#complete(result);
    } catch (error) {
      this.#reject('completed', error, this.#controlThrowsError);
      if (this.#controlThrowsError) throw error;
    }
  }

  #awaitResult(result: PromiseLike<unknown>): void {
    Promise.resolve(result).then(
      (value) => this.#complete(value),
      (error: unknown) => {
        // The work was `() => ui.beginInvoke(…)`, and that inner operation's error has been reported already.
        if (result instanceof DispatchedWork && result.#needsNoHandler) return this.#reject('completed', error, true);
        const controlRun = this.#controlThrowsError ? this.#task.host.queue.controlRun : undefined;
        controlRun?.fail(error);
        this.#reject('completed', error, controlRun !== undefined);
      },
    );
  }

  #complete(value: unknown): void {
    this.#status = 'completed';
    this.#settlers.resolve(value);
  }

  #abort(by: 'abort' | 'shutdown'): void {
    this.#reject('aborted', aborted(this.#task, by), true);
  }

  #reject(status: Status, error: unknown, needsNoHandler: boolean): void {
    this.#status = status;
    this.#needsNoHandler = needsNoHandler;
    if (needsNoHandler) this.#promise.catch(() => {});
    this.#settlers.reject(error);
  }
}
