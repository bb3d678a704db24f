import { slot } from '../../shared-state.js';
import { nodeModule } from '../node-modules.js';
import type { Host } from './host.js';
import type { TaskPriority } from './priorities.js';

/** The options of a `postTask`, which each `scheduler.yield()` in that task inherits, also after an `await`. */
interface Inheritance {
  readonly host: Host;
  /** Without one, the task has its signal's priority, and follows it. */
  readonly priority: TaskPriority | undefined;
  readonly signal: AbortSignal | undefined;
}

/** The part of Node's `AsyncLocalStorage` that is used. */
interface InheritanceStorage {
  getStore(): Inheritance | undefined;
  run<Result>(inheritance: Inheritance | undefined, work: () => Result): Result;
}

const inheritances = slot<{ storage?: InheritanceStorage }>('inheritances', () => ({}));

export function currentInheritance(): Inheritance | undefined {
  return inheritances.storage?.getStore();
}

/** Runs `work` so that it, and what it awaits, finds this inheritance. */
export function runInheriting<Result>(inheritance: Inheritance | undefined, work: () => Result): Result {
  // Before Node 24 the storage slows every promise of the process, so it is made only for a task that needs it.
  if (inheritance === currentInheritance()) return work();
  inheritances.storage ??= new (nodeModule('node:async_hooks')?.AsyncLocalStorage ?? BrowserStorage)();
  return inheritances.storage.run(inheritance, work);
}

/** Reaches only the promise callbacks that the work itself queues. That covers a loop of `await yield()`. */
class BrowserStorage implements InheritanceStorage {
  private current: Inheritance | undefined;

  getStore(): Inheritance | undefined {
    return this.current;
  }

  run<Result>(inheritance: Inheritance | undefined, work: () => Result): Result {
    const outer = this.current;
    this.switchTo(inheritance);
    try {
      return work();
    } finally {
      this.switchTo(outer);
    }
  }

  /** Now, and again at this place among the promise callbacks. */
  private switchTo(inheritance: Inheritance | undefined): void {
    this.current = inheritance;
    void Promise.resolve().then(() => (this.current = inheritance));
  }
}
