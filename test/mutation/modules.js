// Each file is compiled once, and evaluated afresh for each mutant, so that no mutant sees another's state.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';

const compiled = new Map();

/** Stryker's probes cost more than the code around them, so only those that a run needs are left in. */
const PROBES = {
  all: (source) => source,
  switches: (source) => source.replace(/stryCov_9fa48\("[^)]*\)/g, '0'),
  none: (source) => PROBES.switches(source).replace(/stryMutAct_9fa48\("\d+"\)/g, 'false'),
};

function compile(filename, probes) {
  const { code } = transformSync(PROBES[probes](readFileSync(filename, 'utf8')), {
    loader: 'ts',
    format: 'cjs',
    target: 'node20',
    banner: '"use strict";',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(filename).href) },
  });
  // Messages print a predicate's source, so this import gets the name that Vite gives it.
  return compileFunction(code.replaceAll('import_vitest', '__vite_ssr_import_0__'), ['module', 'require'], {
    filename,
  });
}

function sourceOf(specifier, importer) {
  if (specifier.startsWith('.')) return resolve(dirname(importer), specifier.replace(/\.js$/, '.ts'));
  if (specifier === 'tsubstitute') return resolve('src/index.ts');
  if (specifier.startsWith('tsubstitute/')) return resolve(`src/integrations/${specifier.split('/')[1]}.ts`);
}

/** Returns a function that loads a file, with `vitest` standing for the package of that name. */
export function freshLoader(vitest, probesIn) {
  const modules = new Map();
  return function load(file) {
    if (!modules.has(file)) {
      const key = `${probesIn(file)} ${file}`;
      if (!compiled.has(key)) compiled.set(key, compile(file, probesIn(file)));
      modules.set(file, { exports: {} });
      compiled.get(key)(modules.get(file), (specifier) => {
        const source = sourceOf(specifier, file);
        return source ? load(source) : specifier === 'vitest' ? vitest : createRequire(file)(specifier);
      });
      // Plain properties are much quicker than esbuild's getters, and no export is ever reassigned.
      modules.set(file, { exports: { ...modules.get(file).exports } });
    }
    return modules.get(file).exports;
  };
}
