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
  /** The file that holds the process id of the holder. */
  private readonly holder: string;
  /** The file that exists once another process has had to wait. */
  private readonly waiters: string;

  /** One folder serves every project of a workspace, so each has a lock with a `name` of its own. */
  constructor(
    private readonly folder: string,
    name: string,
  ) {
    this.holder = join(folder, `${name}.lock`);
    this.waiters = join(folder, `${name}.wanted`);
  }

  /** Whether another process has had to wait for the present holder. */
  get isWanted(): boolean {
    return existsSync(this.waiters);
  }

  /** Blocks the thread while it waits, since a runner's transformer cannot be asynchronous. */
  during<Result>(work: () => Result): Result {
    const giveUp = Date.now() + PATIENCE_MS;
    while (!this.tryToTake() && Date.now() < giveUp) {
      if (this.isAbandoned()) {
        // In a folder that can only be read, a dead lock stays for ever.
        if (!remove(this.holder)) break;
      } else orElse(undefined, () => writeFileSync(this.waiters, ''));
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, POLL_MS);
    }
    try {
      return work();
    } finally {
      remove(this.waiters);
      remove(this.holder);
    }
  }

  /** Gives false if another process has it. */
  private tryToTake(): boolean {
    try {
      mkdirSync(this.folder, { recursive: true });
      writeFileSync(this.holder, String(process.pid), { flag: 'wx' });
      return true;
    } catch (error) {
      // In a folder that cannot be written, there is nothing to wait for.
      const { syscall, code } = error as NodeJS.ErrnoException;
      return syscall !== 'open' || code !== 'EEXIST';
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

/** Gives whether it is gone. */
function remove(path: string): boolean {
  orElse(undefined, () => rmSync(path, { force: true, recursive: true }));
  return !existsSync(path);
}
