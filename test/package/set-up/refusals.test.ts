// A tool that the set-up cannot serve gets one message with the fix, as the config loads.
import { expect, test } from 'vitest';
import { projectWith } from '../project.js';

const TEST = `const { Substitute } = require('tsubstitute');\ntest('runs', () => void Substitute.for());`;
const FILES = { 'first.test.js': TEST, 'second.test.js': TEST };

function expectRefusal({ code, output }: { code: number | null; output: string }, cause: string, fix: string) {
  const countOf = (text: string) => output.split(text).length - 1;
  expect({ code, causes: countOf(cause), fixes: countOf(fix) }, output).toEqual({ code: 1, causes: 1, fixes: 1 });
  expect(output).not.toMatch(/(first|second)\.test\.js/);
}

test.each([
  ['vitest 3.0', 'needs vitest 3.1 or later, and this is 3.0.9', 'npm install --save-dev vitest@latest'],
  ['vitest 5, cases', 'ts-morph, which is not installed', 'npm install --save-dev ts-morph'],
] as const)('%s: %s', async (setUp, cause, fix) => {
  const project = (await projectWith(setUp)).write({
    ...FILES,
    'vitest.config.js': `import { forVitest } from 'tsubstitute/config';
      export default forVitest({ test: { globals: true } });`,
  });

  expectRefusal(await project.vitest(), cause, fix);
});

test.each([
  ['jest 28', 'needs jest 29 or later, and this is 28.1.3', 'npm install --save-dev jest@latest'],
  ['jest 30, cases', 'ts-morph, which is not installed', 'npm install --save-dev ts-morph'],
] as const)('%s: %s', async (setUp, cause, fix) => {
  const project = (await projectWith(setUp, { type: 'commonjs' })).write(FILES).configureJest('forJest({})');

  expectRefusal(await project.jest(), cause, fix);
});
