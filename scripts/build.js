// src/ -> tsc -> build/ -> one ESM file, one CommonJS file and their types for each entry -> dist/
// The main entry has a third build, for Node's `import`, in dist/node/.
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import { minify } from 'terser';
import ts from 'typescript';
import { writeNodeEntry } from './node-entry.js';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

const entries = Object.keys(manifest.exports)
  .filter((path) => path !== './package.json')
  .map((path) => (path === '.' ? ['index', 'index'] : [path.slice(2), `integrations/${path.slice(2)}`]));
const { dependencies, peerDependencies } = manifest;
const external = Object.keys({ ...dependencies, ...peerDependencies }).filter((name) => name !== 'fast-deep-equal');

function compile() {
  const { config } = ts.readConfigFile('src/tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('src'));
  const output = { noEmit: false, declaration: true, rootDir: 'src', outDir: 'build' };
  const program = ts.createProgram(fileNames, { ...options, ...output });
  const problems = [...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  if (problems.length > 0) throw new Error(ts.formatDiagnostics(problems, ts.createCompilerHost(options)));
}

/** fast-deep-equal is bundled, since importing CommonJS from ESM is slow, and a browser cannot do it. */
function licenceOfBundledCode() {
  const licence = readFileSync(createRequire(import.meta.url).resolve('fast-deep-equal/LICENSE'), 'utf8');
  return `/*! Includes fast-deep-equal.\n\n${licence}*/`;
}

async function bundle(source, outfile, format) {
  const { metafile } = await build({ ...bundling(source, outfile, format), write: false, metafile: true });
  // Rollup has already put it into the entry for Node.
  const bundlesCode = Object.keys(metafile.inputs).some((input) => /fast-deep-equal|node-entry/.test(input));
  await build({ ...bundling(source, outfile, format), footer: bundlesCode ? { js: licenceOfBundledCode() } : {} });
}

function bundling(source, outfile, format) {
  return {
    entryPoints: [`build/${source}.js`],
    outfile,
    format,
    external,
    bundle: true,
    // With this platform, Node can see the names that a CommonJS file exports.
    platform: 'node',
    target: 'es2022',
    tsconfigRaw: {},
    // Every test file imports the main entry, and parsing is nearly all that costs.
    ...(!source.startsWith('integrations/') && { minify: true, sourcemap: true }),
    define: format === 'cjs' ? { 'import.meta.url': '__filename' } : {},
    logLevel: 'warning',
  };
}

/** Terser moves a function that has one caller into that caller, which leaves V8 fewer to declare at the import. */
async function inlineFunctions(file) {
  const { code, map } = await minify(readFileSync(file, 'utf8'), {
    module: true,
    ecma: 2022,
    compress: { passes: 3, pure_getters: false },
    format: { ascii_only: true },
    sourceMap: { content: readFileSync(`${file}.map`, 'utf8'), includeSources: true, url: `${basename(file)}.map` },
  });
  writeFileSync(file, code);
  writeFileSync(`${file}.map`, map);
}

async function bundleTypes(source, name) {
  const isPackage = (id) => /^[@\w]/.test(id) && !existsSync(id);
  const types = await rollup({
    input: `build/${source}.d.ts`,
    external: isPackage,
    plugins: [dts()],
    logLevel: 'silent',
  });
  await types.write({ file: `dist/${name}.d.ts` });
  copyFileSync(`dist/${name}.d.ts`, `dist/${name}.d.cts`);
}

for (const folder of ['build', 'dist']) rmSync(folder, { recursive: true, force: true });
compile();
for (const [name, source] of entries) {
  await bundle(source, `dist/${name}.js`, 'esm');
  await bundle(source, `dist/${name}.cjs`, 'cjs');
  await bundleTypes(source, name);
}
await writeNodeEntry(Object.keys(await import('../dist/index.js')));
await bundle('node-entry', 'dist/node/index.js', 'esm');
await inlineFunctions('dist/node/index.js');
await bundle('integrations/command', manifest.bin.tsubstitute, 'esm');
rmSync('build', { recursive: true });
