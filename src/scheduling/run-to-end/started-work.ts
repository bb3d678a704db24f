import type { AsyncHook, AsyncResource } from 'node:async_hooks';
import type { OpenWork } from '../../messages/failures/open-work.js';
import { runToEndNeedsNode } from '../../messages/misuse/scheduling.js';
import { nodeModule } from '../node-modules.js';
import { Resource } from './resource.js';
import { StartStack } from './start-stack.js';
import { awaitsOfUnrefedSleeps } from './unrefed-sleeps.js';
import { watchVirtualWork } from './virtual-work.js';

/** How many frames are kept, to get past those of Node and of packages. Promises are many, so they get fewer. */
const STACK_DEPTH = { promise: 12, other: 50 };

/**
 * All the work that one function sets going. Node's async hooks report each timer, request and promise as it is made,
 * under an id. It is ours if it was made by the function, or by the callback of something that is ours.
 */
export class StartedWork {
  /** The ids of all that is ours. */
  private readonly ids = new Set<number>();
  /** Those of them that may still call back. A promise is here only if it stands for an `await` or a `.then`. */
  private readonly resources = new Map<number, Resource>();
  private readonly hook: AsyncHook;
  /** What the function runs in, so that Node reports its work as coming from there. */
  private readonly scope: AsyncResource;
  private readonly stopWatchingVirtualWork: () => void;

  /** Starts watching, until `stopWatching` is called. */
  constructor() {
    const hooks = nodeModule('node:async_hooks');
    // Bun and Deno have the module, but its hooks do not report all work.
    if (!hooks || 'bun' in process.versions || 'deno' in process.versions) throw runToEndNeedsNode();

    const { ids, resources } = this;
    const init = (id: number, type: string, triggerId: number, resource: object): void => {
      const runningId = hooks.executionAsyncId();
      const isPromise = type === 'PROMISE';
      // A server accepts a socket while no callback is running, so only the socket's trigger says whose it is.
      const makerId = isPromise || ids.has(runningId) ? runningId : triggerId;
      if (!ids.has(makerId)) return;
      ids.add(id);
      // An `await` or `.then` has the awaited promise as its trigger. Any other promise is no work by itself.
      if (isPromise && triggerId === runningId) return;
      const stack = new StartStack(init, isPromise ? STACK_DEPTH.promise : STACK_DEPTH.other);
      const maker = resources.get(makerId);
      resources.set(id, new Resource(type, resource, triggerId, stack, maker?.cause ?? maker?.stack));
    };
    const before = (id: number): void => {
      const resource = resources.get(id);
      if (resource?.isContinuation) resources.delete(id);
      else if (resource) resource.hasCalledBack = true;
    };
    const forget = (id: number): void => void resources.delete(id);

    this.scope = new hooks.AsyncResource('tsubstitute.runToEnd');
    ids.add(this.scope.asyncId());
    this.stopWatchingVirtualWork = watchVirtualWork(hooks.AsyncResource);
    this.hook = hooks.createHook({ init, before, promiseResolve: forget, destroy: forget }).enable();
  }

  /** Gives the function's result, or its error as a rejection. */
  run(start: () => unknown): unknown {
    try {
      return this.scope.runInAsyncScope(start);
    } catch (error) {
      return Promise.reject(error);
    }
  }

  stopWatching(): void {
    this.hook.disable();
    this.stopWatchingVirtualWork();
  }

  hasEnded(): boolean {
    return !this.isBusy() && this.openResources().length === 0;
  }

  /** Whether only `await`s and `.then`s are left, which may be on promises that nothing can settle any more. */
  mayBeAbandoned(): boolean {
    return !this.isBusy() && this.openResources().length > 0;
  }

  /** A kept stack refers to the objects in its frames, which would save an abandoned promise from the collector. */
  releaseStacks(): void {
    for (const { stack, cause } of this.resources.values()) void [stack.frames, cause?.frames];
  }

  describeOpen(): OpenWork[] {
    return this.openResources().map((resource) => resource.describe());
  }

  /** Whether anything but an `await` or `.then` is open. It reads no stack, so it is cheap. */
  private isBusy(): boolean {
    for (const resource of this.resources.values()) if (!resource.isContinuation && resource.isOpen) return true;
    return false;
  }

  private openResources(): Resource[] {
    const unrefed = awaitsOfUnrefedSleeps(this.resources);
    const isInternal = (it: Resource): boolean => it.isContinuation && it.stack.isInternal;
    return [...this.resources.values()].filter((it) => it.isOpen && !unrefed.has(it) && !isInternal(it));
  }
}
