import { spawn } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const NPM_FLAGS = ['--no-audit', '--no-fund', '--prefer-offline'];

/** A folder in which files are written and commands are run. */
export class Folder {
  constructor(readonly folder: string) {}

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

  /** Runs a command that sets a test up, and throws its output if it fails. */
  async prepare(command: string, args: readonly string[]) {
    const { code, output } = await this.run(command, args);
    if (code !== 0) throw new Error(`${command} ${args.join(' ')}\n${output}`);
  }
}
