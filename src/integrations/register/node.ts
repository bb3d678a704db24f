import Module, { type LoadFnOutput } from 'node:module';
import { pathToFileURL } from 'node:url';
import { builtFile } from '../set-up/own-files.js';
import { compiled } from './compile.js';
import { rewritten } from './load-hook.js';

type SyncLoad = (url: string, context: object, next: (url: string, context: object) => LoadFnOutput) => LoadFnOutput;

/** In each line of Node, the first release whose `registerHooks` works beside other loaders. tsx goes by the same. */
const FIRST_WITH_SYNC_HOOKS: Record<number, [minor: number, patch: number]> = { 22: [22, 3], 24: [11, 1], 25: [1, 0] };

export function hookNode(): void {
  // Rewritten lines are longer, and their source maps give the columns back.
  process.setSourceMapsEnabled(true);
  hookRequire();
  hookImport();
}

/** Whatever transforms a CommonJS file hands its result to `_compile`, so the order of the preloads does not matter. */
function hookRequire(): void {
  const prototype = Module.prototype as unknown as {
    _compile(code: string, path: string, ...rest: unknown[]): unknown;
  };
  const { _compile: compile } = prototype;
  prototype._compile = function (code, path, ...rest) {
    return compile.call(this, compiled(path, code), path, ...rest);
  };
}

function hookImport(): void {
  const { registerHooks } = Module as { registerHooks?: (hooks: { load: SyncLoad }) => unknown };
  if (registerHooks && hasSoundSyncHooks())
    registerHooks({ load: (url, context, next) => rewritten(url, next(url, context)) });
  else Module.register(pathToFileURL(builtFile('load-hook.js')));
}

function hasSoundSyncHooks(): boolean {
  const [major = 0, minor = 0, patch = 0] = process.versions.node.split('.').map(Number);
  const first = FIRST_WITH_SYNC_HOOKS[major];
  return first ? minor > first[0] || (minor === first[0] && patch >= first[1]) : major > 25;
}
