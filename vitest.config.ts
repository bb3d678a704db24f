import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const source = fileURLToPath(new URL('./src', import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^tsubstitute$/, replacement: `${source}/index.ts` },
      { find: /^tsubstitute\/([\w-]+)$/, replacement: `${source}/integrations/$1.ts` },
    ],
  },
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['**/node_modules/**', 'test/**/fixtures/**', 'test/bench/**', 'test/package/**'],
    testTimeout: 60_000,
    // By default Vitest keeps a core free, which on a small machine is half of them.
    maxWorkers: '100%',
  },
});
