import type { FileSystemHost, Project, ts } from 'ts-morph';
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
    fileSystem: decodingFileSystem(morph),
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

/** ts-morph reads everything as UTF-8. TypeScript's own reader also knows UTF-16 by its mark. */
function decodingFileSystem({ Project, ts }: TsMorph): FileSystemHost {
  const disk = new Project({ skipLoadingLibFiles: true }).getFileSystem();
  const readOrThrow = disk.readFileSync.bind(disk);
  disk.readFileSync = (path, encoding) => ts.sys.readFile(path) ?? readOrThrow(path, encoding);
  return disk;
}
