// What someone who writes a test sees: the editor's rename and go-to-definition, the compiler's errors, and the linter's.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import ts from 'typescript';
import typescriptEslint from 'typescript-eslint';
import { describe, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');
const file = `${root}test/types/in-memory.ts`;

const SET_UP = `
import { Arg, Received, Substitute, when } from 'tsubstitute';
interface User { id: number }
interface Filter { name: string }
interface Query<Row> extends PromiseLike<Row[]> { limit(rows: number): Query<Row>; readonly text: string }
interface Users {
  find(id: number): Promise<User>;
  move(user: User, city: string): boolean;
  search<Wanted extends Filter>(filter: Wanted): Promise<User[]>;
  remove(user: User): void;
  remove(user: User, reason: string): void;
  select<Row>(table: string): Query<Row>;
  audit(): Users;
  flush?(): void;
  readonly size: number;
  readonly admins: Users;
  guests: Users;
  locale: string;
}
const users = Substitute.for<Users>();
declare const ada: User;
`;

const VIEWS = [
  'users',
  'when(users)',
  'users.received()',
  'users.didNotReceive()',
  'users.receivedWithAnyArgs()',
  'users.didNotReceiveWithAnyArgs()',
  'Received.by(users)',
  'users.admins',
  'users.guests',
  'users.audit()',
  'when(users).audit()',
  'users.received().audit()',
];

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);

let source = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => ({ ...options, lib: ['lib.es2022.d.ts'], types: [] }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? source : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? source : (ts.sys.readFile(name) ?? '')),
});

function write(lines: string[]) {
  source = SET_UP + lines.map((line) => `${line};\n`).join('');
}

const positionsOf = (name: string) => [...source.matchAll(new RegExp(`\\b${name}\\b`, 'g'))].map(({ index }) => index);

const errors = () =>
  service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

describe('rename and go-to-definition', () => {
  const USES = ['find(7)', "search({ name: 'Ada' })", 'remove(ada)', 'flush?.()', 'size', 'locale'];
  const AFTER_GENERIC = ['limit(1)', 'text'];
  const lines = [
    ...VIEWS.flatMap((view) => USES.map((use) => `${view}.${use}`)),
    ...['users', 'when(users)', 'users.received()'].flatMap((view) =>
      AFTER_GENERIC.map((use) => `${view}.select('users').${use}`),
    ),
    "Substitute.for<Users>({ values: { size: 1, guests: { locale: 'nb' } } })",
  ];

  test.each([...USES, ...AFTER_GENERIC].map((use) => /\w+/.exec(use)![0]))('reach %s through every view', (name) => {
    write(lines);
    expect(errors()).toEqual([]);
    const everywhere = positionsOf(name);
    const declarations = everywhere.filter((position) => position < SET_UP.length);
    const uses = everywhere.slice(declarations.length);
    expect(uses).not.toEqual([]);

    const renamedFrom = (position: number) =>
      service.findRenameLocations(file, position, false, false, {})?.map(({ textSpan }) => textSpan.start);
    expect(new Set(renamedFrom(declarations[0]!))).toEqual(new Set(everywhere));

    for (const use of uses) {
      const definitions = service.getDefinitionAtPosition(file, use) ?? [];
      const inUsersCode = definitions.filter(({ fileName }) => fileName === file).map(({ textSpan }) => textSpan.start);
      expect(inUsersCode, source.slice(source.lastIndexOf('\n', use), use)).toContain(declarations[0]);
      expect(renamedFrom(use)).toContain(declarations[0]);
    }
  });
});

describe('an error on a wrong argument', () => {
  const ourTypes = ts.sys
    .readDirectory(join(root, 'src/types'))
    .flatMap((path) => ts.sys.readFile(path)?.match(/(?<=^(?:export )?(?:type|interface) )\w+/gm) ?? []);

  test.each([
    ["find('7')", "Argument of type 'string' is not assignable to parameter of type 'number"],
    ["move(7, 'Oslo')", "Argument of type 'number' is not assignable to parameter of type 'User'"],
    ["move({ id: 7, age: 36 }, 'Oslo')", "'age' does not exist in type 'User'"],
    ['search(ada)', "parameter of type 'Filter'"],
    ['remove(ada, 1)', "Argument of type 'number' is not assignable to parameter of type 'string'"],
    ["move(ada, 'Oslo', 1)", '2 arguments, but got 3'],
  ])("in %s names the user's types, and none of ours", (call, sentence) => {
    write(VIEWS.map((view) => `${view}.${call}`));

    const messages = errors();
    expect(ourTypes).toContain('Answer');
    expect(messages).toHaveLength(VIEWS.length);
    for (const message of messages) {
      expect(message).toContain(sentence);
      expect(message.match(/\w+/g)?.filter((word) => ourTypes.includes(word) && word !== 'Overload')).toEqual([]);
    }
  });
});

test('no-floating-promises reports no check and no stub, but does report a call', () => {
  write([
    'users.received().find(7)',
    "users.received().select('users')",
    'users.received().audit().find(7)',
    'users.didNotReceive().find(7)',
    "users.received().search({ name: 'Ada' })",
    'users.find(7).resolves(ada).once()',
    'users.find(8)',
  ]);

  const problems = new Linter({ cwd: root }).verify(
    source,
    {
      files: ['**/*.ts'],
      plugins: { typescript: typescriptEslint.plugin },
      languageOptions: { parser: typescriptEslint.parser, parserOptions: { programs: [service.getProgram()] } },
      rules: { 'typescript/no-floating-promises': ['error', { checkThenables: true }] },
    },
    file,
  );
  expect(problems.map(({ line }) => source.split('\n')[line - 1])).toEqual(['users.find(8);']);
});
