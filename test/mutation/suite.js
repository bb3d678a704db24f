// As much of Vitest as the tests use: its own `expect` and `vi`, with `describe`, `test` and the hooks made here.
import { relative, resolve } from 'node:path';
import { chai, expect, expectTypeOf, vi } from 'vitest';
import { configDefaults } from 'vitest/config';
import { freshLoader } from './modules.js';

// `vi` reads its settings from the state of a worker.
globalThis.__vitest_worker__ = { config: { fakeTimers: configDefaults.fakeTimers }, ctx: {} };

function expectSnapshot(value, snapshot) {
  const margin = /^\n( *)/.exec(snapshot)?.[1] ?? '';
  const printed = typeof value === 'string' ? `"${value}"` : `[${value.name}: ${value.message}]`;
  expect(printed).toBe(snapshot.replaceAll(`\n${margin}`, '\n').trim());
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.fail('Nothing was thrown.');
}

chai.Assertion.addMethod('toMatchInlineSnapshot', function (snapshot) {
  expectSnapshot(this._obj, snapshot);
});
chai.Assertion.addMethod('toThrowErrorMatchingInlineSnapshot', function (snapshot) {
  expectSnapshot(chai.util.flag(this, 'promise') ? this._obj : thrownBy(this._obj), snapshot);
});

function withEach(declare) {
  const each = (rows) => (title, body) =>
    rows.forEach((row, index) =>
      declare(`${title} [${index}]`, () => body(...(rows.every(Array.isArray) ? row : [row]))),
    );
  return Object.assign(declare, { each });
}

/** Returns a function that lists a file's tests by id. All its files share one new copy of the library. */
export function freshSuite(probesIn = () => 'none') {
  const files = new Map();
  let tests, scope, cleanUps;

  function describe(title, body) {
    const outer = scope;
    scope = { path: [...outer.path, title], before: [...outer.before], after: [...outer.after] };
    body();
    scope = outer;
  }

  function test(title, body) {
    const { path, before, after } = scope;
    let id = [...path, title].join(' > ');
    while (tests.has(id)) id += ' again';
    tests.set(id, async () => {
      cleanUps = [];
      try {
        for (const hook of before) await hook();
        await body();
      } finally {
        for (const hook of [...after, ...cleanUps]) await hook();
      }
    });
  }

  const beforeEach = (hook) => scope.before.push(hook);
  const afterEach = (hook) => scope.after.unshift(hook);
  const load = freshLoader(
    {
      ...{ expect, expectTypeOf, vi, describe: withEach(describe), test: withEach(test), it: withEach(test) },
      // Tests run in any order, so each gets its own setting up.
      ...{ beforeEach, afterEach, beforeAll: beforeEach, afterAll: afterEach },
      onTestFinished: (hook) => cleanUps.unshift(hook),
    },
    probesIn,
  );

  load(resolve('src/index.ts'));

  return function testsOf(file) {
    if (!files.has(file)) {
      tests = new Map();
      scope = { path: [relative('.', file)], before: [], after: [] };
      load(resolve(file));
      files.set(file, tests);
    }
    return files.get(file);
  };
}
