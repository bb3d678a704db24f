import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import type * as Module from 'ts-morph';
import { orElse } from '../../matching/or-else.js';
import { tsMorphMissing, tsMorphTooOld } from '../../messages/tooling/project.js';
import { hashOf } from '../hash.js';
import { installedPackage, manifestOf, packageAround } from './workspace.js';

export type TsMorph = typeof Module;

const OLDEST = 24;

/** Finds ts-morph, which the user installs: the one that the project in `folder` has, or else the one beside this package. */
export function locateTsMorph(folder: string): string {
  for (const from of [resolve(folder, 'package.json'), import.meta.url]) {
    const path = orElse(undefined, () => createRequire(from).resolve('ts-morph'));
    if (path === undefined) continue;
    const manifest = manifestOf(packageAround(dirname(path))) || '{}';
    const { name, version = '' } = JSON.parse(manifest) as { name?: string; version?: string };
    if (name === 'ts-morph' && parseInt(version) < OLDEST) throw tsMorphTooOld();
    return path;
  }
  throw tsMorphMissing();
}

/** A hash of the manifests of ts-morph and of the package that holds its TypeScript. It loads neither. */
export function tsMorphVersion(folder: string): string {
  const morph = packageAround(dirname(locateTsMorph(folder)));
  const packages = [morph, installedPackage('@ts-morph/common', morph) ?? morph];
  return hashOf(...packages.map(manifestOf));
}

export function loadTsMorph(folder: string): TsMorph {
  return createRequire(import.meta.url)(locateTsMorph(folder)) as TsMorph;
}
