import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { hashOf } from '../../compiler/hash.js';
import { filesUnder } from '../../compiler/project/workspace.js';

const manifest = createRequire(import.meta.url).resolve('tsubstitute/package.json');
let version: string | undefined;

/** The path of one of this package's built files, for a runner to load. */
export function builtFile(name: string): string {
  return join(dirname(manifest), 'dist', name);
}

/** A hash of this package's code, since one version number can be installed from many commits. */
export function ownVersion(): string {
  if (version !== undefined) return version;
  // Our own tests run from src/. In dist/, the ES modules stand for both formats.
  const folder = import.meta.url.endsWith('.ts') ? 'src' : 'dist';
  const modules = [...filesUnder(join(dirname(manifest), folder))].filter((file) => /(?<!\.d)\.[jt]s$/.test(file));
  return (version = hashOf(...modules.map((file) => readFileSync(file))));
}
