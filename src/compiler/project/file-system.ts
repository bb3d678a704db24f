import { readdirSync, readFileSync, realpathSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { orElse } from '../../matching/or-else.js';
import { normalPath } from './paths.js';

// None of these throws: what cannot be read is not there.

export function readBytes(path: string): Buffer | undefined {
  return orElse(undefined, () => readFileSync(path));
}

/** As TypeScript reads a file: UTF-8, or UTF-16 where a byte-order mark says so. The mark is dropped. */
export function readText(path: string): string | undefined {
  // Node reads UTF-8 text much faster than bytes. The two bytes of a UTF-16 mark are no valid UTF-8.
  const text = orElse(undefined, () => readFileSync(path, 'utf8'));
  if (!text?.startsWith('\uFFFD\uFFFD')) return text?.replace(/^\uFEFF/, '');
  const bytes = readBytes(path);
  const mark = bytes?.toString('hex', 0, 2);
  return /^(fffe|feff)$/.test(mark ?? '')
    ? new TextDecoder(mark === 'fffe' ? 'utf-16le' : 'utf-16be').decode(bytes)
    : text;
}

export function entriesOf(folder: string): Dirent[] {
  return orElse([], () => readdirSync(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
}

export function statsOf(path: string): BigIntStats | undefined {
  return orElse(undefined, () => statSync(path, { bigint: true, throwIfNoEntry: false }));
}

export function realPathOf(path: string): string {
  return orElse(path, () => normalPath(realpathSync.native(path)));
}
