// What a newcomer does: the newest tools in an empty folder, the README's line of set-up, and each of its examples.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectWith } from './project.js';
import type { SetUpName } from './set-ups.js';

const IMPORT = /^import [^;]+;\n/gm;
const readme = readFileSync(new URL('../../README.md', import.meta.url), 'utf8');
const examples = examplesOf(readme);

/** A block with no import goes on from the one before it. A `text fails` block is what the one before it throws. */
function examplesOf(markdown: string) {
  const blocks = [...markdown.matchAll(/^```(.*)\n([^]*?)^```$/gm)].map(([, tag, code = '']) => ({ tag, code }));
  const examples: string[] = [];
  for (const [position, { tag, code }] of blocks.entries()) {
    if (tag !== 'ts') continue;
    const next = blocks[position + 1];
    const message = next?.tag === 'text fails' && JSON.stringify(next.code.trimEnd());
    const text = message
      ? `await expect(async () => {\n${code}}).rejects.toHaveProperty('message', ${message});\n`
      : code;
    examples.push(code.startsWith('import ') ? text : `${examples.pop()}${text}`);
  }
  return examples;
}

function lineFor(runner: string) {
  const [, line] = new RegExp(`^\\| ${runner} +\\| \`([^\`]+)\``, 'm').exec(readme) ?? [];
  if (!line) throw new Error(`The README's table has no line for ${runner}.`);
  return line.replace('…your config', '');
}

/** Shows that the line has taken effect, which the examples alone may not. */
const TYPED = `import { Substitute } from 'tsubstitute';
expect(Substitute.for<{ ok(): boolean }>().ok()).toBe(false);`;

async function projectWithExamples(setUp: SetUpName, runnerImport = '') {
  const project = await projectWith(setUp, { node: 24 });
  // All that is left is what `npm install` makes.
  project.addToManifest({ type: undefined });
  rmSync(join(project.folder, 'tsconfig.json'));
  for (const [position, code] of [...examples, TYPED].entries()) {
    const [imports, body] = [code.match(IMPORT)?.join(''), code.replace(IMPORT, '')];
    project.write({ [`${position}.test.ts`]: `${runnerImport}\n${imports}test('example', async () => {\n${body}});` });
  }
  return project;
}

test('the README has examples', () => {
  expect(examples[0]).toContain('.received(');
});

test('in Vitest, the examples pass and compile', async () => {
  const project = await projectWithExamples('vitest 5', "import { expect, test } from 'vitest';");
  project.write({ 'vitest.config.ts': `import { forVitest } from 'tsubstitute/config';\n${lineFor('Vitest')}` });

  const { code, output } = await project.vitest();

  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`Tests +${examples.length + 1} passed`));
  expect(output).not.toContain('tsubstitute:');
  project.write({ 'tsconfig.json': '{}' });
  expect(await project.run('tsc', ['--noEmit', '--skipLibCheck'])).toEqual({ code: 0, output: '' });
});

test('in Jest, the examples pass', async () => {
  const project = await projectWithExamples('jest 30, swc');
  project.write({ 'jest.config.js': lineFor('Jest') });

  const { code, output } = await project.jest();

  expect(code, output).toBe(0);
  expect(output).toMatch(new RegExp(`Tests: +${examples.length + 1} passed`));
  expect(output).not.toContain('tsubstitute:');
});
