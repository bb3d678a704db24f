import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { Project } from './project.js';

const manifest = JSON.parse(readFileSync(join(inject('checkout'), 'package.json'), 'utf8'));
let project: Project;

const tsubstitute = (...args: string[]) => project.run('npx', ['--no', '--', 'tsubstitute', ...args]);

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

beforeAll(async () => {
  project = await new Project('command with spaces').install();
  project.write({
    'tsconfig.json': JSON.stringify({ compilerOptions: { module: 'nodenext', strict: true }, include: ['src'] }),
    'src/clean.ts': `import { Substitute } from 'tsubstitute';\nSubstitute.for<{ open(): void }>().didNotReceive().open();`,
    'test/imported.mts': `import { Arg as The, Received, Substitute } from 'tsubstitute';${misuses}`,
    'test/required.cts': `import t = require('tsubstitute'); const { Arg: The, Received, Substitute } = t;${misuses}`,
    'test/plain.cjs': `const { Substitute } = require('tsubstitute');\nSubstitute.for().received();`,
  });
});

test('without ts-morph it gives its version and help, and says what to install', async () => {
  expect(await tsubstitute('--version')).toEqual({ code: 0, output: `${manifest.version}\n` });
  expect(await tsubstitute('--help')).toEqual({ code: 0, output: expect.stringContaining('Usage: tsubstitute check') });
  expect(await tsubstitute('check')).toEqual({
    code: 2,
    output:
      'tsubstitute reads types with ts-morph, which is not installed.\nInstall it with: npm install --save-dev ts-morph\n',
  });
});

const oldest = manifest.peerDependencies['ts-morph'].replace('>=', '');

test.each([oldest, manifest.devDependencies['ts-morph']])('with ts-morph %s every rule works', async (version) => {
  await project.install([`ts-morph@${version}`]);
  expect(await tsubstitute('check', 'src')).toEqual({ code: 0, output: 'No findings; 1 file checked.\n' });

  const { code, output } = await tsubstitute('check', '--format', 'json');
  expect(code).toBe(1);
  expect(JSON.parse(output).map(({ file, rule }: Record<string, string>) => `${file} ${rule}`)).toEqual([
    ...rules.map((rule) => `test/imported.mts ${rule}`),
    'test/plain.cjs unfinished-check',
    ...rules.map((rule) => `test/required.cts ${rule}`),
  ]);
});

test('it knows the CommonJS types too', async () => {
  const paths = { tsubstitute: ['./node_modules/tsubstitute/dist/index.d.cts'] };
  project.write({ 'commonjs.json': JSON.stringify({ compilerOptions: { paths } }) });
  const { output } = await tsubstitute('check', 'test/required.cts', '--project', 'commonjs.json');
  expect(output).toContain('6 findings; 1 file checked.');
});
