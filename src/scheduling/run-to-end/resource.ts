import type { OpenWork } from '../../messages/failures/open-work.js';
import { siteAmong, type StartStack } from './start-stack.js';
import { VIRTUAL_WORK, type VirtualWork } from './virtual-work.js';

/** What Node reports that never calls back by itself. Each use of one is a resource of its own, or goes by a socket. */
const PASSIVE_TYPES = new Set([
  ...['FILEHANDLE', 'DIRHANDLE', 'BLOBREADER', 'DNSCHANNEL', 'ELDHISTOGRAM', 'INSPECTORJSBINDING', 'SIGINTWATCHDOG'],
  ...['TLSWRAP', 'JSSTREAM', 'JSUDPWRAP', 'HTTPINCOMINGMESSAGE', 'HTTP2SESSION', 'HTTP2STREAM'],
]);

/** The members that Node's various resources have, as far as they tell whether work is still to come. */
interface NodeResource {
  /** On a scheduler's task or a fake timer. */
  readonly work?: VirtualWork;
  /** Timers, sockets, servers, child processes and the like. */
  hasRef?(): boolean;
  /** On the note that a kept-alive socket is being used again: that socket. */
  readonly handle?: NodeResource;
  readonly fd?: number;
  /** On zlib: the chunk that is being worked on. */
  readonly buffer?: unknown;
  /** On a job of node:crypto: its callback, which a synchronous job lacks. */
  readonly ondone?: unknown;
  /** On an `AsyncResource`, which libraries make only to carry a context. */
  readonly runInAsyncScope?: unknown;
  /** On a timer: its delay, its interval and its function. */
  readonly _idleTimeout?: number;
  readonly _repeat?: number | null;
  readonly _onTimeout?: unknown;
}

/** One thing that Node's async hooks reported: a timer, a socket, a request such as a file read, or an `await`. */
export class Resource {
  /** Whether it has called back. That is the end of a request, but not of an interval or a socket. */
  hasCalledBack = false;
  /** Weak, so that work which nothing can finish any more is collected. */
  private readonly reference: WeakRef<NodeResource>;

  constructor(
    /** Node's name for its kind, such as `Timeout` or `TCPWRAP`. */
    readonly type: string,
    resource: object,
    /** The async id of the resource that it depends on. For an `await` or `.then`, that of the awaited promise. */
    readonly triggerId: number,
    readonly stack: StartStack,
    /** Where the work that led to it began. Its own stack may hold only Node's frames, as that of a socket does. */
    readonly cause: StartStack | undefined,
  ) {
    this.reference = new WeakRef(resource);
  }

  /** Whether it is an `await` or a `.then` that has not run yet. */
  get isContinuation(): boolean {
    return this.type === 'PROMISE';
  }

  /** Whether it is an `unref`ed timer whose function is a promise's `resolve`, which is built in and has no name. */
  get isUnrefedSleep(): boolean {
    const run = this.resource?._onTimeout;
    if (typeof run !== 'function' || this.resource?.hasRef?.() !== false) return false;
    return /^function \(\) \{ \[native code\] \}$/.test(Function.prototype.toString.call(run)) && run.name === '';
  }

  get isOpen(): boolean {
    const { type, resource } = this;
    if (!resource) return false;
    if (this.isContinuation) return true;
    if (type === VIRTUAL_WORK) return resource.work?.isQueued() ?? false;
    // The first `console.log` of a process opens its output, which stays open.
    if (resource.hasRef) return resource.hasRef() && !isStandardStream(resource);
    if (type === 'ZLIB') return Boolean(resource.buffer);
    if (PASSIVE_TYPES.has(type) || resource.runInAsyncScope) return false;
    return !this.hasCalledBack && (!isCryptoJob(type) || resource.ondone !== undefined);
  }

  describe(): OpenWork {
    const { type, resource, stack, cause } = this;
    const site = siteAmong([...stack.lines, ...(cause?.lines ?? [])]);
    if (resource?.work) return { kind: 'virtual', description: resource.work.describe(), site };
    if (type !== 'Timeout') return { kind: 'resource', type, site };
    return { kind: 'timer', repeats: !!resource?._repeat, run: resource?._onTimeout, ms: resource?._idleTimeout, site };
  }

  private get resource(): NodeResource | undefined {
    const resource = this.reference.deref();
    return resource?.handle?.hasRef && !resource.hasRef ? resource.handle : resource;
  }
}

function isStandardStream({ fd }: NodeResource): boolean {
  return fd === 0 || fd === 1 || fd === 2;
}

function isCryptoJob(type: string): boolean {
  return /^[A-Z\d]+REQUEST$/.test(type) && !type.startsWith('HTTP');
}
