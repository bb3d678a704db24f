import { dirname, resolve } from 'node:path';
import { isOwnCode, textOnDisk } from '../set-up/plans.js';

export interface Source {
  readonly path: string;
  readonly text: string;
}

interface SourceMap {
  readonly sourceRoot?: string;
  readonly sources?: readonly (string | null)[];
  readonly sourcesContent?: readonly (string | null)[];
}

/** For each source in the map of the file at `path`: the user's file, if the map really leads back to its text. */
export function sourcesBehind(path: string, map: string): (Source | undefined)[] {
  const { sourceRoot = '', sources = [], sourcesContent } = JSON.parse(map) as SourceMap;
  return sources.map((name, index) => {
    const source = name ? resolve(dirname(path), sourceRoot, name) : path;
    const text = isOwnCode(source) ? textOnDisk(source) : undefined;
    return text !== undefined && text === (sourcesContent?.[index] ?? text) ? { path: source, text } : undefined;
  });
}
