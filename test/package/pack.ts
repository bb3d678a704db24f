import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    checkout: string;
    scratch: string;
    tarball: string;
  }
}

/** Packs the package once, into a folder outside the checkout in which the tests make their projects. */
export default function pack({ vitest }: TestProject) {
  if ('tarball' in vitest.getProvidedContext()) return; // Another project of this run has packed it.
  const checkout = fileURLToPath(new URL('../..', import.meta.url));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'tsubstitute-')));
  execFileSync('npm', ['pack', '--silent', '--pack-destination', scratch], { cwd: checkout });
  vitest.provide('checkout', checkout);
  vitest.provide('scratch', scratch);
  vitest.provide('tarball', join(scratch, readdirSync(scratch)[0] as string));
  // Removing the tools takes seconds, in which Vitest must still hear its workers end.
  return () => rm(scratch, { recursive: true, force: true });
}
