import type { Compiler } from '../../compiler/compiler.js';

/** What we need of Vite's file watcher. */
export interface Watcher {
  add(paths: string[]): unknown;
  on(event: 'all', listener: () => void): unknown;
  emit(event: 'change', path: string): unknown;
}

/** Long enough to gather a burst of changes, and shorter than Vitest's own wait before it runs again. */
const GATHERING_MS = 10;

/** A file of types alone is in no module graph. When one changes, this reports the files that rest on it as changed. */
export class TypeWatch {
  private readonly watched = new Set<string>();
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly watcher: Watcher,
    compiler: Compiler,
  ) {
    const report = (): void => compiler.refresh().forEach((file) => watcher.emit('change', file));
    watcher.on('all', () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(report, GATHERING_MS).unref();
    });
  }

  /** The watcher covers the project's root, and types may lie outside it. */
  cover(files: readonly string[]): void {
    const added = files.filter((file) => !this.watched.has(file));
    for (const file of added) this.watched.add(file);
    if (added.length > 0) this.watcher.add(added);
  }
}
