import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname } from 'node:path';
import { compiled } from './compile.js';
import { startTest, throwIfAny } from './runners.js';

interface Builder {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => { contents: string; loader: string }): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void };

/** TypeScript alone: Bun takes whatever a plugin loads for an ES module, and JavaScript may be CommonJS. */
const OWN_TYPESCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.(m?ts|tsx)$/;

export function hookBun(): void {
  Bun.plugin({
    name: 'tsubstitute',
    setup(builder) {
      builder.onLoad({ filter: OWN_TYPESCRIPT }, ({ path }) => ({
        contents: compiled(path, readFileSync(path, 'utf8')),
        loader: extname(path) === '.tsx' ? 'tsx' : 'ts',
      }));
    },
  });

  const { beforeEach, afterEach } = createRequire(import.meta.url)('bun:test') as Record<
    'beforeEach' | 'afterEach',
    (hook: () => void) => void
  >;
  const finishers: (() => Error | undefined)[] = [];
  beforeEach(() => void finishers.push(startTest()));
  afterEach(() => throwIfAny(finishers.shift()?.()));
}
