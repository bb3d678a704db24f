// Node's `load` hook. It is built as a file of its own, which an older Node runs in a thread of its own.
import type { LoadFnOutput, LoadHook } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isOwnCode } from '../set-up/plans.js';
import { compiled } from './compile.js';

export const load: LoadHook = async (url, context, next) => rewritten(url, await next(url, context));

/** A CommonJS file may come with no source. Node then reads it itself, and the hook on `require` sees it. */
export function rewritten(url: string, loaded: LoadFnOutput): LoadFnOutput {
  const { source } = loaded;
  const path = url.startsWith('file:') ? fileURLToPath(url) : '';
  if (!source || !isOwnCode(path)) return loaded;
  const code = typeof source === 'string' ? source : new TextDecoder().decode(source);
  const result = compiled(path, code);
  return result === code ? loaded : { ...loaded, source: result };
}
