import { madeWithoutTypes } from '../messages/tooling/untyped.js';
import { siteOf, type EntryPoint } from '../messages/user-stack.js';
import { slot } from '../shared-state.js';
import type { Options } from '../substitute/model/options.js';
import type { Shape } from './shape-format.js';

const warnedSites = slot('untypedSites', () => new Set<string | undefined>());

/**
 * Under the set-up, each call of a factory should bring a shape. This one guard speaks for every call that does not,
 * whichever tool stood between the test and our compiler.
 */
export function warnIfUntyped(shape: Shape | undefined, options: Options, entry: EntryPoint): void {
  // With `strict` or `fallback`, no call gives a placeholder that could pass for true.
  if (!options.expectsTypes || options.strict || options.fallback) return;
  const type = shape?.[0];
  const cause = type ? (type.kind === 'unknown' ? type.cause : undefined) : 'not compiled';
  if (!cause) return;
  const site = siteOf(entry);
  if (warnedSites.has(site)) return;
  warnedSites.add(site);
  print(madeWithoutTypes(cause, site));
}

/** Past `console` where possible: a test may have replaced it, or may fail on what it prints. */
function print(warning: string): void {
  const stderr = (globalThis.process as Partial<NodeJS.Process> | undefined)?.stderr;
  if (stderr) stderr.write(`${warning}\n\n`);
  else console.warn(warning);
}
