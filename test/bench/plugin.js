// What the set-up adds to a run of Vitest or Jest: with no cache, with a cache, after an edit, and after a new install.
// ONLY=large,vitest,type picks among the keys of RUNNERS, SITUATIONS and PROJECTS, and among `one` and `all` test files.
// ROUNDS=5 sets how often each row is run. PACKAGE=tsubstitute.tgz measures that packed build, and not this checkout's.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { FEATURES, largeProject, smallProject, withoutSubstitutes } from './generated-projects.js';
import { duration, median, printTable } from './measuring.js';

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const CACHE = 'node_modules/.cache/tsubstitute';

const RUNNERS = {
  vitest: ['node_modules/vitest/vitest.mjs', 'run'],
  jest: ['node_modules/jest/bin/jest.js', '--maxWorkers=2'],
};

/** What is done before each kind of run. Each starts from the cache that the one before has left. */
const SITUATIONS = {
  cold: ['no cache', (project) => fs.rmSync(project.path(CACHE), { recursive: true, force: true })],
  warm: ['nothing changed', () => {}],
  body: ['a body edited', (project) => project.edit('service.ts', 'body edit')],
  test: ['the test edited', (project) => project.edit('service.test.ts', 'test edit')],
  type: ['a type edited', (project) => project.edit('service.ts', 'type edit')],
  clone: ['a new clone and install, with a kept cache', (project) => project.cloneAnew()],
  unused: ['no substitute in the project, and no cache', (project) => project.dropSubstitutes()],
};

const large = { files: largeProject, feature: FEATURES - 1, rounds: 1 };
const PROJECTS = {
  small: { one: { title: 'one test file', files: smallProject, feature: 0, rounds: 5 } },
  large: {
    one: { ...large, title: 'one test file of 2,000 files' },
    all: {
      ...large,
      title: `all ${FEATURES} test files of 2,000 files`,
      runsAll: true,
      situations: ['cold', 'body', 'clone'],
    },
  },
};

/** Every process of a run loads this, and leaves a line about itself. */
const REPORTER = `process.on('exit', () => {
  const loaded = Object.keys(require.cache).some((path) => path.includes('ts-morph'));
  require('fs').appendFileSync(__dirname + '/processes', JSON.stringify([process.resourceUsage().maxRSS, loaded]) + '\\n');
});`;

class Project {
  edits = 0;

  constructor(files, feature) {
    this.files = { ...files, 'report.cjs': REPORTER };
    this.feature = `src/feature${feature}`;
    this.install();
  }

  /** In a new folder. What types are read from is copied, so that those files are new, as after an install. */
  install() {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'tsubstitute-bench-')));
    this.write(this.files);
    const library = this.path('node_modules/tsubstitute');
    fs.mkdirSync(library, { recursive: true });
    if (process.env.PACKAGE) execFileSync('tar', ['-xzf', process.env.PACKAGE, '--strip-components=1', '-C', library]);
    else for (const part of ['package.json', 'dist']) copy(join(checkout, part), join(library, part));
    for (const name of ['rxjs', '@types/node', 'undici-types']) {
      copy(join(checkout, 'node_modules', name), this.path(`node_modules/${name}`));
    }
    const { dependencies } = JSON.parse(fs.readFileSync(join(library, 'package.json'), 'utf8'));
    this.link(checkout, ['vitest', 'vite', 'ts-morph', ...Object.keys(dependencies)]);
    this.link(join(checkout, 'test/bench'), ['jest', 'jest-circus', '@swc/jest']);
  }

  /** As in CI: all that is left of the earlier checkout is our cache. The runner's own is gone too. */
  cloneAnew() {
    const earlier = this.root;
    this.install();
    copy(join(earlier, CACHE), this.path(CACHE));
    fs.rmSync(earlier, { recursive: true });
  }

  /** Gives what undoes it. */
  dropSubstitutes() {
    const tests = Object.fromEntries(Object.entries(this.files).filter(([file]) => file.endsWith('.test.ts')));
    this.write(withoutSubstitutes(tests));
    fs.rmSync(this.path(CACHE), { recursive: true, force: true });
    return () => this.write(tests);
  }

  write(files) {
    for (const [file, text] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(file)), { recursive: true });
      fs.writeFileSync(this.path(file), text);
      this.files[file] = text;
    }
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
    const path = `${this.feature}/${file}`;
    this.write({ [path]: this.files[path].replace(new RegExp(`${mark} \\d+`), `${mark} ${++this.edits}`) });
  }

  run(args, isTyped) {
    fs.rmSync(this.path('processes'), { force: true });
    const env = { ...process.env, TYPED: isTyped ? 'yes' : '', NODE_OPTIONS: `--require "${this.path('report.cjs')}"` };
    const start = performance.now();
    // The last line of `times` has the user and system time of all the processes that the shell waited for.
    const command = ['-c', '"$@" && times', 'sh', process.execPath, ...args];
    const { status, stdout, stderr } = spawnSync('sh', command, { cwd: this.root, env, encoding: 'utf8' });
    const time = performance.now() - start;
    if (status !== 0) throw new Error(`The tests of the benchmark failed.\n${stdout}${stderr}`);
    const processes = fs
      .readFileSync(this.path('processes'), 'utf8')
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const megabytes = Math.max(...processes.map(([kilobytes]) => kilobytes)) / 1_024;
    const spent = [...stdout.matchAll(/(\d+)m([\d.]+)s/g)].slice(-2);
    const cpu = spent.reduce((sum, [, minutes, seconds]) => sum + minutes * 60_000 + seconds * 1_000, 0);
    return { time, cpu, megabytes, compilers: processes.filter(([, loaded]) => loaded).length };
  }
}

