import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));
const checkout = fileURLToPath(new URL('../..', import.meta.url));
const builtEntry = `${checkout}dist/index.js`;
const timeouts = { testTimeout: 300_000, hookTimeout: 600_000 };

export default defineConfig({
  root,
  test: {
    // A worker here only waits for the commands that it starts, so no core is kept free.
    maxWorkers: '100%',
    projects: [
      {
        root,
        test: { ...timeouts, name: 'package', include: ['*.test.ts', 'set-up/*.test.ts'], globalSetup: './pack.ts' },
      },
      {
        // The tests of the features once more, on what the bundler made of the source.
        root: checkout,
        resolve: {
          alias: [
            { find: /^tsubstitute$/, replacement: builtEntry },
            { find: /^tsubstitute\/([\w-]+)$/, replacement: `${checkout}dist/$1.js` },
          ],
        },
        test: {
          ...timeouts,
          name: 'built',
          include: [
            'test/{arg,checks,events,hostile,matching,messages,properties,scheduling,spies,substitute}/*.test.ts',
            'test/docs/api-reference.test.ts',
            'test/integrations/mock-extended/*.test.ts',
          ],
          // It compiles the source itself.
          exclude: ['test/scheduling/scripts.test.ts'],
          provide: { builtEntry },
          server: { deps: { external: [/\/dist\//] } },
          globalSetup: `${root}pack.ts`,
        },
      },
    ],
  },
});
