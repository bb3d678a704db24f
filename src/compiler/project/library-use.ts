import { basename, dirname } from 'node:path';
import { orElse } from '../../matching/or-else.js';
import { namesLibrary } from '../mentions.js';
import { readText } from './file-system.js';
import { isSourceFile, relativePath } from './paths.js';
import { filesUnder, installedPackage, manifestOf, workspaceAround } from './workspace.js';

const IMPORT_FROM_ABOVE = /\b(?:from|import|require)\s*\(?\s*['"](\.\.\/[^'"]*)/g;
const PATH_FROM_ABOVE = /"(\.\.\/[^"]*)/g;

/**
 * Whether a substitute can turn up anywhere in the project. A file that never names the library may get one from a
 * helper, a global or a package, so this reads the whole workspace. In doubt the answer is yes, which costs only time.
 */
export function mayHaveSubstitutes(root: string): boolean {
  const workspace = workspaceAround(root);
  for (const path of filesUnder(workspace)) {
    const name = basename(path);
    if (name === 'package.json' && bringsInLibrary(path)) return true;
    if (!isSourceFile(name) && !/^[jt]sconfig.*\.json$/.test(name)) continue;

    const text = readText(path) ?? '';
    const paths = [...text.matchAll(isSourceFile(name) ? IMPORT_FROM_ABOVE : PATH_FROM_ABOVE)];
    const leavesWorkspace = paths.some(([, it]) => relativePath(workspace, `${dirname(path)}/${it}`).startsWith('../'));
    if (leavesWorkspace || namesLibrary(text)) return true;
  }
  return false;
}

/** Whether a package.json maps an import to one of our entries, or lists a package that itself depends on us. */
function bringsInLibrary(manifest: string): boolean {
  const text = readText(manifest) ?? '';
  const names = orElse([], () => {
    const { dependencies, devDependencies } = JSON.parse(text) as Record<string, object>;
    return Object.keys({ ...dependencies, ...devDependencies });
  });
  const dependsOnUs = (name: string): boolean => {
    const folder = name === 'tsubstitute' ? undefined : installedPackage(name, dirname(manifest));
    return !!folder && manifestOf(folder).includes('"tsubstitute"');
  };
  return /tsubstitute\/\w+-mock-extended/.test(text) || names.some(dependsOnUs);
}
