// npm run mutate [-- <options of Stryker, such as --incremental or --mutate src/core/log.ts>]
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const STRYKER = 'test/mutation/node_modules/@stryker-mutator/core/bin/stryker.js';
const REPORT = 'reports/mutation/mutation.json';
const COLUMNS = { Killed: 'killed', Timeout: 'timed out', Survived: 'survived', NoCoverage: 'uncovered' };

function summaryOf(mutants) {
  const row = Object.fromEntries([...Object.values(COLUMNS), 'errors'].map((column) => [column, 0]));
  for (const { status } of mutants) row[COLUMNS[status] ?? 'errors']++;
  return { ...row, '% dead': Math.floor((1_000 * (row.killed + row['timed out'])) / mutants.length) / 10 };
}

function printSummary({ files }) {
  const byFolder = {};
  for (const [file, { mutants }] of Object.entries(files)) (byFolder[file.split('/')[1]] ??= []).push(...mutants);
  byFolder.all = Object.values(byFolder).flat();
  console.table(Object.fromEntries(Object.entries(byFolder).map(([folder, mutants]) => [folder, summaryOf(mutants)])));
}

process.chdir(fileURLToPath(new URL('../..', import.meta.url)));
if (!existsSync(STRYKER))
  execSync('npm ci --include=dev --no-audit --no-fund', { cwd: 'test/mutation', stdio: 'inherit' });

rmSync(REPORT, { force: true });
const options = ['run', 'test/mutation/stryker.config.js', ...process.argv.slice(2)];
const { status } = spawnSync(process.execPath, [STRYKER, ...options], { stdio: 'inherit' });
if (existsSync(REPORT)) printSummary(JSON.parse(readFileSync(REPORT, 'utf8')));
process.exitCode = status ?? 1;
