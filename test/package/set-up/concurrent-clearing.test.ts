// A runner clears all its mocks at once. That must not take the calls of a test that is still running.
import { expect, test } from 'vitest';
import { projectWith } from '../project.js';

/** The slow test checks only after the other has started, or has cleared. */
const suiteWith = (header: string, clearing: string) => `${header}
  import { deferred, Substitute } from 'tsubstitute';
  const [sent, cleared] = [deferred<void>(), deferred<void>()];
  const mailer = Substitute.for<{ send(to: string): void }>();
  test.concurrent('slow', async () => {
    mailer.send('ada');
    sent.resolve();
    await cleared.promise;
    expect(() => mailer.didNotReceive().send('ada')).toThrow("send('ada')");
    mocks.clearAllMocks();
    mailer.didNotReceive().send('ada');
  });
  test.concurrent('quick', () => sent.promise);
  test.concurrent('late', async () => {
    await sent.promise;
    ${clearing};
    cleared.resolve();
  });`;

test.each([
  ['vitest 3', 'clearMocks: true'],
  ['vitest 4', 'mockReset: true'],
  // It clears by default.
  ['vitest 5', ''],
] as const)("in %s, another test's start takes no call", async (setUp, option) => {
  const project = (await projectWith(setUp)).write({
    'vitest.config.ts': `import { forVitest } from 'tsubstitute/config';
      export default forVitest({ test: { maxConcurrency: 2, ${option} } });`,
    'a.test.ts': suiteWith("import { expect, test, vi as mocks } from 'vitest';", ''),
  });

  const { code, output } = await project.vitest();

  expect([code, output]).toEqual([0, expect.stringMatching(/Tests +3 passed/)]);
});

test.each(['jest 29, swc', 'jest 30, swc'] as const)("in %s, another test's clearing takes no call", async (setUp) => {
  const project = (await projectWith(setUp, { type: 'commonjs' }))
    .configureJest("forJest({ transform: { '\\\\.ts$': '@swc/jest' } })")
    .write({ 'a.test.ts': suiteWith('const mocks = jest;', 'mocks.resetAllMocks()') });

  const { code, output } = await project.jest();

  expect([code, output]).toEqual([0, expect.stringMatching(/Tests: +3 passed/)]);
});
