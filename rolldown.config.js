// Each entry of package.json becomes an ES module and a CommonJS file in dist/, with source maps and types.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

const require = createRequire(import.meta.url);
const { exports, dependencies, peerDependencies } = require('./package.json');

const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice('./'.length)));

/** These run outside the tests, and share the compiler. */
const WITH_COMPILER = ['vite', 'config', 'register', 'jest-transformer', 'jest-circus'];

/** These run beside the tests, and share the library. */
const WITH_LIBRARY = entries.filter((name) => !WITH_COMPILER.includes(name));

/** Files that a runner is given by their path. */
const NOT_EXPORTED = { 'load-hook': 'register/load-hook', 'jest-sandbox': 'jest/sandbox' };

const sourceOf = (name) => (name === 'index' ? 'src/index.ts' : `src/integrations/${NOT_EXPORTED[name] ?? name}.ts`);

/** What users install is imported. Anything else is inlined. */
const installed = [...Object.keys({ ...dependencies, ...peerDependencies }), '@jest/globals'];

/** fast-deep-equal is made an ES module: tools would take its `module.exports` for that of our CommonJS build. */
const deepEqualAsModule = {
  name: 'deep-equal-as-module',
  load(id) {
    if (id !== require.resolve('fast-deep-equal')) return null;
    return readFileSync(id, 'utf8').replace('module.exports =', 'export default');
  },
};

/**
 * These are inlined, each with its licence. A browser cannot import fast-deep-equal, and CommonJS cannot require
 * js-tokens. Of ts-essentials we need one type, and it must be the very one that mock-extended's users pass to `mock`.
 */
const licences = ['fast-deep-equal', 'js-tokens', 'ts-essentials'].map((name) => ({
  name: `licence-of-${name}`,
  footer({ moduleIds }) {
    const folder = join('node_modules', name);
    if (!moduleIds.some((id) => id.includes(folder))) return '';
    return `/*! Includes ${name}.\n\n${readFileSync(join(folder, 'LICENSE'), 'utf8')}*/`;
  },
}));

const bundleOf = (names, ...plugins) => ({
  input: Object.fromEntries(names.map((name) => [name, sourceOf(name)])),
  external: (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`)),
  tsconfig: 'src/tsconfig.json',
  platform: 'node',
  plugins: [deepEqualAsModule, licences, plugins],
  transform: { target: 'es2022' },
  // Reading a member of a substitute does something, even where the value is not used.
  treeshake: { propertyReadSideEffects: 'always' },
});

const code = { sourcemap: true, minify: false };
const esm = { ...code, format: 'esm', entryFileNames: '[name].js', chunkFileNames: 'shared/[name].js' };
const cjs = {
  ...code,
  format: 'cjs',
  entryFileNames: '[name].cjs',
  chunkFileNames: 'shared/[name].cjs',
  exports: 'named',
  esModule: true,
  strict: true,
  // With symbols, `__esModule` is set in a way that Node and other tools that read the text do not see.
  generatedCode: { symbols: false },
  // In Jest's sandbox each read of a global leaves JavaScript, which costs more than the rest of a call.
  intro: 'const { Array, Map, Math, Object, Proxy, Reflect, Set, Symbol } = globalThis;',
};

/** Vitest cannot be required, and CommonJS cannot await an import. */
const withoutVitest = {
  name: 'without-vitest',
  resolveId(id, importer) {
    return id === './mock-extended/vitest.js' ? this.resolve('./mock-extended/no-vitest.js', importer) : null;
  },
};

/**
 * Each group takes in what it imports, unless an earlier one has it. So the library is all that the main entry needs, in
 * one file that imports nothing: a browser can load it, and no call inside it goes through an import.
 *
 * Vitest transforms a setup file at every run, which takes longer than all the rest of the set-up. What that file
 * imports is left to Node. So only the code that speaks to Vitest stays in it.
 */
const codeSplitting = {
  groups: [
    { name: 'library', test: /[\\/]src[\\/]index\.ts$/ },
    { name: 'set-up', test: /[\\/]src[\\/]integrations[\\/]set-up[\\/]/ },
    { name: 'mock-extended', test: /[\\/]src[\\/]integrations[\\/]mock-extended[\\/]/, minShareCount: 2 },
  ],
};

/**
 * These chunks lie beside their entries, since `siteAmong` takes the frames in its own folder for the library's.
 * The two builds' names differ by more than the extension, which a `moduleNameMapper` in Jest often strips.
 */
const libraryEsm = { ...esm, codeSplitting, chunkFileNames: '[name]-esm.js' };
const libraryCjs = { ...cjs, codeSplitting, chunkFileNames: '[name]-cjs.cjs' };

/** Jest's `automock` would hand a real entry mocks of our chunks. It prefers a file in `__mocks__`, which gives the real one. */
const neverAutomocked = {
  name: 'never-automocked',
  generateBundle(_, files) {
    for (const { type, isEntry, fileName } of Object.values(files)) {
      if (type !== 'chunk' || isEntry) continue;
      const source = `module.exports = require('@jest/globals').jest.requireActual('../${fileName}');\n`;
      this.emitFile({ type: 'asset', fileName: `__mocks__/${fileName}`, source });
    }
  },
};

const sameTypesForRequire = {
  name: 'same-types-for-require',
  generateBundle(_, files) {
    for (const { fileName, code } of Object.values(files)) {
      this.emitFile({ type: 'asset', fileName: fileName.replace(/\.ts$/, '.cts'), source: code });
    }
  },
};

rmSync('dist', { recursive: true, force: true });

export default defineConfig([
  { ...bundleOf(WITH_LIBRARY), output: libraryEsm },
  { ...bundleOf([...WITH_LIBRARY, 'jest-sandbox'], withoutVitest, neverAutomocked), output: libraryCjs },
  { ...bundleOf([...WITH_COMPILER, 'load-hook']), output: [esm, cjs] },
  { ...bundleOf(['command']), output: esm },
  ...entries.map((name) => ({
    // With `eager`, all the entries share one TypeScript program.
    ...bundleOf([name], dts({ tsconfig: 'src/tsconfig.json', emitDtsOnly: true, eager: true }), sameTypesForRequire),
    checks: { bundlerTimings: false },
  })),
]);
