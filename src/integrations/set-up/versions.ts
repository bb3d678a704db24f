import { createRequire } from 'node:module';
import { locateTsMorph } from '../../compiler/project/ts-morph.js';
import { orElse } from '../../matching/or-else.js';
import { runnerTooOld } from '../../messages/tooling/set-up.js';
import { withoutStack } from './plans.js';

const OLDEST = { jest: '29', vitest: '3.1' };

/** Looks beside the script that was started, since a project may hold several versions. What it cannot find passes. */
export function refuseOldRunner(name: keyof typeof OLDEST): void {
  const manifest = (): unknown => createRequire(process.argv[1] ?? '')(`${name}/package.json`);
  const { version } = orElse({}, manifest) as { version?: string };
  if (version !== undefined && version.localeCompare(OLDEST[name], 'en', { numeric: true }) < 0) {
    throw withoutStack(runnerTooOld(name, version, OLDEST[name]));
  }
}

/** Jest first runs our transformer for a test file, and each file would fail with the same message. */
export function refuseWithoutTsMorph(): void {
  try {
    locateTsMorph(process.cwd());
  } catch (error) {
    throw withoutStack(error);
  }
}
