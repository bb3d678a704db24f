import { fileURLToPath } from 'node:url';

export default {
  mutate: ['src/{matching,core,checks,substitute}/**/*.ts'],
  plugins: [fileURLToPath(new URL('runner.js', import.meta.url))],
  testRunner: 'in-process',
  // Instrumented functions have larger frames, and some tests go 1,000 levels deep.
  testRunnerNodeArgs: ['--stack-size=2000'],
  coverageAnalysis: 'perTest',
  concurrency: '100%',
  // The runner notices loops and hangs by itself. This last resort is long, so that a busy machine kills no mutant.
  timeoutMS: 20_000,
  ignorePatterns: ['dist', 'build', 'docs'],
  disableTypeChecks: false,
  reporters: ['progress-append-only', 'json', 'html'],
  thresholds: { high: 90, low: 90 },
};
