import { cpSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from './project.js';

const fixture = new URL('fixtures/classes', import.meta.url);

test('real classes behave alike, whatever compiled them', async () => {
  const project = new Project('classes');
  cpSync(fixture, project.folder, { recursive: true, filter: (path) => basename(path) !== 'node_modules' });
  await project.install();

  const { code, output } = await project.run(process.execPath, ['run.js']);

  expect(code, output).toBe(0);
  const results = Object.entries(JSON.parse(output) as Record<string, Record<string, string | null>>);
  const failures = results.flatMap(([compiler, cases]) =>
    Object.entries(cases).flatMap(([name, error]) => (error === null ? [] : `${compiler}: ${name}: ${error}`)),
  );
  expect(failures).toEqual([]);
  expect(results.length).toBeGreaterThan(20);
  for (const [, cases] of results) expect(Object.keys(cases).length).toBeGreaterThan(50);
});
