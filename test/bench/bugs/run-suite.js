// Runs a suite in this process, on one version of its unit. A run of Vitest for each bug would take a hundred times as
// long. `expect` and `vi` are Vitest's own; only `test` and the hooks are made here.
import { readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import { transformSync } from 'esbuild';
import * as tsubstitute from 'tsubstitute';
import { expect, vi } from 'vitest';
import { configDefaults } from 'vitest/config';
import * as peer from 'vitest-mock-extended';

// `vi` reads its settings from the state of a worker.
globalThis.__vitest_worker__ = { config: { fakeTimers: configDefaults.fakeTimers }, ctx: {} };
tsubstitute.Substitute.defaults({ doubts: 'fail' });

const compiled = new Map();

function compile(source) {
  if (!compiled.has(source)) {
    const { code } = transformSync(source, { loader: 'ts', format: 'cjs', target: 'node20' });
    compiled.set(source, compileFunction(code, ['module', 'require']));
  }
  return compiled.get(source);
}

function loadTests(suite, unitSource) {
  const [tests, before, after] = [[], [], []];
  const vitest = {
    expect,
    vi,
    test: (title, body) => tests.push({ title, steps: [...before, body], after }),
    beforeEach: (hook) => before.push(hook),
    afterEach: (hook) => after.push(hook),
  };
  const modules = { vitest, tsubstitute, 'vitest-mock-extended': peer };
  const sourceOf = (name) =>
    name === './unit.js' ? unitSource : readFileSync(new URL(name.replace(/js$/, 'ts'), suite), 'utf8');
  const require = (name) => (modules[name] ??= evaluate(sourceOf(name)));
  const evaluate = (source) => {
    const module = { exports: {} };
    compile(source)(module, require);
    return module.exports;
  };
  evaluate(readFileSync(suite, 'utf8'));
  return tests;
}

/** Gives why the suite failed, or nothing if it passed. As in Vitest, an error that nothing handles fails it. */
export async function failureOf(suite, unitSource) {
  const errors = [];
  const note = (error) => errors.push(error);
  process.on('uncaughtException', note).on('unhandledRejection', note);
  try {
    for (const { title, steps, after } of loadTests(suite, unitSource)) {
      try {
        for (const step of steps) await step();
      } catch (error) {
        note(error);
      }
      for (const hook of after) await hook();
      await setImmediate();
      if (errors.length > 0) return `${title}: ${errors[0]}`;
    }
  } finally {
    process.off('uncaughtException', note).off('unhandledRejection', note);
  }
}
