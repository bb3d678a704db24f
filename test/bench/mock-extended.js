// The two mock-extended entries, each beside the package that it replaces, in the real runner.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { duration, printTable } from './measuring.js';

const ROUNDS = 3;
const RUNNERS = {
  jest: ['../node_modules/jest/bin/jest.js', '--config={"transform":{},"testRegex":"in-jest.cjs"}'],
  vitest: ['../node_modules/vitest/vitest.mjs', 'run', '--config=vitest.config.js'],
};

const cwd = fileURLToPath(new URL('mock-extended', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'tsubstitute-bench-'));

/** The milliseconds of each workload, from a process of its own. */
function timesOf(runner, library) {
  const env = { ...process.env, LIBRARY: library, RESULTS: join(scratch, 'times.json') };
  execFileSync(process.execPath, RUNNERS[runner], { cwd, env, stdio: 'pipe' });
  return JSON.parse(readFileSync(env.RESULTS, 'utf8'));
}

for (const runner of Object.keys(RUNNERS)) {
  const theirs = `${runner}-mock-extended`;
  // The two take turns. A busy machine only ever adds time, so each is given its best round.
  const rounds = Array.from({ length: ROUNDS }, () =>
    [`tsubstitute/${theirs}`, theirs].map((name) => timesOf(runner, name)),
  );
  const rows = Object.keys(rounds[0][0]).map((workload) => {
    const [entry, peer] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side][workload])));
    return [workload, duration(entry), duration(peer), `${(peer / entry).toFixed(2)}×`];
  });
  printTable(`Beside ${theirs}`, ['workload', 'the entry', 'the package', 'package / entry'], rows);
}
rmSync(scratch, { recursive: true });
