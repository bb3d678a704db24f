import Module from 'node:module';
import type { ts } from 'ts-morph';
import { orElse } from '../../matching/or-else.js';
import { normalPath } from './paths.js';

// Yarn's Plug'n'Play has no node_modules, and TypeScript looks nowhere else. So it is shown one in each package, in
// which every dependency is a symlink to where Yarn keeps it. Yarn has already taught Node's `fs` to read zip files.

/** The files in which Yarn notes where each package is. */
export const PNP_FILES = ['.pnp.cjs', '.pnp.data.json'];

/** What we need of https://yarnpkg.com/advanced/pnpapi. */
interface PnpApi {
  findPackageLocator(path: string): object | null;
  getPackageInformation(locator: object): { packageLocation: string; packageDependencies: Map<string, unknown> };
  resolveToUnqualified(name: string, issuer: string, options: { considerBuiltins: boolean }): string | null;
}

const IN_PACKAGE = /^(.*)\/node_modules\/((?:@[^/]+\/)?[^/@.][^/]*)(.*)$/;
const LIST_OF_PACKAGES = /^(.*)\/node_modules(?:\/(@[^/]+))?$/;

/** Where `/app/node_modules/rxjs/index.d.ts` really is. Without Plug'n'Play, each path stays as it is. */
export function throughPnp(path: string): string {
  const [, folder, name = '', rest] = (process.versions.pnp && IN_PACKAGE.exec(path)) || [];
  const owner = folder === undefined ? undefined : packageAt(folder);
  const found = orElse(null, () => owner?.api.resolveToUnqualified(name, owner.location, { considerBuiltins: false }));
  return found ? normalPath(found) + rest : path;
}

/** The names in a pretended `node_modules` or `node_modules/@types`. Gives nothing for any other path. */
export function pnpPackagesIn(path: string): string[] | undefined {
  const [, folder, scope] = (process.versions.pnp && LIST_OF_PACKAGES.exec(path)) || [];
  const names = folder === undefined ? undefined : packageAt(folder)?.dependencies;
  return scope ? names?.filter((it) => it.startsWith(`${scope}/`)).map((it) => it.slice(scope.length + 1)) : names;
}

/** The same host, but for the pretended folders. */
export function withPnp<Host extends ts.ModuleResolutionHost>(host: Host): Host {
  return {
    ...host,
    fileExists: (path) => host.fileExists(throughPnp(path)),
    readFile: (path) => host.readFile(throughPnp(path)),
    realpath: (path) => host.realpath?.(throughPnp(path)) ?? throughPnp(path),
    directoryExists: (path) => !!pnpPackagesIn(path) || (host.directoryExists?.(throughPnp(path)) ?? true),
    getDirectories: (path) => pnpPackagesIn(path) ?? host.getDirectories?.(throughPnp(path)) ?? [],
  };
}

/** The package whose root this folder is. */
function packageAt(pretended: string): { api: PnpApi; location: string; dependencies: string[] } | undefined {
  const folder = throughPnp(pretended);
  const location = `${folder}/`;
  const api = (Module as { findPnpApi?(path: string): PnpApi | null }).findPnpApi?.(location);
  const locator = api?.findPackageLocator(location);
  if (!api || !locator) return undefined;
  const { packageLocation, packageDependencies } = api.getPackageInformation(locator);
  const isRoot = normalPath(packageLocation) === normalPath(location);
  return isRoot ? { api, location, dependencies: [...packageDependencies.keys()] } : undefined;
}
