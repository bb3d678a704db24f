import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const root = fileURLToPath(new URL('.', import.meta.url));
const timeouts = { testTimeout: 300_000, hookTimeout: 600_000 };

/** These need the tools of fixtures/tools, which are installed only when one of them runs. */
const WITH_TOOLS = ['runners.test.ts', 'frameworks.test.ts', 'compilers.test.ts'];

export default defineConfig({
  root,
  test: {
    // A worker here only waits for the commands that it starts, so no core is kept free.
    maxWorkers: '100%',
    projects: [
      {
        root,
        test: { ...timeouts, name: 'package', include: ['*.test.ts'], exclude: WITH_TOOLS, globalSetup: './pack.ts' },
      },
      {
        root,
        test: { ...timeouts, name: 'tools', include: WITH_TOOLS, globalSetup: ['./pack.ts', './install-tools.ts'] },
      },
    ],
  },
});
