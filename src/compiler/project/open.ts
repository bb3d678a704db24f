import type { FileSystemHost, Project, ts } from 'ts-morph';
import { pnpPackagesIn, withPnp } from './pnp.js';
import { resolutionFor } from './resolution.js';
import type { TsMorph } from './ts-morph.js';
import type { Tsconfig } from './tsconfig.js';
import type { Tsconfigs } from './tsconfigs.js';

/**
 * A ts-morph project that holds only the tsconfig's declaration files, since nothing imports those. Add the files of
 * interest: what they import is read when the type checker is first asked.
 */
export function openProject(configs: Tsconfigs, config: Tsconfig): Project {
  const { morph } = configs;
  const project = new morph.Project({
    compilerOptions: optionsForReading(morph, config),
    fileSystem: fileSystemFor(morph),
    resolutionHost: resolutionFor(morph, config, configs.referredToBy(config)),
  });
  for (const file of config.files) if (/\.d\.[cm]?ts$/.test(file)) project.addSourceFileAtPathIfExists(file);
  return project;
}

/** The user's options, loosened so that any test file can be read. They may have been written for another TypeScript. */
export function optionsForReading({ ts }: TsMorph, { options }: Tsconfig): ts.CompilerOptions {
  // Before TypeScript 6, no `types` meant all of them.
  const allTypes = parseInt(ts.version) >= 6 ? ['*'] : undefined;
  return {
    ...options,
    target: options.target ?? ts.ScriptTarget.ESNext,
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    jsx: options.jsx ?? ts.JsxEmit.Preserve,
    types: options.types ?? allTypes,
    allowJs: true,
    maxNodeModuleJsDepth: 0,
    noEmit: true,
  };
}

/** ts-morph's own file system reads everything as UTF-8, and knows nothing of Plug'n'Play. */
function fileSystemFor({ Project, ts }: TsMorph): FileSystemHost {
  const disk = new Project({ skipLoadingLibFiles: true }).getFileSystem();
  const [readOrThrow, list] = [disk.readFileSync.bind(disk), disk.readDirSync.bind(disk)];
  const files = withPnp(ts.sys);
  const asFolder = (name: string) => ({ name, isDirectory: true, isFile: false, isSymlink: false }) as const;
  disk.readFileSync = (path, encoding) => files.readFile(path) ?? readOrThrow(path, encoding);
  disk.fileExistsSync = (path) => files.fileExists(path);
  disk.directoryExistsSync = (path) => files.directoryExists(path);
  disk.realpathSync = (path) => files.realpath?.(path) ?? path;
  disk.readDirSync = (path) => pnpPackagesIn(path)?.map((name) => asFolder(`${path}/${name}`)) ?? list(path);
  return disk;
}
