// A suite of 50 test files: without the plugin, with it and no cache, and with it and the cache of the run before.
import { execFileSync, execSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { duration, median, printTable } from './measuring.js';

const FILES = 50;
const WITH_PACKAGES = 'cold, with types from the DOM and Node';
const ROUNDS = Number(process.env.ROUNDS ?? 5);

const checkout = fileURLToPath(new URL('../..', import.meta.url));
const project = realpathSync(mkdtempSync(join(tmpdir(), 'tsubstitute-bench-')));

function write(file, text) {
  mkdirSync(dirname(join(project, file)), { recursive: true });
  writeFileSync(join(project, file), text);
}

function install() {
  execSync('npm run build', { cwd: checkout });
  for (const part of ['package.json', 'dist']) {
    cpSync(join(checkout, part), join(project, 'node_modules/tsubstitute', part), { recursive: true });
  }
  mkdirSync(join(project, 'node_modules/@types'));
  for (const name of ['vitest', 'vite', 'ts-morph', 'magic-string', 'tslib', '@types/node']) {
    symlinkSync(join(checkout, 'node_modules', name), join(project, 'node_modules', name), 'junction');
  }
  write('package.json', '{ "type": "module" }');
  // The default libraries, the DOM's among them, and Node's types: what most projects have.
  write('tsconfig.json', '{ "compilerOptions": { "strict": true, "target": "es2022", "types": ["node"] } }');
  write(
    'vitest.config.js',
    `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync('cpu', String(Object.values(process.cpuUsage()).reduce((a, b) => a + b))));
    export default { plugins: process.env.PLUGIN ? [(await import('tsubstitute/vite')).default()] : [] };`,
  );
}

function writeFeature(n, moreMembers = '') {
  write(
    `src/feature${n}/service.ts`,
    `export interface Order${n} { id: number; state: 'open' | 'paid'; lines: { sku: string }[]; placed: Date }
    export interface Orders${n} {
      find(id: number): Promise<Order${n} | undefined>;
      save(order: Order${n}): Promise<void>;
      count(state: Order${n}['state']): number;
    }
    export interface Mailer${n} { send(mail: { to: string; order: number }): Promise<boolean>; isUp: boolean; ${moreMembers} }
    export async function pay(orders: Orders${n}, mailer: Mailer${n}, id: number) {
      const order = await orders.find(id);
      if (!order) return false;
      await orders.save({ ...order, state: 'paid' });
      return mailer.send({ to: 'shop@example.com', order: id });
    }`,
  );
  const tests = [1, 2, 3, 4, 5].map(
    (id) => `test('pays order ${id}', async () => {
      const orders = Substitute.for<Orders${n}>();
      const mailer = Substitute.for<Mailer${n}>();
      orders.find(${id}).resolves({ id: ${id}, state: 'open', lines: [], placed: new Date(0) });
      mailer.send(Arg.any()).resolves(true);
      expect(await pay(orders, mailer, ${id})).toBe(true);
      orders.received(1).save(Arg.like({ state: 'paid' }));
      expect(typeof mailer.isUp).toBe(process.env.PLUGIN ? 'boolean' : 'function');
    });`,
  );
  write(
    `src/feature${n}/service.test.ts`,
    `import { Arg, Substitute } from 'tsubstitute';
    import { expect, test } from 'vitest';
    import { pay, type Mailer${n}, type Orders${n} } from './service.js';
    ${tests.join('\n')}`,
  );
}

/** The plugin works in Vitest's main process, whose CPU time a busy machine disturbs less than the clock. */
function timeRun(plugin) {
  const start = performance.now();
  const env = { ...process.env, PLUGIN: plugin };
  execFileSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], { cwd: project, env, encoding: 'utf8' });
  return { clock: performance.now() - start, cpu: Number(readFileSync(join(project, 'cpu'), 'utf8')) / 1_000 };
}

try {
  install();
  for (let n = 0; n < FILES; n++) writeFeature(n);
  const runs = { 'without the plugin': [], cold: [], warm: [], [WITH_PACKAGES]: [] };
  for (let round = 0; round < ROUNDS; round++) {
    rmSync(join(project, 'node_modules/.vite'), { recursive: true, force: true });
    runs['without the plugin'].push(timeRun(''));
    runs.cold.push(timeRun('on'));
    runs.warm.push(timeRun('on'));
    writeFeature(0, 'server: URL; attachment: Buffer');
    rmSync(join(project, 'node_modules/.vite'), { recursive: true });
    runs[WITH_PACKAGES].push(timeRun('on'));
    writeFeature(0);
  }
  const medianOf = (name, measure) => median(runs[name].map((run) => run[measure]));
  const base = medianOf('without the plugin', 'clock');
  printTable(
    `A Vitest run of ${FILES} test files, the median of ${ROUNDS}`,
    ['run', 'time', 'added', 'ratio', 'CPU of the main process'],
    Object.keys(runs).map((name) => {
      const clock = medianOf(name, 'clock');
      const added = `${((clock - base) / 1_000).toFixed(2)} s`;
      return [name, duration(clock), added, `${(clock / base).toFixed(2)}×`, duration(medianOf(name, 'cpu'))];
    }),
  );
} finally {
  rmSync(project, { recursive: true, force: true });
}
