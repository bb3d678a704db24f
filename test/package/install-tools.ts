import { cpSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { Folder, NPM_FLAGS } from './folder.js';

declare module 'vitest' {
  interface ProvidedContext {
    tools: string;
  }
}

/** Installs the runners, runtimes, compilers and frameworks once, with the packed package, outside the checkout. */
export default async function installTools(project: TestProject) {
  const { checkout, scratch, tarball } = project.getProvidedContext();
  const tools = new Folder(join(scratch, 'tools'));
  const filter = (path: string) => basename(path) !== 'node_modules';
  cpSync(join(checkout, 'test/package/fixtures/tools'), tools.folder, { recursive: true, filter });
  // One step, since a second would unpack the runtimes again. The lockfile still decides each version.
  await tools.prepare('npm', ['install', ...NPM_FLAGS, '--no-save', tarball]);
  project.provide('tools', tools.folder);
}
