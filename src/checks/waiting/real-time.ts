// The real timers. Fake timers may have been installed before this module loaded, so no global is taken on trust.
import { unfaked } from '../../tools/fake-timers.js';

interface NodeProcess {
  uptime?(): number;
  getBuiltinModule?(name: string): { MessageChannel?: typeof MessageChannel } | undefined;
}

const nodeProcess = (globalThis as { process?: NodeProcess }).process;

const realSetTimeout = unfaked('setTimeout');
const realClearTimeout = unfaked('clearTimeout');

type WaitAsync = (cell: Int32Array, index: number, value: number, ms: number) => { value: unknown };

/** Milliseconds from some fixed moment, on a clock that fake timers do not replace. */
export function realNow(): number {
  return nodeProcess?.uptime ? nodeProcess.uptime() * 1_000 : new Event('now').timeStamp;
}

/** Calls `onElapsed` after `ms` of real time, under fake timers too. Gives a function that cancels the wait. */
export function afterRealTime(ms: number, onElapsed: () => void): () => void {
  const delay = Math.max(Math.ceil(ms), 1);
  let stops: (() => void)[] = [];
  const cancel = (): void => {
    for (const stop of stops) stop();
    stops = [];
  };
  const elapse = (): void => {
    if (stops.length === 0) return;
    cancel();
    onElapsed();
  };
  // The first to end wins: the timer may be a fake that we could not see through, such as that of node:test.
  const timer = realSetTimeout(elapse, delay);
  stops = [() => realClearTimeout(timer), waitOnEngine(delay, elapse)];
  return cancel;
}

/** A short wait between looks at something that signals no change, such as a predicate or the `unref` of a socket. */
export function pauseBriefly(): Promise<void> {
  return new Promise((resolve) => afterRealTime(2, resolve));
}

/** The engine's own timer, which nothing fakes. Browsers mostly withhold it. */
function waitOnEngine(delay: number, elapse: () => void): () => void {
  const { waitAsync } = Atomics as { waitAsync?: WaitAsync };
  if (!waitAsync || typeof SharedArrayBuffer === 'undefined') return () => {};

  const cell = new Int32Array(new SharedArrayBuffer(4));
  void Promise.resolve(waitAsync(cell, 0, 0, delay).value).then(elapse);
  // That timer does not keep the process alive. A port that listens does.
  const port = openChannel()?.port1;
  if (port) port.onmessage = () => {};
  return () => {
    port?.close();
    Atomics.notify(cell, 0);
  };
}

/**
 * Lets all promise continuations finish, however deep. A message is a task of the event loop, so it arrives only when
 * no microtask is left, and no fake timers hold it back.
 */
export function afterContinuations(): Promise<void> {
  return new Promise((resolve) => {
    const channel = openChannel();
    if (!channel) return void realSetTimeout(resolve, 0);
    channel.port1.onmessage = () => {
      channel.port1.close();
      resolve();
    };
    channel.port2.postMessage(undefined);
  });
}

/** Node's own comes first: Jest's jsdom has no global one, or has a polyfill that rests on timers. */
function openChannel(): MessageChannel | undefined {
  const Channel = nodeProcess?.getBuiltinModule?.('node:worker_threads')?.MessageChannel ?? globalThis.MessageChannel;
  return Channel && new Channel();
}
