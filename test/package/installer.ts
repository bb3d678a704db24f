// Installs a set-up or a program when a test first asks for it, and once for all the workers of a run.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { Folder } from './folder.js';
import { PINNED, PROGRAMS, SET_UPS, type Program, type SetUp, type SetUpName } from './set-ups.js';

const wantsLatest = inject('wantsLatest');
export const NPM_INSTALL = ['install', '--no-audit', '--no-fund', wantsLatest ? '--prefer-online' : '--prefer-offline'];

const MANAGERS = {
  npm: { files: {}, args: [...NPM_INSTALL, '--ignore-scripts'] },
  pnpm: {
    // Without the last setting, pnpm would take each project's copy of the install for one that is out of date.
    files: { 'pnpm-workspace.yaml': 'hoist: false\nminimumReleaseAge: 0\nverifyDepsBeforeRun: false\n' },
    args: ['install', '--ignore-scripts', '--no-frozen-lockfile'],
  },
  yarn: {
    files: { '.yarnrc.yml': 'nodeLinker: pnp\nenableTelemetry: false\nnpmMinimalAgeGate: 0\n', 'yarn.lock': '' },
    args: ['install', '--no-immutable'],
  },
};

/** The folder in which this set-up is installed, with the packed package. */
export function installOf(name: SetUpName) {
  const { packages, manager = 'npm', npmFlags = [] }: SetUp = SET_UPS[name];
  return once(name, async (folder) => {
    const programs = [await binOf('node 24'), ...(manager === 'npm' ? [] : [await binOf(manager)])];
    const devDependencies = { tsubstitute: `file:${inject('tarball')}`, ...versionsOf(packages) };
    const { files, args } = MANAGERS[manager];
    await new Folder(folder, programs)
      .write({ 'package.json': JSON.stringify({ private: true, devDependencies }), ...files })
      .prepare(manager, [...args, ...npmFlags]);
  });
}

/** The folder to put on the PATH for this program. */
export async function binOf(program: Program) {
  const folder = await once(`program ${program}`, async (folder) => {
    // Their install scripts put the binary for this machine in place.
    const allowScripts = { bun: true, node: true, pnpm: true };
    const manifest = { private: true, devDependencies: versionsOf([PROGRAMS[program]]), allowScripts };
    await new Folder(folder).write({ 'package.json': JSON.stringify(manifest) }).prepare('npm', NPM_INSTALL);
  });
  return join(folder, 'node_modules/.bin');
}

/** The command of this TypeScript. It finds types from the project that it checks, and none in its own install. */
export async function tscOf(version: '5.4' | '6' | '7') {
  return join(await installOf(`typescript ${version}`), 'node_modules/.bin/tsc');
}

function versionsOf(packages: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    packages.map((written) => {
      const [name = '', given] = written.split(/(?<=.)@/);
      if (!given && !PINNED[name]) throw new Error(`${name} needs a version in PINNED.`);
      return [name, given ?? (wantsLatest ? 'latest' : PINNED[name]!)];
    }),
  );
}

/** The worker that makes the folder installs. It leaves its error, or none, in a file for which the others wait. */
async function once(name: string, install: (folder: string) => Promise<void>) {
  const folder = join(inject('scratch'), name);
  const outcome = `${folder}.outcome`;
  if (mkdirSync(folder, { recursive: true }) !== undefined) {
    writeFileSync(`${outcome}.part`, await install(folder).then(() => '', String));
    renameSync(`${outcome}.part`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(100);
  const error = readFileSync(outcome, 'utf8');
  if (error) throw new Error(`Installing '${name}' failed. ${error}`);
  return folder;
}
