import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isOwnCode } from '../set-up/plans.js';
import { compiled } from './compile.js';
import { throwIfAny, trackTest } from './runners.js';

interface Loaded {
  readonly contents: string;
  readonly loader: string;
}

interface Builder {
  onLoad(options: { filter: RegExp }, load: (file: { path: string }) => Loaded | undefined): void;
}

declare const Bun: {
  readonly version: string;
  readonly semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: { name: string; setup(builder: Builder): void }): void;
};

type Hooks = Record<'beforeEach' | 'afterEach', (hook: () => void) => void>;

export function hookBun(): void {
  // An older Bun may not let a plugin pass over a file, or load CommonJS. There we take TypeScript alone, and all of it.
  const mayPassOver = Bun.semver.satisfies(Bun.version, '>=1.5');
  const filter = mayPassOver ? /\.[cm]?[jt]sx?$/ : /^(?!.*[\\/]node_modules[\\/]).*\.(m?ts|tsx)$/;

  function load({ path }: { path: string }): Loaded | undefined {
    if (!isOwnCode(path)) return undefined;
    const source = readFileSync(path, 'utf8');
    const contents = compiled(path, source);
    if (contents === source && mayPassOver) return undefined;
    return { contents, loader: /\.[cm]?ts$/.test(path) ? 'ts' : path.endsWith('.tsx') ? 'tsx' : 'jsx' };
  }
  Bun.plugin({ name: 'tsubstitute', setup: (builder) => builder.onLoad({ filter }, load) });

  const { beforeEach, afterEach } = createRequire(import.meta.url)('bun:test') as Hooks;
  const finishers: (() => Error | undefined)[] = [];
  // Bun tells a hook neither the name of its test nor how that went.
  beforeEach(() => void finishers.push(trackTest('')));
  afterEach(() => throwIfAny(finishers.shift()?.()));
}
