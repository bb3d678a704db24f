import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';

/** Absolute and with forward slashes, as TypeScript spells paths on every system. */
export function normalPath(...parts: string[]): string {
  return resolve(...parts).replaceAll(sep, '/');
}

/** From a folder to a path, which may itself be relative to that folder. With forward slashes. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, resolve(folder, path)).replaceAll(sep, '/');
}

/** For a message: relative to the working folder if the file lies in it, and absolute otherwise. */
export function shownPath(path: string): string {
  const inside = relative(process.cwd(), path);
  return inside.startsWith(`..${sep}`) || isAbsolute(inside) ? path : inside.replaceAll(sep, '/') || '.';
}

/** Whether a `normalPath` lies in a package that the user has installed, and does not edit. */
export function isInstalled(path: string): boolean {
  return path.includes('/node_modules/');
}

export function isSourceFile(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path);
}

export function foldersUpFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];
}
