// One project holds every case, so that the library's types are read once.
import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import * as library from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { analyze, RULES } from '../../../src/compiler/analyzer/analyze.js';
import { codeOf } from '../../../src/compiler/analyzer/rule.js';
import { openProject } from '../../../src/compiler/project/open.js';
import { loadTsMorph } from '../../../src/compiler/project/ts-morph.js';
import { Tsconfigs } from '../../../src/compiler/project/tsconfigs.js';
import { asyncBlock, emptyBlock, notALine } from './cases/blocks.js';
import { MODULES, PRELUDE } from './cases/cases.js';
import { hiddenConfiguration } from './cases/hidden-configuration.js';
import { missingAwait } from './cases/missing-await.js';
import { strayMatcher } from './cases/stray-matcher.js';
import { unfinishedCheck } from './cases/unfinished-check.js';
import { callBeforeCheck, moreArguments, throwsInAsync } from './cases/warnings.js';

const CASES = {
  'unfinished-check': unfinishedCheck,
  'stray-matcher': strayMatcher,
  'hidden-configuration': hiddenConfiguration,
  'missing-await': missingAwait,
  'empty-block': emptyBlock,
  'async-block': asyncBlock,
  'not-a-line': notALine,
  'more-arguments': moreArguments,
  'call-before-check': callBeforeCheck,
  'throws-in-async': throwsInAsync,
};

const root = fileURLToPath(new URL('../../..', import.meta.url));
const morph = loadTsMorph(root);
const { ts } = morph;
const configs = new Tsconfigs(morph);
const project = openProject(configs, configs.governing(fileURLToPath(import.meta.url)));
for (const [name, text] of Object.entries(MODULES)) project.createSourceFile(`${root}/test/in-memory/${name}`, text);

let files = 0;
let opened: ReturnType<typeof codeOf> | undefined;
const code = () => (opened ??= codeOf(morph, project));

/** Adds a file while the tests are collected: the first test then builds the one program. */
function sourceOf(written: string, extension = 'ts') {
  const marked = /^import |require\(/.test(written) ? written : `${PRELUDE}{\n${written}\n}`;
  const file = project.createSourceFile(`${root}/test/in-memory/${++files}.${extension}`, marked.replaceAll('▸', ''));
  const findings = (options?: { plugin: boolean }) => analyze(code(), file.compilerNode, options);
  return {
    marked,
    findings,
    withFindingsMarked() {
      const lines = file.getFullText().split('\n');
      for (const { line, column } of findings().reverse()) {
        lines[line - 1] = `${lines[line - 1]?.slice(0, column - 1)}▸${lines[line - 1]?.slice(column - 1)}`;
      }
      return lines.join('\n');
    },
    typeErrors: () =>
      ts
        .getPreEmitDiagnostics(code().program, file.compilerNode)
        .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' ')),
  };
}

function findsWhatIsMarked(name: string, written: string, extension?: string) {
  const source = sourceOf(written, extension);
  test(name, () => expect(source.withFindingsMarked()).toBe(source.marked));
}

describe.each(Object.entries(CASES))('%s', (rule, kinds) => {
  for (const [verdict, cases] of Object.entries<Record<string, string>>({ ...kinds })) {
    for (const [name, written] of Object.entries(cases)) {
      const source = sourceOf(written);
      test(`${verdict} ${name}`, () => {
        // A look-alike that does not compile would pass for the wrong reason.
        expect(source.typeErrors()).toEqual([]);
        expect(source.withFindingsMarked()).toBe(source.marked);
        const found = source.findings().map((it) => `${it.severity ? 'warns' : 'flags'} ${it.rule}`);
        expect([...new Set(found)]).toEqual(verdict === 'passes' ? [] : [`${verdict} ${rule}`]);
      });
    }
  }
});

