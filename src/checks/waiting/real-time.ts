import { nodeProcess, openChannel, realClearTimeout, realSetTimeout } from './real-timers.js';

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
