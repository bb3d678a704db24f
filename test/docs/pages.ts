import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Block {
  /** What follows the opening fence, such as `ts` or `text fails`. */
  readonly tag: string;
  readonly code: string;
}

export interface Page {
  /** The path from the root of the checkout. */
  readonly file: string;
  /** The text without its blocks of code. */
  readonly prose: string;
  readonly blocks: readonly Block[];
}

export const root = fileURLToPath(new URL('../..', import.meta.url));

const BLOCK = /^```(.*)\n([^]*?)^```$/gm;

function read(file: string): Page {
  const text = readFileSync(join(root, file), 'utf8');
  const blocks = [...text.matchAll(BLOCK)].map(([, tag = '', code = '']) => ({ tag, code }));
  return { file, prose: text.replace(BLOCK, ''), blocks };
}

const docs = readdirSync(join(root, 'docs'), { recursive: true }).map((file) => `docs/${file}`);

export const pages = ['README.md', ...docs.sort()].filter((file) => file.endsWith('.md')).map(read);
