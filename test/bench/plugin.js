// What the set-up adds to a run of Vitest or Jest: with no cache, with a cache, and after an edit.
// ONLY=small,jest picks among the projects (small, large) and the runners (vitest, jest).
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FEATURES, largeProject, smallProject } from './generated-projects.js';
import { duration, median, printTable } from './measuring.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const { dependencies } = JSON.parse(fs.readFileSync(join(checkout, 'package.json'), 'utf8'));

const RUNNERS = {
  vitest: { command: ['node_modules/vitest/vitest.mjs', 'run'], cache: 'node_modules/.vite' },
  jest: { command: ['node_modules/jest/bin/jest.js', '--maxWorkers=2'], cache: 'node_modules/.jest/tsubstitute' },
};

/** What is done before each kind of run. Each starts from the cache that the one before has left. */
const SITUATIONS = {
  'no cache': (project, runner) => fs.rmSync(project.path(runner.cache), { recursive: true, force: true }),
  'nothing changed': () => {},
  'a body edited': (project) => project.edit('service.ts', 'body edit'),
  'the test edited': (project) => project.edit('service.test.ts', 'test edit'),
  'a type edited': (project) => project.edit('service.ts', 'type edit'),
};

const MEASUREMENTS = {
  small: [{ title: 'one test file', files: smallProject, feature: 0, rounds: 5 }],
  large: [
    { title: 'one test file of 2,000 files', files: largeProject, feature: FEATURES - 1, rounds: 1 },
    {
      title: `all ${FEATURES} test files of 2,000 files`,
      files: largeProject,
      feature: FEATURES - 1,
      rounds: 1,
      runsAll: true,
      situations: ['no cache', 'a body edited'],
    },
  ],
};

/** Every process of a run loads this, and leaves a line about itself. */
const REPORTER = `process.on('exit', () => {
  const loaded = Object.keys(require.cache).some((path) => path.includes('ts-morph'));
  require('fs').appendFileSync(__dirname + '/processes', JSON.stringify([process.resourceUsage().maxRSS, loaded]) + '\\n');
});`;

class Project {
  root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tsubstitute-bench-')));
  edits = 0;

  constructor(files, feature) {
    this.feature = `src/feature${feature}`;
    for (const [file, text] of Object.entries({ ...files, 'report.cjs': REPORTER })) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), text);
    }
    for (const part of ['package.json', 'dist']) {
      fs.cpSync(join(checkout, part), this.path(`node_modules/tsubstitute/${part}`), { recursive: true });
    }
    this.link(checkout, ['vitest', 'vite', 'ts-morph', 'rxjs', '@types/node', ...Object.keys(dependencies)]);
    this.link(join(checkout, 'test/bench'), ['jest', 'jest-circus', '@swc/jest']);
  }

  path(file) {
    return join(this.root, file);
  }

  link(from, names) {
    for (const name of names) {
      fs.mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
      fs.symlinkSync(join(from, 'node_modules', name), this.path(`node_modules/${name}`), 'junction');
    }
  }

  edit(file, mark) {
    const path = this.path(`${this.feature}/${file}`);
    const text = fs.readFileSync(path, 'utf8');
    fs.writeFileSync(path, text.replace(new RegExp(`${mark} \\d+`), `${mark} ${++this.edits}`));
  }

  run(args, isTyped) {
    fs.rmSync(this.path('processes'), { force: true });
    const env = { ...process.env, TYPED: isTyped ? 'yes' : '', NODE_OPTIONS: `--require "${this.path('report.cjs')}"` };
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: this.root, env, encoding: 'utf8' });
    const time = performance.now() - start;
    if (status !== 0) throw new Error(`The tests of the benchmark failed.\n${stdout}${stderr}`);
    const processes = fs
      .readFileSync(this.path('processes'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const megabytes = Math.max(...processes.map(([kilobytes]) => kilobytes)) / 1_024;
    return { time, megabytes, compilers: processes.filter(([, loaded]) => loaded).length };
  }
}

function measure(runnerName, { title, files, feature, rounds, runsAll, situations = Object.keys(SITUATIONS) }) {
  const runner = RUNNERS[runnerName];
  const project = new Project(files(), feature);
  const args = [...runner.command, ...(runsAll ? [] : [`${project.feature}/`])];
  const count = Number(process.env.ROUNDS ?? rounds);
  const runs = Object.fromEntries(situations.map((name) => [name, { plain: [], typed: [] }]));
  try {
    // Jest keeps what it has transformed, and no row should pay for that. Vitest keeps nothing.
    if (runnerName === 'jest') for (const isTyped of [false, true]) project.run(args, isTyped);
    for (let round = 0; round < count; round++) {
      for (const name of situations) {
        SITUATIONS[name](project, runner);
        // Both follow the same edit, since Jest transforms an edited file again with or without us.
        runs[name].plain.push(project.run(args, false));
        runs[name].typed.push(project.run(args, true));
      }
    }
  } finally {
    fs.rmSync(project.root, { recursive: true, force: true });
  }

  const medianOf = (some, figure) => median(some.map((run) => run[figure]));
  printTable(
    `${runnerName}: ${title}${count > 1 ? `, the median of ${count}` : ''}`,
    ['run', 'no set-up', 'with the set-up', 'ratio', 'memory, without and with', 'processes that load ts-morph'],
    Object.entries(runs).map(([name, { plain, typed }]) => [
      name,
      duration(medianOf(plain, 'time')),
      duration(medianOf(typed, 'time')),
      `${(medianOf(typed, 'time') / medianOf(plain, 'time')).toFixed(2)}×`,
      [plain, typed].map((some) => `${Math.round(medianOf(some, 'megabytes'))} MB`).join(', '),
      medianOf(typed, 'compilers'),
    ]),
  );
}

/** Those that ONLY names, or all if it names none of them. */
function chosenOf(table) {
  const chosen = Object.keys(table).filter((name) => process.env.ONLY?.split(',').includes(name));
  return chosen.length > 0 ? chosen : Object.keys(table);
}

for (const size of chosenOf(MEASUREMENTS)) {
  for (const runner of chosenOf(RUNNERS)) for (const measurement of MEASUREMENTS[size]) measure(runner, measurement);
}
