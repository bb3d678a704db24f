import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

type Variables = Record<string, string>;

/** The variables of a user's shell: what npm and Vitest set for this run is left out, and so are the checkout's tools. */
function shellWith(programs: readonly string[]) {
  const ofThisRun =
    /^(VITEST|npm_(package|lifecycle|config_local_prefix)|NODE_(ENV|PATH)|(MODE|TEST|DEV|PROD|SSR|BASE_URL)$)/;
  const variables = Object.entries(process.env).filter(([key]) => !ofThisRun.test(key));
  const path = (process.env.PATH ?? '').split(delimiter).filter((folder) => !folder.includes('node_modules'));
  return { ...Object.fromEntries(variables), PATH: [...programs, ...path].join(delimiter), NO_COLOR: '1' };
}

/** A folder in which files are written and commands are run. */
export class Folder {
  constructor(
    readonly folder: string,
    /** The folders that come first on the PATH. */
    private readonly programs: readonly string[] = [],
  ) {}

  read(file: string) {
    return readFileSync(join(this.folder, file), 'utf8');
  }

  write(files: Record<string, string>) {
    for (const [file, text] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, file)), { recursive: true });
      writeFileSync(join(this.folder, file), text);
    }
    return this;
  }

  start(command: string, args: readonly string[], env?: Variables) {
    return spawn(command, args, { cwd: this.folder, env: { ...shellWith(this.programs), ...env } });
  }

  run(command: string, args: readonly string[], env?: Variables) {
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
