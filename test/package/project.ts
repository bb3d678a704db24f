import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { inject } from 'vitest';

/** A user's project outside the checkout. */
export class Project {
  readonly folder: string;

  constructor(name: string) {
    this.folder = mkdtempSync(join(inject('scratch'), `${name}-`));
    this.write({ 'package.json': JSON.stringify({ private: true, type: 'module' }) });
  }

  /** Installs the packed package, or the one at `source`, with these others. */
  async install(packages: readonly string[] = [], source = inject('tarball')) {
    const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--save-dev'];
    const { code, output } = await this.run('npm', ['install', ...flags, source, ...packages]);
    if (code !== 0) throw new Error(output);
    return this;
  }

  write(files: Record<string, string>) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, file)), { recursive: true });
      writeFileSync(join(this.folder, file), text);
    }
  }

  /** Starts a command as a user's shell would: what npm and Vitest set for this run is left out. */
  start(command: string, args: readonly string[], env: Record<string, string> = {}) {
    const inherited = Object.entries(process.env).filter(
      ([key]) => !/^(VITEST|npm_(package|lifecycle)|NODE_ENV)/.test(key),
    );
    return spawn(command, args, { cwd: this.folder, env: { ...Object.fromEntries(inherited), NO_COLOR: '1', ...env } });
  }

  run(command: string, args: readonly string[], env?: Record<string, string>) {
    const child = this.start(command, args, env);
    let output = '';
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
    return new Promise<{ code: number | null; output: string }>((resolve, reject) => {
      child.on('error', reject);
      child.on('close', (code) => resolve({ code, output: stripVTControlCharacters(output) }));
    });
  }
}
