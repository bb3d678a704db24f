// npm run bench [-- <part>…]
import { execFileSync, execSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const PARTS = ['peers', 'growth', 'types', 'mock-extended', 'plugin', 'bugs'];
const here = { cwd: fileURLToPath(new URL('.', import.meta.url)), stdio: 'inherit' };

const asked = process.argv.slice(2);
if (asked.some((part) => !PARTS.includes(part))) {
  console.error(`The parts of the benchmark are ${PARTS.join(', ')}. For example: npm run bench -- peers`);
  process.exit(2);
}
const { devDependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const isInstalled = (name) => existsSync(new URL(`node_modules/${name}`, import.meta.url));
if (!Object.keys(devDependencies).every(isInstalled)) execSync('npm ci --include=dev --no-audit --no-fund', here);
// Ours is found by its name, as the peers are.
for (const part of ['package.json', 'dist']) {
  const installed = new URL(`node_modules/tsubstitute/${part}`, import.meta.url);
  cpSync(new URL(`../../${part}`, import.meta.url), installed, { recursive: true });
}

console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model}`);
for (const part of asked.length > 0 ? asked : PARTS) execFileSync(process.execPath, [`${part}.js`], here);
