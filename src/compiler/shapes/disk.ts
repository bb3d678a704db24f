import { readdirSync, readFileSync, realpathSync, statSync, type BigIntStats, type Dirent } from 'node:fs';
import { orElse } from '../../matching/or-else.js';
import { compilerPath } from '../project/paths.js';

/** What can be asked of a path. Each answer is text, and empty for nothing, so that it can be stored and compared. */
const QUESTIONS = {
  kind(path: string): string {
    const stats = statsOf(path);
    return stats ? (stats.isDirectory() ? 'folder' : 'file') : '';
  },
  version(path: string): string {
    const stats = statsOf(path);
    return stats ? `${stats.size} ${stats.mtimeNs} ${stats.ctimeNs}` : '';
  },
  target: (path: string): string => orElse(path, () => compilerPath(realpathSync.native(path))),
  folders: (path: string): string =>
    entriesOf(path)
      .filter(({ name }) => statsOf(`${path}/${name}`)?.isDirectory())
      .map(({ name }) => name)
      .join('\n'),
  sourceFiles: (path: string): string => sourceFilesIn(path).join('\n'),
  globalFiles: (path: string): string => sourceFilesIn(path).filter(mayDeclareGlobals).join('\n'),
};

export type Question = keyof typeof QUESTIONS;

/** Questions, each with its path after a space, and their answers. */
export type Facts = Record<string, string>;

/** The file system as it was when first asked, until `refresh`. What the compiler learns here can be checked without it. */
export class Disk {
  private readonly answers = new Map<string, string>();

  /** `noted` is given the question and its answer. */
  ask(question: Question, path: string, noted?: Facts): string {
    const fact = `${question} ${path}`;
    const answer = this.answers.get(fact) ?? QUESTIONS[question](path);
    this.answers.set(fact, answer);
    if (noted) noted[fact] = answer;
    return answer;
  }

  holds(facts: Facts): boolean {
    return Object.entries(facts).every(([fact, answer]) => this.ask(...parted(fact)) === answer);
  }

  /** Asks everything again, and gives the questions whose answers have changed. */
  refresh(): string[] {
    const before = [...this.answers];
    this.answers.clear();
    return before.filter(([fact, answer]) => this.ask(...parted(fact)) !== answer).map(([fact]) => fact);
  }
}

export function parted(fact: string): [Question, string] {
  const space = fact.indexOf(' ');
  return [fact.slice(0, space) as Question, fact.slice(space + 1)];
}

/** All that a tsconfig in this folder could include. */
export function sourceFilesIn(folder: string): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (!entry.isDirectory()) return /\.[cm]?[jt]sx?$/.test(path) ? [path] : [];
    return entry.name === 'node_modules' || entry.name.startsWith('.') ? [] : sourceFilesIn(path);
  });
}

export function textOf(path: string): string {
  return orElse('', () => readFileSync(path, 'utf8'));
}

/** Such a file can change a type although nothing imports it. */
function mayDeclareGlobals(path: string): boolean {
  if (!/\.[cm]?tsx?$/.test(path)) return false;
  const text = textOf(path);
  return (
    /\bdeclare\s+(global|module)\b|\bexport\s+as\s+namespace\b|<reference\s/.test(text) ||
    !/^\W?(import|export)\b/m.test(text)
  );
}

function entriesOf(folder: string): Dirent[] {
  return orElse([], () => readdirSync(folder, { withFileTypes: true })).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function statsOf(path: string): BigIntStats | undefined {
  return orElse(undefined, () => statSync(path, { bigint: true, throwIfNoEntry: false }));
}
