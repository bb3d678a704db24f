import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

const manifest = createRequire(import.meta.url).resolve('tsubstitute/package.json');

/** The path of one of this package's built files, for a runner to load. */
export function builtFile(name: string): string {
  return join(dirname(manifest), 'dist', name);
}

/** Changes whenever this package is installed anew, since one version can be installed from many commits. */
export function ownVersion(): number {
  return statSync(manifest).ctimeMs;
}
