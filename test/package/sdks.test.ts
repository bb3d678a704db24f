// Typical uses of real packages' types. They are only compiled: nothing of those packages runs.
import { readdirSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { tscOf } from './installer.js';
import { projectWith, type Project } from './project.js';

const fixture = new URL('fixtures/sdks/', import.meta.url);
let project: Project;

beforeAll(async () => {
  project = (await projectWith('sdks')).copy(fixture.href);
});

test.each(['5.4', '6', '7'] as const)(
  'TypeScript %s accepts the right uses of real packages, and refuses the wrong ones',
  async (version) => {
    const { code, output } = await project.run(await tscOf(version), ['--listFiles']);

    expect(output.match(/^.*error TS.*(\n +.*)*/gm) ?? []).toEqual([]);
    expect(code).toBe(0);
    for (const file of readdirSync(new URL('cases', fixture)))
      expect(output).toContain(`${project.folder}/cases/${file}`);
  },
);
