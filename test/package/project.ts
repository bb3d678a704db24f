import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { Folder, NPM_FLAGS } from './folder.js';

/** A user's project outside the checkout. */
export class Project extends Folder {
  constructor(name: string) {
    super(mkdtempSync(join(inject('scratch'), `${name}-`)));
    this.write({ 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  }

  /** Installs the packed package, or the one at `source`, with these others. */
  async install(packages: readonly string[] = [], source = inject('tarball')) {
    await this.prepare('npm', ['install', ...NPM_FLAGS, '--save-dev', source, ...packages]);
    return this;
  }
}