describe('hidden-configuration agrees with the library at run time', () => {
  function run(written: string) {
    const evaluate = (text: string, scope: object) => {
      const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
      const { outputText } = ts.transpileModule(text.replaceAll('▸', ''), { compilerOptions });
      new Function(...Object.keys(scope), outputText)(...Object.values(scope));
    };
    const suites: (() => void)[][] = [[]];
    const it = (_: string, body: () => void) => [...suites.flat(), body].forEach((step) => step());
    const describe = (_: string, body: () => void) => (suites.push([]), body(), suites.pop());
    const runner = { it, test: it, describe, beforeEach: (hook: () => void) => suites.at(-1)?.push(hook) };
    const app = {};
    evaluate(MODULES['app.ts'], { exports: app });
    const modules: Record<string, object> = { tsubstitute: library, vitest: runner, './app.js': app };
    evaluate(`${PRELUDE}{\n${written}\n}`, { exports: {}, maybe: false, require: (name: string) => modules[name] });
  }

  test.each(Object.entries(hiddenConfiguration.flags))('%s throws', (_, written) => {
    expect(() => run(written)).toThrow(/is not a function|when\(/);
  });
  test.each(Object.entries(hiddenConfiguration.passes))('%s does not', (_, written) => {
    expect(() => run(written)).not.toThrow();
  });
});

describe('in other kinds of test', () => {
  const untyped = `
    let made, adder;
    beforeEach(() => { made = Substitute.for(); adder = new (require('./app.js').Adder)(); });
    test('', () => {
      ▸made.received();
      made.received().anything;
      made.add(1).returns(1); ▸made.add(1).returns(2);
      Received.inOrder(▸() => {});
    });`;
  const names = '{ Substitute, Received }';
  findsWhatIsMarked('JavaScript', `import ${names} from 'tsubstitute';${untyped}`, 'mjs');
  findsWhatIsMarked('CommonJS', `const ${names} = require('tsubstitute');${untyped}`, 'cjs');
  findsWhatIsMarked(
    'a test for node:test',
    `import * as runner from 'node:test'; import { Substitute } from 'tsubstitute';
    const door = Substitute.for<{ open(): number }>();
    runner.beforeEach(() => { door.clearSubstitute(); door.open().returns(1); });
    runner.it('', () => { ▸door.open().returns(2); });`,
  );
  findsWhatIsMarked(
    'a table of tests',
    `beforeEach(() => { mailer.flush().resolves(1); });
    describe.each([1])('', () => { test.each([1])('', () => { ▸mailer.flush().resolves(2); }); });`,
  );
  findsWhatIsMarked('.mts', '▸mailer.received();', 'mts');
  findsWhatIsMarked('.tsx', '<a onClick={() => { ▸mailer.received(); }}>mailer.received();</a>;', 'tsx');
  findsWhatIsMarked('a file with a type error', `const n: number = 'a'; missing(); ▸mailer.received();`);
  findsWhatIsMarked('a file with a syntax error', '▸mailer.received();\nmailer.received() #;');
});

describe('a comment', () => {
  const comments = {
    'silences the next line': '// tsubstitute-ignore\nmailer.received();\n▸mailer.received();',
    'silences its own line': '▸mailer.received();\nmailer.received(); // tsubstitute-ignore\n▸mailer.received();',
    'names rules, and gives a reason': '// tsubstitute-ignore empty-block, unfinished-check -- why\nmailer.received();',
    'gives only a reason': '// tsubstitute-ignore -- on purpose\nmailer.received();',
    'can be a block, among others': '/** tsubstitute-ignore unfinished-check */\n// why\nmailer.received();',
    'covers a statement of several lines': '// tsubstitute-ignore\nadd(\n1,\nArg.any(),\n);',
    'does not cover a whole test': `// tsubstitute-ignore\ntest('', () => {\n▸mailer.received();\n});`,
    'leaves other rules on': '// tsubstitute-ignore empty-block\n▸mailer.received();',
    'is not a longer word': '// tsubstitute-ignored\n▸mailer.received();',
    'is not a string': `▸mailer.received(); '// tsubstitute-ignore';\n▸mailer.received();`,
  };
  for (const [name, written] of Object.entries(comments)) findsWhatIsMarked(name, written);
});

describe('a finding', () => {
  const source = sourceOf(`
    mailer.received(1);
    Substitute.for<() => void>().received();
    mailer
      .didNotReceive()
      .send;
    Substitute.for<Db>().received().mailer.flush();
    new Signup(mailer).welcome(Arg.any());
    mailer.flush().resolves(Arg.any());
    const parts = { calculator };
    parts.calculator.add(1, 2).returns(3);
    parts.calculator.add(1, 2).returns(4);
    const strict = Substitute.for<Mailer>({ strict: true });
    strict.flush().resolves(1);
    deferred().verifyAwaitedBy(mailer.flush());
    Received.inOrder(() => {});
    Received.inOrder(async () => mailer.flush());`);

  test('says what is wrong, and how to write it', () => {
    expect(
      source
        .findings()
        .flatMap(({ message, fix }) => [message, `  ${fix}`])
        .join('\n'),
    ).toMatchInlineSnapshot(`
      "mailer.received(1) names no call, so it checks nothing.
        Finish it: mailer.received(1).method(…)
      Substitute.for<() => void>().received() names no call, so it checks nothing.
        Finish it: Substitute.for<() => void>().received()(…)
      mailer.didNotReceive().send names a method and does not call it, so its calls are not checked.
        Add the arguments: mailer.didNotReceive().send(…)
      A check is one member deep, so Substitute.for<Db>().received().mailer.flush checks nothing.
        Start the check at the last member: sub.child.received().method(…)
      Arg.any() gives a matcher to new Signup(mailer).welcome, which is no substitute and takes it for a value.
        Pass a real value. Matchers belong in the calls that configure or check a substitute.
      Arg.any() puts a matcher in an answer, so the code under test would take it for a value.
        Answer with a real value, or with a substitute: Substitute.for<T>()
      parts.calculator.add(1, 2) already has an answer (line 19), so .returns(…) cannot configure it.
        Go through when: when(parts.calculator).add(1, 2).returns(…)
      strict.flush() already has an error for its answer, from the option strict (line 21), so .resolves(…) cannot configure it.
        Go through when: when(strict).flush().resolves(…)
      Nothing waits for deferred().verifyAwaitedBy(…), so the test goes on without it, and may end before it fails.
        Await it: await deferred().verifyAwaitedBy(…)
      The block of Received.inOrder holds no call and no assignment, so it checks nothing.
        List the calls, with their parentheses: () => { connection.open(); connection.close(); }
      The block of Received.inOrder is async. It only lists calls, so it awaits nothing.
        Remove async and each await."
    `);
  });

  test('of hidden-configuration, and no other, is left out under the plugin', () => {
    const others = source.findings().filter(({ rule }) => rule !== 'hidden-configuration');
    expect(source.findings({ plugin: true })).toEqual(others);
    expect(others).toHaveLength(source.findings().length - 2);
  });
});

describe('a finding on a chain, a block or a doubt', () => {
  const source = sourceOf(`
    const res = Substitute.for<Reply>();
    res.didNotReceive().status(500).end();
    res.didNotReceive().json(Arg.any());
    res.status(400).received().end();
    mailer.flush().throws(new Error());
    Received.inOrder(() => { new Adder().add(1, 2); mailer.received().flush(); });`);

  test('says what is wrong, and how to write it', () => {
    expect(
      source
        .findings()
        .flatMap(({ message, fix }) => [message, `  ${fix}`])
        .join('\n'),
    ).toMatchInlineSnapshot(`
      "res.didNotReceive().status(500).end goes on after a call that is not to have come, so it cannot be checked.
        Rule out the whole chain: Received.never(() => sub.first(…).second(…))
      res.didNotReceive().json(Arg.any()) does not count a call that has more arguments, and this function takes more.
        To count those too: res.didNotReceive().json(Arg.any(), Arg.all()). If they are not meant, end with undefined.
      The test itself calls res.status(400), so nothing checks that the code under test did, or with what.
        Check the whole chain: sub.received().first(…).second(…)
      mailer.flush() gives a promise, yet this makes it throw at once, so a .catch(…) on it is never reached.
        To fail as an async method does: mailer.flush().rejects(…)
      new Adder().add is no substitute, so in the block of Received.inOrder it really runs, and is not checked.
        Record its calls with Substitute.forwardingTo(real), or move it out of the block.
      mailer.received() starts a check inside the block of Received.inOrder, which only lists calls.
        Write the call without it: () => { connection.open(); }"
    `);
  });

  test('of call-before-check is left out under the plugin, where the library sees to it', () => {
    const others = source.findings().filter(({ rule }) => rule !== 'call-before-check');
    expect([source.findings({ plugin: true }), others.length]).toEqual([others, source.findings().length - 1]);
  });
});

describe.each(['\n', '\r\n', '\r'])('with %j for line ends', (end) => {
  const source = sourceOf(['mailer', '  .received()', '  .send;'].join(end));
  test('a finding shows the code on one line', () => {
    expect(source.findings()[0]?.fix).toBe('Add the arguments: mailer.received().send(…)');
  });
});

describe('the examples', () => {
  for (const name of readdirSync(`${root}/test/examples`).filter((file) => file.endsWith('.ts'))) {
    const file = project.addSourceFileAtPath(`${root}/test/examples/${name}`);
    test(`${name} has no finding`, () => expect(analyze(code(), file.compilerNode)).toEqual([]));
  }
});

describe('the docs', () => {
  const sections = readFileSync(`${root}/docs/reference/analyzer.md`, 'utf8').split(/^#+ /m);
  for (const { name } of RULES) {
    const section = sections.find((text) => text.startsWith(`\`${name}\`\n`)) ?? '';
    const [, block = ''] = /^```ts module\n([^]*?)^```$/m.exec(section) ?? [];
    const source = sourceOf(block);
    test(`show wrong and right code for ${name}`, () => {
      const wrong = block.split('\n').flatMap((line, index) => (line.includes('// Wrong') ? [[index + 1, name]] : []));
      expect(block).toMatch(/\/\/ Wrong[^]*\/\/ Right/);
      expect(source.findings().map(({ line, rule }) => [line, rule])).toEqual(wrong);
    });
  }
});
