import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { projectWith, type Project } from './project.js';
import { SET_UPS, type SetUpName } from './set-ups.js';

const manifest = JSON.parse(readFileSync(join(inject('checkout'), 'package.json'), 'utf8'));

const tsubstitute = (project: Project, ...args: string[]) => project.run('tsubstitute', args);

const misuses = `
const door = Substitute.for<{ open(width: number): number }>();
door.received().open;
Math.abs(The.any());
door.open(1).returns(1);
door.open(1).returns(2);
Substitute.forScheduler().runUntilIdle();
Received.inOrder(() => {});
Received.inOrder(async () => door.open(1));
`;
const rules = [
  'unfinished-check',
  'stray-matcher',
  'hidden-configuration',
  'missing-await',
  'empty-block',
  'async-block',
];

async function projectToCheck(setUp: SetUpName) {
  return (await projectWith(setUp, { node: 20 })).write({
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', strict: true }, include: ['src'] }),
    'src/clean.ts': `import { Substitute } from 'tsubstitute';\nSubstitute.for<{ open(): void }>().didNotReceive().open();`,
    'test/imported.mts': `import { Arg as The, Received, Substitute } from 'tsubstitute';${misuses}`,
    'test/required.cts': `import t = require('tsubstitute'); const { Arg: The, Received, Substitute } = t;${misuses}`,
    'test/plain.cjs': `const { Substitute } = require('tsubstitute');\nSubstitute.for().received();`,
  });
}

test('without ts-morph it gives its version and help, and says what to install', async () => {
  const project = await projectToCheck('nothing else');
  expect(await tsubstitute(project, '--version')).toEqual({ code: 0, output: `${manifest.version}\n` });
  expect(await tsubstitute(project, '--help')).toEqual({
    code: 0,
    output: expect.stringContaining('Usage: tsubstitute check'),
  });
  expect(await tsubstitute(project, 'check')).toEqual({
    code: 2,
    output:
      'tsubstitute reads types with ts-morph, which is not installed.\nInstall it with: npm install --save-dev ts-morph\n',
  });
});

test('the oldest ts-morph that the package accepts is the one that is tested', () => {
  expect(SET_UPS['ts-morph 24'].packages).toEqual([
    `ts-morph@${manifest.peerDependencies['ts-morph'].replace('>=', '')}.0.0`,
  ]);
});

test.each(['ts-morph 24', 'ts-morph'] as const)('with %s every rule works', async (setUp) => {
  const project = await projectToCheck(setUp);
  expect(await tsubstitute(project, 'check', 'src')).toEqual({ code: 0, output: 'No findings; 1 file checked.\n' });

  const { code, output } = await tsubstitute(project, 'check', '--format', 'json');
  expect(code).toBe(1);
  expect(JSON.parse(output).map(({ file, rule }: Record<string, string>) => `${file} ${rule}`)).toEqual([
    ...rules.map((rule) => `test/imported.mts ${rule}`),
    'test/plain.cjs unfinished-check',
    ...rules.map((rule) => `test/required.cts ${rule}`),
  ]);
});

test('it knows the CommonJS types too', async () => {
  const project = await projectToCheck('ts-morph');
  const paths = { tsubstitute: ['./node_modules/tsubstitute/dist/index.d.cts'] };
  project.write({ 'commonjs.json': JSON.stringify({ compilerOptions: { paths } }) });
  const { output } = await tsubstitute(project, 'check', 'test/required.cts', '--project', 'commonjs.json');
  expect(output).toContain('6 findings; 1 file checked.');
});
