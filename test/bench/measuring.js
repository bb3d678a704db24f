import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export function median(values) {
  return values.toSorted((one, other) => one - other)[values.length >> 1];
}

/** Runs one of the scripts in this folder in a process of its own, and gives the number that it prints. */
export function inOwnProcess(script, ...args) {
  const file = fileURLToPath(new URL(script, import.meta.url));
  return Number(execFileSync(process.execPath, ['--expose-gc', file, ...args], { encoding: 'utf8' }));
}

export function printTable(title, head, rows) {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

export function duration(milliseconds) {
  const [value, unit] = milliseconds < 1 ? [milliseconds * 1_000, 'µs'] : [milliseconds, 'ms'];
  return `${Number(value.toPrecision(3)).toLocaleString('en')} ${unit}`;
}
