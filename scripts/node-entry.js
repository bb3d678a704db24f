// The main entry that Node imports: a core, and parts that src/integrations/lazy-parts.ts compiles on first use.
import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { transform } from 'esbuild';
import { rollup } from 'rollup';

/**
 * The folders and modules of each part; a module goes to the first part that holds it. A part runs late, so its top
 * level may take nothing that a test can replace. None has code from matching/, which takes an error for a difference.
 */
const PARTS = {
  waiting: [
    'checks/awaited',
    'checks/call-alarm',
    'checks/eventually',
    'checks/overlap',
    'checks/real-time',
    'messages/eventually-misuse',
  ],
  'real-code': ['substitute/class-source', 'substitute/partial', 'substitute/parts', 'substitute/real'],
  messages: ['messages', 'core/nearness'],
  events: ['events'],
  scheduling: ['scheduling'],
};

/** The modules in those folders that have a public name, or that run although no check fails. */
const KEPT_IN_CORE = [
  'messages/errors',
  'messages/failures',
  'messages/late-line',
  'messages/or-else',
  'messages/user-line',
  'events/raise',
  'scheduling/factories',
  'scheduling/explore/explore',
];

function chunkOf(id) {
  const module = relative('build', id).replaceAll('\\', '/').replace(/\.js$/, '');
  const holdsIt = (path) => module === path || module.startsWith(`${path}/`);
  if (KEPT_IN_CORE.includes(module)) return 'core';
  return Object.keys(PARTS).find((part) => PARTS[part].some(holdsIt)) ?? 'core';
}

/** Rollup reads no CommonJS by itself. */
const fastDeepEqual = {
  name: 'fast-deep-equal',
  resolveId: (id) => (id === 'fast-deep-equal' ? createRequire(import.meta.url).resolve(id) : null),
  transform: (code, id) =>
    id.includes('fast-deep-equal') ? transform(code, { format: 'esm', sourcemap: true }) : null,
};

/** The core, then the parts. As CommonJS, a chunk reads another's export where it uses it, and not as it loads. */
async function split(names) {
  const bundle = await rollup({
    input: 'build/index.js',
    plugins: [fastDeepEqual],
    preserveEntrySignatures: 'allow-extension',
    // A read of a substitute is an act, whether or not its value is used.
    treeshake: false,
    onLog: (_, log, handle) => log.code?.startsWith('CIRCULAR_') || handle('error', log),
  });
  const exported = names.map((name) => `const $${name} = exports.${name}; export { $${name} as ${name} };`);
  const { output } = await bundle.generate({
    dir: 'build',
    format: 'cjs',
    exports: 'named',
    esModule: false,
    strict: false,
    sourcemap: 'inline',
    manualChunks: chunkOf,
    chunkFileNames: '[name].cjs',
    minifyInternalExports: true,
    banner: ({ isEntry }) => (isEntry ? "import { exports, require } from './linking.js';" : ''),
    footer: ({ isEntry }) => (isEntry ? exported.join('\n') : ''),
  });
  return output;
}

/** Gives the part's text. Its file is what stack frames name, and what is loaded where eval is off. */
async function writePart({ code, fileName }) {
  const { code: text, map } = await transform(code, {
    format: 'cjs',
    target: 'es2022',
    minify: true,
    sourcemap: true,
    sourceRoot: '../../build/',
    banner: "module.exports = function (require, exports) { 'use strict';",
    footer: `}\n//# sourceMappingURL=${fileName}.map`,
  });
  writeFileSync(`dist/node/${fileName}`, text);
  writeFileSync(`dist/node/${fileName}.map`, map);
  return text;
}

/** Writes the parts to dist/node/, and build/node-entry.js, which exports `names` and is ready to be bundled. */
export async function writeNodeEntry(names) {
  const [core, ...parts] = await split(names);
  mkdirSync('dist/node');
  const texts = [];
  for (const part of parts) texts.push(`'./${part.fileName}': () => ${JSON.stringify(await writePart(part))}`);

  writeFileSync('build/node-entry.js', core.code);
  writeFileSync(
    'build/linking.js',
    `import { linking } from './integrations/lazy-parts.js';
    export const exports = {};
    export const require = linking(exports, { ${texts} });`,
  );
}
