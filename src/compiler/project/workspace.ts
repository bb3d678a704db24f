import { entriesOf, readText, statsOf } from './file-system.js';
import { normalPath, foldersUpFrom } from './paths.js';
import { pnpPackagesIn, throughPnp } from './pnp.js';

const LOCKFILES = ['package-lock.json', 'npm-shrinkwrap.json', 'pnpm-lock.yaml', 'yarn.lock', 'bun.lock', 'bun.lockb'];

/** Large, and not the user's writing. Other hidden folders may hold set-up files, as `.jest` often does. */
const GENERATED = /^(node_modules|\.git|\.yarn|\.next|\.pnp\..*)$/;

/** The nearest folder with a package.json, or else this one. */
export function packageAround(folder: string): string {
  return nearestWith(['package.json'], folder) ?? normalPath(folder);
}

/** The folder in which the user installs: the root of a monorepo, or else that of the one package. */
export function workspaceAround(folder: string): string {
  return nearestWith(LOCKFILES, folder) ?? packageAround(folder);
}

export function nearestWith(names: readonly string[], start: string): string | undefined {
  return foldersUpFrom(normalPath(start)).find((folder) => names.some((name) => statsOf(normalPath(folder, name))));
}

/** The user's files in a folder, and then those below it. */
export function* filesUnder(root: string): Generator<string> {
  const folders = [root];
  for (const folder of folders) {
    for (const entry of entriesOf(folder).filter(({ name }) => !GENERATED.test(name))) {
      if (entry.isDirectory()) folders.push(normalPath(folder, entry.name));
      else yield normalPath(folder, entry.name);
    }
  }
}

/** Whether packages are installed right here. Runners make a `node_modules` for their caches too, with hidden names. */
export function hasPackages(folder: string): boolean {
  const modules = normalPath(folder, 'node_modules');
  if (pnpPackagesIn(modules)) return true;
  return !!statsOf(modules) && entriesOf(modules).some(({ name }) => !name.startsWith('.'));
}

/** The package that code in `folder` would import under this name, as a path such as `/app/node_modules/rxjs`. */
export function installedPackage(name: string, folder: string): string | undefined {
  const paths = foldersUpFrom(folder).map((it) => normalPath(it, 'node_modules', name));
  return paths.find((path) => statsOf(throughPnp(path)));
}

/** The text of a package's package.json, or an empty one. */
export function manifestOf(folder: string): string {
  return readText(throughPnp(`${folder}/package.json`)) ?? '';
}
