import { expect, test } from 'vitest';
import { projectWith } from '../project.js';

const CONFIG = `import { forVitest } from 'tsubstitute/config';
  import substitute from 'tsubstitute/vite';
  const named = (name, test) => ({ test: { name, include: [name + '.test.ts'], ...test } });
  export default forVitest(
    async () => ({
      test: {
        projects: [
          named('plain', { isolate: false }),
          { ...named('twice', { setupFiles: 'tsubstitute/vitest' }), extends: true, plugins: [substitute()] },
          () => forVitest(named('own', { setupFiles: ['./own-defaults.ts'] }), { spies: false, fallback() { return 'own'; } }),
        ],
      },
    }),
    { name: 'named' },
  );`;

const testOf = (body: string) => `import { Arg, Substitute } from 'tsubstitute';
  import { expect, test, vi } from 'vitest';
  test('is set up', () => {
    expect.assertions(3);
    const log = Substitute.for<{ size: number; add(text: string, level?: number): string }>();
    log.add('known').returns('first');
    log.add('known').returns('second');
    expect([log.size, log.add('known', 1), log.add('known'), vi.isMockFunction(log.add)]).toEqual(${body});
    expect(() => log.didNotReceive().add(Arg.any())).toThrow(NAME);
  });`;

test.each(['vitest 4', 'vitest 5'] as const)(
  'in %s, each project gets the set-up and its options, once',
  async (setUp) => {
    const project = await projectWith(setUp);
    project.write({
      'vitest.config.js': CONFIG,
      'own-defaults.ts': "import { Substitute } from 'tsubstitute';\nSubstitute.defaults({ name: 'mine' });",
      'plain.test.ts': testOf("[0, '', 'second', true]").replace('NAME', "'named.add('"),
      'twice.test.ts': testOf("[0, '', 'second', true]").replace('NAME', "'named.add('"),
      'own.test.ts': testOf("[0, 'own', 'second', false]").replace('NAME', "'mine.add('"),
    });

    const { code, output } = await project.vitest();

    expect(code, output).toBe(0);
    expect(output).toMatch(/Tests +3 passed/);
  },
);

test('it works in a browser', async () => {
  const project = (await projectWith('vitest 5, chromium')).copy('fixtures/runners', 'runners');
  project.write({
    'vitest.config.js': `import { forVitest } from 'tsubstitute/config';
      import chromium from './runners/vitest.chromium.config.js';
      export default forVitest({ test: { browser: chromium.test.browser } }, { name: 'named' });`,
    'browser.test.ts': testOf("[0, '', 'second', 'document' in globalThis]").replace('NAME', "'named.add('"),
  });

  const { code, output } = await project.vitest('--reporter=verbose');

  expect(code, output).toBe(0);
  expect(output).toMatch(/✓.*chromium.*is set up/);
});
