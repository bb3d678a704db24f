import { expect, test } from 'vitest';
import { projectWith } from './project.js';

test('real classes behave alike, whatever compiled them', async () => {
  const project = (await projectWith('compilers', { node: 20 })).copy('fixtures/classes');

  const { code, output } = await project.run('node', ['run.js']);

  expect(code, output).toBe(0);
  const results = Object.entries(JSON.parse(output) as Record<string, Record<string, string | null>>);
  const failures = results.flatMap(([compiler, cases]) =>
    Object.entries(cases).flatMap(([name, error]) => (error === null ? [] : `${compiler}: ${name}: ${error}`)),
  );
  expect(failures).toEqual([]);
  expect(results.length).toBeGreaterThan(20);
  for (const [, cases] of results) expect(Object.keys(cases).length).toBeGreaterThan(50);
});
