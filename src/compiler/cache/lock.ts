import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { orElse } from '../../matching/or-else.js';

const POLL_MS = 20;
/** For a holder that hangs, or that has died and whose process id is in use again. */
const PATIENCE_MS = 120_000;

/**
 * Lets one process compile while the others, such as Jest's workers, wait for its results. It only saves work: where it
 * fails, two processes compile the same files, and both are right.
 */
export class Lock {
  private readonly holder: string;
  private readonly waiters: string;

  constructor(private readonly folder: string) {
    this.holder = join(folder, 'lock');
    this.waiters = join(folder, 'lock-wanted');
  }

  /** Whether another process has had to wait for the present holder. */
  get isWanted(): boolean {
    return existsSync(this.waiters);
  }

  /** Blocks the thread while it waits, since a runner's transformer cannot be asynchronous. */
  during<Result>(work: () => Result): Result {
    const giveUp = Date.now() + PATIENCE_MS;
    while (this.isTaken() && Date.now() < giveUp) {
      if (this.isAbandoned()) remove(this.holder);
      else orElse(undefined, () => writeFileSync(this.waiters, ''));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
    try {
      return work();
    } finally {
      remove(this.waiters);
      remove(this.holder);
    }
  }

  /** Takes it, unless another process has. */
  private isTaken(): boolean {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.holder, String(process.pid), { flag: 'wx' });
      return false;
    } catch {
      // In a folder that cannot be written, there is nothing to wait for.
      return orElse(false, () => statSync(this.holder).isFile());
    }
  }

  private isAbandoned(): boolean {
    return orElse(false, () => {
      const age = Date.now() - statSync(this.holder).mtimeMs;
      const pid = Number(readFileSync(this.holder, 'utf8'));
      // For a moment, a new lock has no process id in it yet.
      return pid > 0 ? age > PATIENCE_MS || !isRunning(pid) : age > 10 * POLL_MS;
    });
  }
}

function isRunning(pid: number): boolean {
  try {
    // The signal 0 only asks.
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function remove(path: string): void {
  orElse(undefined, () => rmSync(path, { force: true }));
}
