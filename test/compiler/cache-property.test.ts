// After any edits, the cache gives the plans that a run with no cache gives.
// A long run: RUNS=50 SEED=$RANDOM npx vitest run test/compiler/cache-property
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { COMMON, PROJECTS, type Template } from './editable-projects.js';
import { compiler, projectWith, write } from './served.js';

const numRuns = Number(process.env.RUNS ?? 1);
const seed = Number(process.env.SEED ?? 2026);

/** A project on disk, and the way in which each of its places is written now. */
class EditableProject {
  readonly root = projectWith({});
  readonly texts = new Map<string, string>();
  private readonly chosen = new Map<string[], number>();
  private coldRuns = 0;

  constructor(private readonly templates: Record<string, Template>) {
    this.save();
  }

  edit(place: string[], by: number) {
    this.chosen.set(place, ((this.chosen.get(place) ?? 0) + 1 + (by % (place.length - 1))) % place.length);
    this.save();
  }

  compiler(cache = `cold ${this.coldRuns++}`) {
    return new Compiler({ root: this.root, cacheFolder: join(this.root, 'node_modules/.cache', cache) });
  }

  plansFrom(from: Compiler, isReversed = false) {
    const files = [...this.texts].filter(([file]) => /(\.test|set-up)\.ts$/.test(file));
    if (isReversed) files.reverse();
    return Object.fromEntries(files.map(([file, text]) => [file, from.planOf(join(this.root, file), text).plan]));
  }

  private save() {
    for (const [file, template] of Object.entries(this.templates)) {
      const text = template.map((it) => (typeof it === 'string' ? it : it[this.chosen.get(it) ?? 0])).join('');
      if (text === this.texts.get(file)) continue;
      if (text) write(this.root, file, text);
      else rmSync(join(this.root, file), { force: true });
      this.texts.set(file, text);
    }
  }
}

test.each(Object.entries(PROJECTS))('%s', { timeout: numRuns * 120_000 }, (_, files) => {
  // Two places that are written alike are still two.
  const templates = Object.fromEntries(
    Object.entries({ ...COMMON, ...files }).map(([file, template]) => [file, template.map((it) => it.slice())]),
  );
  const places = Object.values(templates).flatMap((it) =>
    it.filter((part) => typeof part !== 'string' && part.length > 1),
  );
  const everyPlace = fc.shuffledSubarray([...places.keys()], { minLength: places.length });
  const edits = fc.array(everyPlace, { minLength: numRuns > 1 ? 3 : 1, maxLength: numRuns > 1 ? 3 : 1 });
  const seen = { changed: 0, reused: 0 };

  const property = fc.property(edits, fc.infiniteStream(fc.nat()), (rounds, numbers) => {
    const project = new EditableProject(templates);
    const watching = project.compiler('watch');
    let before = project.plansFrom(watching);
    project.plansFrom(project.compiler('runs'));

    for (const place of rounds.flat()) {
      project.edit(places[place] as string[], numbers.next().value);
      const cold = project.plansFrom(project.compiler(), true);
      const context = [...project.texts].map(([file, text]) => `// ${file}\n${text}`).join('\n');
      const { uses } = compiler;
      expect(project.plansFrom(project.compiler('runs')), `After ${places[place]}:\n${context}`).toEqual(cold);
      if (compiler.uses === uses) seen.reused++;

      // A watcher reruns a file that was edited, or that `refresh` names.
      const named = watching.refresh().map((path) => path.slice(project.root.length + 1));
      const changed = Object.keys(cold).filter((file) => JSON.stringify(cold[file]) !== JSON.stringify(before[file]));
      const unedited = changed.filter((file) => !templates[file]!.includes(places[place]!));
      expect(named).toEqual(expect.arrayContaining(unedited));
      expect(project.plansFrom(watching)).toEqual(cold);
      seen.changed += changed.length;
      before = cold;
    }
  });
  fc.assert(property, { seed, numRuns, endOnFailure: true });

  // Otherwise the edits would prove nothing.
  expect(seen.changed).toBeGreaterThan(places.length / 4);
  if (process.env.RUNS) console.log(_, { edits: places.length * numRuns * (numRuns > 1 ? 3 : 1), ...seen });
});
