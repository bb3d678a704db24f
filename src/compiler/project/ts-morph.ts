import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type * as Module from 'ts-morph';
import { tsMorphMissing, tsMorphTooOld } from '../../messages/project-problems.js';

export type TsMorph = typeof Module;

/** The compiler inside ts-morph 24. */
const OLDEST_COMPILER = '5.6';

/** Loads the optional peer: the one that the project in `folder` has, or else the one beside this package. */
export function loadTsMorph(folder: string): TsMorph {
  const requires = [resolve(folder, 'package.json'), import.meta.url].map((from) => createRequire(from));
  const load = requires.find(findsTsMorph);
  if (!load) throw tsMorphMissing();
  const morph = load('ts-morph') as TsMorph;
  if (morph.ts.versionMajorMinor.localeCompare(OLDEST_COMPILER, 'en', { numeric: true }) < 0) throw tsMorphTooOld();
  return morph;
}

function findsTsMorph(load: NodeJS.Require): boolean {
  try {
    load.resolve('ts-morph');
    return true;
  } catch {
    return false;
  }
}
