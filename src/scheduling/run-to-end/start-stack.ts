import { userLineAt, type EntryPoint, type UserLine } from '../../messages/user-stack.js';

/** Stands for a stack that a custom `Error.prepareStackTrace` has made into something other than text. */
const UNREADABLE = 'at an unknown place';

/** The stack when a piece of work began. Turning it into text is slow, so that waits until it is needed. */
export class StartStack {
  private captured: UserLine | string[];

  /** The stack starts at the caller of `hook`, and has at most `depth` frames. */
  constructor(hook: EntryPoint, depth: number) {
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = depth;
    this.captured = userLineAt(hook);
    Error.stackTraceLimit = stackTraceLimit;
  }

  /** Its lines, without those of Node's hooks. Reading them lets go of the objects that the stack refers to. */
  get frames(): string[] {
    if (Array.isArray(this.captured)) return this.captured;
    const lines = typeof this.captured.stack === 'string' ? this.captured.stack.split('\n').slice(1) : [UNREADABLE];
    return (this.captured = lines.filter((line) => !/node:internal\/(async|promise)_hooks/.test(line)));
  }

  /** `file:line` of each frame that is not Node's own, innermost first. */
  get lines(): string[] {
    return this.frames.flatMap((frame) => lineOf(frame) ?? []);
  }

  /** Whether Node, or a built-in such as `Promise.all`, made this promise for its own use. */
  get isInternal(): boolean {
    return this.maker === undefined || /[ (]node:|\((<anonymous>|native)\)$/.test(this.maker);
  }

  /** Whether `Promise.race` or `Promise.any` made this promise. */
  get isRace(): boolean {
    return this.isInternal && /\.(race|any) \(/.test(this.maker ?? '');
  }

  /** The frame that made this promise, by an `await` or by calling `.then`. */
  private get maker(): string | undefined {
    return this.frames.find((frame) => !/Promise\.(then|catch|finally) \(/.test(frame));
  }
}

/** The line to show as where work began: the user's own if there is one, or else a package's. */
export function siteAmong(lines: readonly string[]): string | undefined {
  const [ownLine] = new StartStack(userLineAt, 1).lines;
  const libraryFolder = ownLine?.replace(/(scheduling[\\/]run-to-end[\\/])?[^\\/]*$/, '');
  const outside = lines.filter((line) => !libraryFolder || !line.startsWith(libraryFolder));
  return outside.find((line) => !line.includes('node_modules')) ?? outside[0] ?? lines[0];
}

function lineOf(frame: string): string | undefined {
  const line = /(?:\(|^\s*at (?!.* \()(?:async )?)(?:file:\/\/)?(.+?:\d+):\d+\)?$/.exec(frame)?.[1];
  return line?.startsWith('node:') ? undefined : line;
}
