import { mayHaveSites } from '../mentions.js';
import type { ParsedFile } from '../syntax/parsed-file.js';
import { addsOnlyItsImports } from '../syntax/parts.js';

/**
 * What is kept of a file from which no answer used anything. In a large project most files that a test imports are
 * such. All that they add to a program is what they import, so the next program takes their outlines and parses less.
 */
export interface Outline {
  readonly specifiers: readonly string[];
  /** The hash of the file's `IMPORTS` part, which then needs no parsing either. */
  readonly hash: string;
}

/** By the files' paths. */
export type Outlines = ReadonlyMap<string, Outline>;

/** A file that may get a plan of its own must be there in full. */
export function canBeOutlined(file: ParsedFile | undefined): boolean {
  return !!file && addsOnlyItsImports(file) && !mayHaveSites(file.tree.text);
}

export function textOfOutline({ specifiers }: Outline): string {
  return `${specifiers.map((specifier) => `import ${JSON.stringify(specifier)};`).join('')} export {};`;
}
