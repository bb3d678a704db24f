import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    checkout: string;
    scratch: string;
    tarball: string;
    /** Under `npm run test:latest`. */
    wantsLatest: boolean;
  }
}

/**
 * Packs the package once, into a folder outside the checkout in which the tests make their projects.
 * TSUBSTITUTE_TARBALL names a tarball to test in its place.
 */
export default function pack({ vitest }: TestProject) {
  if ('tarball' in vitest.getProvidedContext()) return; // Another project of this run has packed it.
  const checkout = fileURLToPath(new URL('../..', import.meta.url));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tsubstitute-')));
  const given = process.env.TSUBSTITUTE_TARBALL;
  if (!given) execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: checkout });
  vitest.provide('checkout', checkout);
  vitest.provide('scratch', scratch);
  vitest.provide('tarball', given ? resolve(given) : join(scratch, readdirSync(scratch)[0] as string));
  vitest.provide('wantsLatest', vitest.vite.config.mode === 'latest');
  // Removing the installs takes seconds, in which Vitest must still hear its workers end.
  return () => rm(scratch, { recursive: true, force: true });
}
