import { readdirSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { projectWith, type Project } from './project.js';

const cases = new URL('../types/cases', import.meta.url);

const compilerOptions = {
  target: 'es2022',
  lib: ['es2023', 'esnext.disposable', 'dom', 'dom.iterable'],
  types: ['node'],
  strict: true,
  module: 'nodenext',
  // The package's own declarations are checked too.
  skipLibCheck: false,
  skipDefaultLibCheck: true,
};

/** Ways to set a project up, which lead to the two sets of declarations. Each has other strict options on. */
const PROJECTS = [
  {
    name: 'esm',
    type: 'module',
    options: { noEmit: true, noUncheckedIndexedAccess: true, exactOptionalPropertyTypes: true },
  },
  { name: 'commonjs', type: 'commonjs', options: { declaration: true, emitDeclarationOnly: true, outDir: 'out' } },
];

function addTypeTestsTo(project: Project) {
  for (const { name, type, options } of PROJECTS) {
    project.copy(cases.href, name).write({
      [`${name}/package.json`]: JSON.stringify({ type }),
      [`${name}/tsconfig.json`]: JSON.stringify({ compilerOptions: { ...compilerOptions, ...options } }),
    });
  }
  return project.write({
    'bare/timers.mts': `import { Substitute } from 'tsubstitute';
      import { installTimers } from 'tsubstitute/timers';
      installTimers(Substitute.forScheduler()).uninstall();`,
    'bare/tsconfig.json': JSON.stringify({
      compilerOptions: { ...compilerOptions, lib: ['es2022'], types: [], noEmit: true },
    }),
  });
}

describe.each(['5.4', '6', '7'] as const)('TypeScript %s', (version) => {
  let project: Project;
  const tsc = (...args: string[]) => project.run('tsc', args);

  beforeAll(async () => {
    project = addTypeTestsTo(await projectWith(`typescript ${version}`));
  });

  test('is the compiler that runs', async () => {
    expect((await tsc('--version')).output).toContain(`Version ${version}.`);
  });

  test('needs neither the types of Node, nor of the DOM, nor of `using`', async () => {
    expect(await tsc('--project', 'bare')).toEqual({ code: 0, output: '' });
  });

  test.each(PROJECTS)('passes the type tests in a project of $name', async ({ name, type }) => {
    const { code, output } = await tsc('--project', name, '--listFiles');

    expect(output.match(/^.*error TS.*(\n +.*)*/gm) ?? []).toEqual([]);
    expect(code).toBe(0);
    expect(output).toContain(`tsubstitute/dist/index.d.${type === 'module' ? 'ts' : 'cts'}`);
    for (const file of readdirSync(cases)) expect(output).toContain(`${name}/${file}`);
  });
});
