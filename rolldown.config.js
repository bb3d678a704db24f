// Each entry of package.json becomes an ES module and a CommonJS file in dist/, with source maps and types.
import { readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { defineConfig } from 'rolldown';
import { dts } from 'rolldown-plugin-dts';

const require = createRequire(import.meta.url);
const { exports, dependencies, peerDependencies } = require('./package.json');

const entries = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? 'index' : path.slice('./'.length)));

/** These use the compiler, and share its code. Every other entry is one file that stands alone. */
const WITH_COMPILER = ['vite', 'config', 'register', 'jest-transformer', 'jest-circus'];

/** Files that a runner is given by their path. */
const NOT_EXPORTED = { 'load-hook': 'register/load-hook', 'jest-sandbox': 'jest/sandbox' };

const sourceOf = (name) => (name === 'index' ? 'src/index.ts' : `src/integrations/${NOT_EXPORTED[name] ?? name}.ts`);

/** What users install is imported. Anything else is inlined. */
const installed = [...Object.keys({ ...dependencies, ...peerDependencies }), '@jest/globals'];

/**
 * fast-deep-equal is CommonJS, which a browser cannot import, so it is inlined with its licence. It is made an ES module
 * first: tools would take its `module.exports` for that of our CommonJS build.
 */
const fastDeepEqual = {
  name: 'fast-deep-equal',
  load(id) {
    if (id !== require.resolve('fast-deep-equal')) return null;
    return readFileSync(id, 'utf8').replace('module.exports =', 'export default');
  },
  footer({ moduleIds }) {
    if (!moduleIds.includes(require.resolve('fast-deep-equal'))) return '';
    return `/*! Includes fast-deep-equal.\n\n${readFileSync(require.resolve('fast-deep-equal/LICENSE'), 'utf8')}*/`;
  },
};

/** js-tokens is only an ES module, which the CommonJS build could not require, so it is inlined too. */
const jsTokens = {
  name: 'js-tokens',
  footer({ moduleIds }) {
    const code = require.resolve('js-tokens');
    if (!moduleIds.includes(code)) return '';
    return `/*! Includes js-tokens.\n\n${readFileSync(join(dirname(code), 'LICENSE'), 'utf8')}*/`;
  },
};

const bundleOf = (...names) => ({
  input: Object.fromEntries(names.map((name) => [name, sourceOf(name)])),
  external: (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`)),
  tsconfig: 'src/tsconfig.json',
  // On the platform `node`, the main entry would import `node:module`, and no browser could load it.
  platform: names.includes('index') ? 'browser' : 'node',
  plugins: [fastDeepEqual, jsTokens],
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
 * Vitest transforms a setup file at every run, which takes longer than all the rest of the set-up. What that file
 * imports is left to Node. So only the code that speaks to Vitest stays in it.
 */
const thinSetupFile = {
  codeSplitting: { groups: [{ name: 'vitest-set-up', test: (id) => !/[\\/]integrations[\\/]vite/.test(id) }] },
};

const buildsOf = (name) => [
  { ...bundleOf(name), output: { ...esm, ...(name === 'vitest' && thinSetupFile) } },
  { ...bundleOf(name), plugins: [...bundleOf(name).plugins, withoutVitest], output: cjs },
];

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
  ...entries.filter((name) => !WITH_COMPILER.includes(name)).flatMap(buildsOf),
  { ...bundleOf(...WITH_COMPILER, 'load-hook'), output: [esm, cjs] },
  { ...bundleOf('jest-sandbox'), output: cjs },
  { ...bundleOf('command'), output: esm },
  ...entries.map((name) => ({
    ...bundleOf(name),
    checks: { bundlerTimings: false },
    // With `eager`, all the entries share one TypeScript program.
    plugins: [dts({ tsconfig: 'src/tsconfig.json', emitDtsOnly: true, eager: true }), sameTypesForRequire],
  })),
]);
