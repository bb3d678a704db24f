// The main entry that Node imports compiles some of its parts on first use. Each script here starts with none compiled.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { Project } from './project.js';

const project = new Project('lazy-parts');
const built = (file = '') => join(project.folder, 'node_modules/tsubstitute/dist/node', file);

beforeAll(async () => void (await project.install()));

const IMPORT = `const { Arg, Raise, Received, Substitute, when } = await import('tsubstitute');
  const users = Substitute.for({ name: 'users' });`;
const FAILING_CHECK = `users.find(7);
  try { users.received().find(8); } catch (error) { console.log(error.name, error.message); }`;
const ITS_MESSAGE = /^CheckError Expected at least 1 call matching[^]+argument 1: expected 8, was 7\n$/;
const EVAL_OFF = '--disallow-code-generation-from-strings';

const run = (script: string, ...flags: string[]) =>
  project.run('node', [...flags, '--input-type=module', '--eval', script]);

async function outputOf(script: string, ...flags: string[]) {
  const { code, output } = await run(script, ...flags);
  expect(code, output).toBe(0);
  return output;
}

describe('what is compiled', () => {
  async function partsCompiledBy(script: string) {
    const output = await outputOf(String.raw`
      const texts = [];
      const evaluate = eval;
      globalThis.eval = (text) => (texts.push(text), evaluate(text));
      ${IMPORT}
      ${script}
      console.log(JSON.stringify(texts.flatMap((text) => /sourceURL=.*\/(.+)\.cjs$/.exec(text)?.[1] ?? [])));`);
    return JSON.parse(output).sort();
  }

  test('nothing, for stubs, matchers and checks that pass', async () => {
    const script = `
      users.find(Arg.any('number')).resolves({ id: 7 });
      when(users).save(Arg.like({ id: 8 })).throws(new Error('taken'));
      users.table('orders').count().returns(3);
      users.size.returns(1);

      await users.find(users.size);
      try { users.save({ id: 8, tags: new Set([users.table('orders').count()]) }); } catch {}

      users.received(1).save(Arg.capture());
      users.didNotReceive().remove(Arg.any());
      users.received().size;
      Received.inOrder(() => { users.find(1); users.save(Arg.any()); });
      Substitute.for(class Clock { now() {} }).now();`;

    expect(await partsCompiledBy(script)).toEqual([]);
  });

  test.each([
    ['try { users.received().find(8); } catch {}', ['messages']],
    ["users.on('change', () => {}); Raise.event(users, 'change');", ['events']],
    ['Substitute.forPartsOf(Map).set(1, 2);', ['real-code']],
    ['Substitute.forScheduler().schedule(() => {});', ['real-code', 'scheduling']],
    ['await Received.eventually(() => {});', ['waiting']],
  ])('only what `%s` needs, and once', async (script, parts) => {
    expect(await partsCompiledBy(script + script)).toEqual(parts);
  });
});

test('a part takes nothing as it starts that fake timers or a DOM would have replaced', () => {
  const parts = readdirSync(built()).filter((file) => file.endsWith('.cjs'));
  const taken = new Set<PropertyKey>();
  const globals = new Proxy(globalThis, { has: (_, name) => (taken.add(name), true) });

  for (const part of parts) {
    const start = runInNewContext(`(module) => { with (globals) return ${readFileSync(built(part), 'utf8')} }`, {
      globals: Object.create(globals, { module: { value: {} } }),
    });
    start()(() => ({}), {});
  }

  expect(parts).toHaveLength(5);
  expect([...taken].sort()).toEqual(['Map', 'Set', 'String', 'Symbol']);
});

describe('the first failing check has its message', () => {
  test('when the test has replaced fs and eval', async () => {
    const script = `${IMPORT}
      const { default: fs } = await import('node:fs');
      fs.readFileSync = fs.openSync = globalThis.eval = () => { throw new Error('replaced'); };
      ${FAILING_CHECK}`;

    expect(await outputOf(script)).toMatch(ITS_MESSAGE);
    expect(await outputOf(script, EVAL_OFF)).toMatch(ITS_MESSAGE);
  });

  test('after tries that had no stack left, none of which passed', async () => {
    const script = `${IMPORT}
      let overflows = 0, passes = 0, hasFailed = false;
      (function dive() {
        try { dive(); } catch {}
        if (hasFailed) return;
        try { users.received().find(8); passes++; } catch (error) {
          if (error instanceof RangeError) overflows++; else hasFailed = true;
        }
      })();
      if (passes > 0 || overflows === 0) throw new Error(passes + ' passes, ' + overflows + ' overflows');
      ${FAILING_CHECK}`;

    expect(await outputOf(script)).toMatch(ITS_MESSAGE);
  });

  test.each(['esm', 'cjs'] as const)('in a bundle for Node, as %s', async (format) => {
    const contents = `import { Substitute } from 'tsubstitute';
      const users = Substitute.for({ name: 'users' });
      ${FAILING_CHECK}`;
    const outfile = join(project.folder, 'bundled', format === 'esm' ? 'test.mjs' : 'test.cjs');
    const stdin = { contents, resolveDir: project.folder };
    await build({ stdin, outfile, format, bundle: true, minify: true, platform: 'node' });

    expect(await project.run('node', [outfile])).toEqual({ code: 0, output: expect.stringMatching(ITS_MESSAGE) });
  });
});

test('a frame in a part names the same place as if its file had been loaded', async () => {
  const script = String.raw`${IMPORT}
    const scheduler = Substitute.forScheduler();
    scheduler.schedule(() => console.log(new Error().stack.match(/node_modules\/tsubstitute\/\S+\.cjs:\d+:\d+/g)));
    scheduler.doEvents();`;

  const frames = await outputOf(script);

  expect(frames).toContain('node_modules/tsubstitute/dist/node/scheduling.cjs:2:');
  expect(frames).toBe(await outputOf(script, EVAL_OFF));
});

test('where eval is off and Node is too old to do without it, the import says what to do', async () => {
  const { code, output } = await run(`delete process.getBuiltinModule; ${IMPORT}`, EVAL_OFF);

  expect(code).toBe(1);
  expect(output).toContain('Error: Where eval is off, importing tsubstitute needs Node 20.16, 22.3 or later. Upgrade,');
});
