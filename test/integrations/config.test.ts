// What `forVitest` and `forJest` make of a config. test/package/set-up runs the results in the real runners.
import { posix, win32 } from 'node:path';
import { Substitute, UsageError } from 'tsubstitute';
import { forJest, forVitest } from 'tsubstitute/config';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { useDefaults } from '../../src/integrations/set-up/defaults.js';
import { optionsToSend, type SetUpOptions } from '../../src/integrations/set-up/options.js';

describe.each([
  ['forVitest', forVitest],
  ['forJest', forJest],
])('%s', (name, setUp) => {
  test('keeps the form of a config and its other settings, and leaves the given one as it was', async () => {
    const config = Object.freeze({ own: 1 });

    expect(setUp(config)).toMatchObject(config);
    expect(await setUp(Promise.resolve(config))).toMatchObject(config);
    expect(await setUp(async (own: number) => ({ own }))(2)).toMatchObject({ own: 2 });
  });

  test.each<[unknown, unknown, string]>([
    ['./config.js', {}, `${name} takes the runner's config`],
    [[], {}, `${name} takes the runner's config`],
    [{}, 'tsconfig.json', 'takes options as its second argument'],
    [{}, { tsconfig: true }, 'The option tsconfig takes a path'],
    [{}, { spies: {} }, 'the option spies takes a boolean'],
    [{}, { doubts: 'error' }, 'The option doubts takes'],
    [{}, { stirct: true }, `${name} has no option 'stirct'`],
    [{}, { own: [Symbol.iterator] }, 'Substitute.defaults({ own: … })'],
    [{}, { values: { now: () => 1 } }, 'Substitute.defaults({ values: … })'],
  ])('refuses %j with %j', (config, options, message) => {
    expect(() => setUp(config as never, options as never)).toThrow(UsageError);
    expect(() => setUp(config as never, options as never)).toThrow(message);
  });
});

test("forJest keeps the user's transformers in order behind ours, and a second call adds nothing", () => {
  const transform = { '\\.tsx$': 'a', '\\.ts$': ['b', { own: true }] };
  const once = forJest({ transform, testRunner: './own.js' }, { strict: true });

  expect(Object.entries(once.transform)).toEqual([
    [
      expect.any(String),
      [expect.stringContaining('jest-transformer'), expect.objectContaining({ testRunner: './own.js' })],
    ],
    ...Object.entries(transform),
  ]);
  expect(forJest(once)).toEqual(once);
});

test.each([
  win32.join('C:', 'app', 'src', 'a.test.ts'),
  win32.join('\\\\server\\share', 'a.test.tsx'),
  posix.join('/app', 'src', 'a.test.mts'),
])("forJest's transformer gets %s, and no file that is no script", (path) => {
  const [pattern = ''] = Object.keys(forJest({ transform: {} }).transform);

  expect(path).toMatch(new RegExp(pattern));
  expect(`${path}.snap`).not.toMatch(new RegExp(pattern));
});

test("forVitest's setup file comes before the user's, and once", () => {
  const { test } = forVitest(forVitest({ test: { setupFiles: ['./own.ts', 'tsubstitute/vitest'] } }));

  expect(test.setupFiles).toEqual([expect.stringMatching(/dist.vitest\.js$/), './own.ts']);
});

test('a project that is given by its path gets a warning with the fix', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());

  expect(forVitest({ test: { projects: ['packages/*'] } }).test.projects).toEqual(['packages/*']);
  expect(forJest({ projects: ['apps/*'] }).projects).toEqual(['apps/*']);

  expect(warn.mock.calls).toEqual([
    [expect.stringMatching(/'packages\/\*'[^]*Call forVitest in each project's own config/)],
    [expect.stringMatching(/'apps\/\*'[^]*Call forJest in each project's own config/)],
  ]);
});

describe('a fallback that is sent as text', () => {
  function answerWith(options: SetUpOptions) {
    onTestFinished(useDefaults(optionsToSend(options, 'forVitest'), vi));
    return Substitute.for<{ find(): unknown }>().find();
  }

  test('answers', () => {
    expect(answerWith({ fallback: ({ member }) => member })).toBe('find');
  });

  test('is refused with the fix if it needs a variable of the config file', () => {
    const outside = 1;

    expect(() => answerWith({ fallback: () => outside })).toThrow('Substitute.defaults({ fallback })');
  });
});
