import { mkdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Substitute } from 'tsubstitute';
import substitute, { type PluginOptions } from 'tsubstitute/vite';
import { createServer, type InlineConfig } from 'vite';
import { onTestFinished } from 'vitest';
import { folderWith } from './analyzer/folder.js';

export const compilerOptions = { strict: true, lib: ['es2020'], types: [] };

/** How often the plugin has reached for the compiler. */
export const compiler = { uses: 0 };
Object.assign(globalThis, { lent: { Substitute, compiler } });

/** A project whose packages stand in for installed ones, and lead to those that this process has loaded. */
export function projectWith(files: Record<string, string | object>) {
  const tsMorph = JSON.stringify(createRequire(import.meta.url).resolve('ts-morph'));
  return folderWith({
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions },
    'node_modules/tsubstitute/package.json': { name: 'tsubstitute', type: 'module', main: 'index.js' },
    'node_modules/tsubstitute/index.js': 'export const { Substitute } = lent; export default Substitute;',
    'node_modules/tsubstitute/index.d.ts': `
      interface Verbs { returns(value: unknown): Verbs; returnsForAnyArgs(value: unknown): Verbs }
      interface Checks<T> { ' type'?: [T]; received(): T; didNotReceiveWithAnyArgs(): T }
      type Member<M> = M extends (...args: infer A) => infer R ? (...args: A) => Verbs & R & Checks<R> : M;
      export type SubstituteOf<T> = { [K in keyof T]: Member<T[K]> } & Checks<T>;
      export const Substitute: {
        for<T>(type?: new () => T): SubstituteOf<T>;
        forPartsOf<T>(type: abstract new () => T): SubstituteOf<T>;
        construct<T, P extends unknown[]>(type: new (...args: P) => T): [T, ...{ [K in keyof P]: SubstituteOf<P[K]> }];
        forwardingTo(): void;
      };
      export default Substitute;`,
    'node_modules/ts-morph/index.js': `
      module.exports = { ...require(${tsMorph}), get ts() { lent.compiler.uses++; return require(${tsMorph}).ts; } };`,
    ...files,
  });
}

/** A module that gives what the `id` of a `User` is by default. */
export function reading(from: string) {
  return `import { Substitute } from 'tsubstitute';
    import type { User } from '${from}';
    export default Substitute.for<User>().id;`;
}

export const userWith = (type: string) => `export interface User { id: ${type} }`;

export function write(root: string, file: string, content: string | object) {
  mkdirSync(dirname(join(root, file)), { recursive: true });
  writeFileSync(join(root, file), typeof content === 'string' ? content : JSON.stringify(content));
}

export async function serve(root: string, options?: PluginOptions, config?: InlineConfig) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [substitute(options)],
    optimizeDeps: { noDiscovery: true },
    server: { middlewareMode: true, ws: false, watch: null },
    ...config,
  });
  onTestFinished(() => server.close());
  return server;
}

/** The default export of a file, in a run of its own. */
export async function run(root: string, file = 'a.test.ts', options?: PluginOptions) {
  const server = await serve(root, options);
  return (await server.ssrLoadModule(join(root, file))).default;
}