function copy(from, to) {
  fs.cpSync(from, to, { recursive: true });
}

function measure(runner, { title, files, feature, rounds, runsAll, situations = Object.keys(SITUATIONS) }) {
  const rows = chosenOf(Object.keys(SITUATIONS)).filter((key) => situations.includes(key));
  if (rows.length === 0) return;
  const project = new Project(files(), feature);
  const args = [...RUNNERS[runner], ...(runsAll ? [] : [`${project.feature}/`])];
  const count = Number(process.env.ROUNDS ?? rounds);
  const runs = Object.fromEntries(rows.map((key) => [key, { plain: [], typed: [] }]));
  try {
    for (let round = 0; round < count; round++) {
      // Fills the caches, where a row has emptied one. Jest keeps what it has transformed, and Vitest keeps nothing.
      if (round === 0 || rows.includes('clone') || rows.includes('unused')) {
        if (runner === 'jest') project.run(args, false);
        if (runner === 'jest' || rows[0] !== 'cold') project.run(args, true);
      }
      for (const key of rows) {
        const undo = SITUATIONS[key][1](project);
        // Both follow the same edit, since Jest transforms an edited file again with or without us.
        runs[key].plain.push(project.run(args, false));
        runs[key].typed.push(project.run(args, true));
        undo?.();
      }
    }
  } finally {
    fs.rmSync(project.root, { recursive: true, force: true });
  }

  const medianOf = (some, figure) => median(some.map((run) => run[figure]));
  printTable(
    `${runner}: ${title}${count > 1 ? `, the median of ${count}` : ''}`,
    [
      ...['run', 'no set-up', 'with the set-up', 'ratio'],
      ...['CPU time, without and with', 'memory, without and with', 'processes that load ts-morph'],
    ],
    Object.entries(runs).map(([key, { plain, typed }]) => [
      SITUATIONS[key][0],
      duration(medianOf(plain, 'time')),
      duration(medianOf(typed, 'time')),
      `${(medianOf(typed, 'time') / medianOf(plain, 'time')).toFixed(2)}×`,
      [plain, typed].map((some) => duration(medianOf(some, 'cpu'))).join(', '),
      [plain, typed].map((some) => `${Math.round(medianOf(some, 'megabytes'))} MB`).join(', '),
      medianOf(typed, 'compilers'),
    ]),
  );
}

/** Those that ONLY names, or all if it names none of them. */
function chosenOf(keys) {
  const chosen = keys.filter((key) => process.env.ONLY?.split(',').includes(key));
  return chosen.length > 0 ? chosen : keys;
}

for (const size of chosenOf(Object.keys(PROJECTS))) {
  const measurements = chosenOf(['one', 'all']).flatMap((tests) => PROJECTS[size][tests] ?? []);
  for (const runner of chosenOf(Object.keys(RUNNERS))) for (const it of measurements) measure(runner, it);
}
