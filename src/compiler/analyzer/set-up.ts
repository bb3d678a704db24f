import { dirname } from 'node:path';
import { entriesOf, readText } from '../project/file-system.js';
import { foldersUpFrom } from '../project/paths.js';
import { filesUnder, packageAround, workspaceAround } from '../project/workspace.js';

/** The entries that compile tests. `tsubstitute/vitest` is not one: it is only a setup file. */
const SET_UP_ENTRY = /\btsubstitute\/(config|vite|jest-transformer|register)\b/;
const CODE_OR_SETTINGS = /\.([cm]?[jt]s|jsonc?|ya?ml|toml)$/;

/** Tells which tests run with the set-up, by whether their package names one of its entries. */
export class SetUpFinder {
  private readonly byPackage = new Map<string, boolean>();

  covers(file: string): boolean {
    const folder = packageAround(dirname(file));
    const isCovered = this.byPackage.get(folder) ?? [...filesAbove(folder), ...filesUnder(folder)].some(namesSetUp);
    this.byPackage.set(folder, isCovered);
    return isCovered;
  }
}

/** In a monorepo, one config at the root may serve every package. */
function filesAbove(packageFolder: string): string[] {
  const workspace = workspaceAround(packageFolder);
  return foldersUpFrom(dirname(packageFolder))
    .filter((folder) => folder.startsWith(workspace))
    .flatMap((folder) => entriesOf(folder).map(({ name }) => `${folder}/${name}`));
}

function namesSetUp(file: string): boolean {
  return CODE_OR_SETTINGS.test(file) && SET_UP_ENTRY.test(readText(file) ?? '');
}
