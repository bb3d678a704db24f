import { recording } from '../../core/recording.js';
import { siteOf, type EntryPoint } from '../../messages/user-stack.js';
import type { SubstituteState } from '../model/state.js';

/** Runners and frameworks list the keys of whatever they are given, and copy nothing. */
const NOT_THE_USERS = /[\\/]node_modules[\\/]|^node:/;

/**
 * In `<Row {...props} />`, the copy lacks every method that is not configured, so calls of it are never made. This notes
 * that the keys were listed, so that a `didNotReceive` can raise a doubt.
 */
export function noteCopy(state: SubstituteState, keys: readonly PropertyKey[], entry: EntryPoint): void {
  // A copy of a real object, or of a class's instance, lacks just what it would lack without us.
  if (state.base || state.typeInfo?.prototype || recording.isPaused) return;
  const site = siteOf(entry);
  if (site !== undefined && !NOT_THE_USERS.test(site)) state.lastCopy = { keys, site };
}
