// A test runner for Stryker. Its runner for Vitest starts a worker and imports the library for each mutant, which takes
// seconds. This one stays in one process.
import { readdirSync } from 'node:fs';
import { commonTokens, declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { coverageFor } from './coverage.js';
import { freshSuite } from './suite.js';
import { durations, fileOf, HUNG, leavingNoGlobals, trial } from './trial.js';

/** The other folders use another copy of the source, or other parts of it, or are random or long. */
const TAKEN = /^test\/(arg|checks|events|examples|matching|messages|scheduling|substitute)\/[^/]+\.test\.ts$/;
const LEFT_OUT = /^test\/scheduling\/(explore|replay|run-to-end|scripts)\b/;

function listTests(leaveOut) {
  const files = readdirSync('test', { recursive: true }).map((file) => `test/${file.replaceAll('\\', '/')}`);
  const testsOf = freshSuite();
  return files
    .filter((file) => TAKEN.test(file) && !LEFT_OUT.test(file))
    .flatMap((file) => {
      try {
        return [...testsOf(file).keys()];
      } catch (error) {
        leaveOut(file, error);
        return [];
      }
    });
}

const messageOf = (error) => (error instanceof Error ? String(error.message).slice(0, 300) : 'Not an Error.');

class Runner {
  static inject = [commonTokens.logger];
  #log;
  #lastKill = new Map();

  constructor(log) {
    this.#log = log;
  }

  capabilities() {
    return { reloadEnvironment: true };
  }

  /** A test that needs more of Vitest than this runner has is left out, with a warning. That can only lower the score. */
  async dryRun() {
    const leaveOut = (id, error) => this.#log.warn(`Left out, as it fails with no mutant: ${id}. ${messageOf(error)}`);
    const stryker = {};
    const ran = [];
    for (let left = await leavingNoGlobals(() => listTests(leaveOut)); left.length > 0;) {
      const result = await trial(left, stryker, () => 'all');
      left = left.slice(result.ran.length);
      if (result.failed) leaveOut(result.ran.pop(), result.error);
      ran.push(...result.ran);
    }
    const tests = ran.map((id) => ({ id, name: id, fileName: fileOf(id), status: 0, timeSpentMs: durations.get(id) }));
    return { status: 'complete', tests, mutantCoverage: coverageFor(ran, stryker.mutantCoverage) };
  }

  async mutantRun({ activeMutant, sandboxFileName, testFilter, hitLimit }) {
    const stryker = { activeMutant: activeMutant.id, hitLimit };
    const probesIn = (file) => (file === sandboxFileName ? 'switches' : 'none');
    const tryMutant = (ids) => trial(ids, Object.assign(stryker, { hitCount: 0 }), probesIn);

    for (let left = this.#likeliestFirst(testFilter); left.length > 0;) {
      const { ran, failed } = await tryMutant(left);
      if (!failed) break;
      left = left.slice(Math.max(ran.length, 1));

      // A test counts only if it fails again on its own, and passes without the mutant.
      const killedBy = ran.slice(-1);
      const again = await tryMutant(killedBy);
      if (!again.failed) continue;
      // An earlier mutant has spoilt this process. Stryker tries again in a new one.
      if ((await trial(killedBy, {})).failed) process.exit(1);

      this.#lastKill.set(killedBy[0], Date.now());
      if (again.error === HUNG) return { status: 'timeout', reason: HUNG.message };
      if (stryker.hitCount > hitLimit) return { status: 'timeout', reason: 'The code loops for ever.' };
      return { status: 'killed', killedBy, failureMessage: messageOf(again.error), nrOfTests: ran.length };
    }
    return { status: 'survived', nrOfTests: testFilter.length };
  }

  /** Neighbouring mutants tend to die by the same test. Slow tests go last all the same. */
  #likeliestFirst(ids) {
    const isSlow = (id) => Number(durations.get(id) > 30);
    const lastKill = (id) => this.#lastKill.get(id) ?? 0;
    return ids.toSorted((a, b) => isSlow(a) - isSlow(b) || lastKill(b) - lastKill(a));
  }
}

export const strykerPlugins = [declareClassPlugin(PluginKind.TestRunner, 'in-process', Runner)];
