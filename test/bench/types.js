// What each library's types cost the compiler, on a generated client in the style of Prisma's.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { duration, inOwnProcess, median, printTable } from './measuring.js';

const MODELS = 100;
const MODELS_USED = 20;
const ROUNDS = 3;

/** The same test in each library's words. Without a library it is the floor: what the client's own types cost. */
const LIBRARIES = {
  tsubstitute: {
    create: "import { Substitute } from 'tsubstitute';\nconst client = Substitute.for<Client>();",
    stub: (model, method, args, value) => `client.${model}.${method}(${args}).resolves(${value});`,
    check: (model, method, args) => `client.${model}.received(1).${method}(${args});`,
  },
  // Its substitutes are one member deep, so each model needs its own.
  '@fluffy-spoon/substitute': {
    create: "import { Substitute } from '@fluffy-spoon/substitute';\nconst client = Substitute.for<Client>();",
    reach: (model) => `const ${model} = Substitute.for<Client['${model}']>();\nclient.${model}.returns!(${model});`,
    stub: (model, method, args, value) => `${model}.${method}(${args}).resolves(${value});`,
    check: (model, method, args) => `${model}.received(1).${method}(${args});`,
  },
  'vitest-mock-extended': {
    create: `import { expect } from 'vitest';
      import { mockDeep } from 'vitest-mock-extended';
      const client = mockDeep<Client>();`,
    stub: (model, method, args, value) => `client.${model}.${method}.calledWith(${args}).mockResolvedValue(${value});`,
    check: (model, method, args) => `expect(client.${model}.${method}).toHaveBeenCalledWith(${args});`,
  },
  'no library': {
    create: 'declare const client: Client;',
    stub: (model, method, args) => `client.${model}.${method}(${args});`,
    check: (model, method, args) => `client.${model}.${method}(${args});`,
  },
};

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

function modelSource(n) {
  const [row, next] = [`Row${n}`, (n + 1) % MODELS];
  const method = (name, args, result) => `${name}<A extends ${args}>(args: A): Query<${result}>;`;
  return `
    export interface ${row} { id: number; name${n}: string; score: number | null; createdAt: Date }
    interface Where${n} extends Filters<${row}> { AND?: Where${n}[]; OR?: Where${n}[]; NOT?: Where${n}; next?: Where${next} }
    interface Find${n} { where?: Where${n}; select?: Selection<${row}>; orderBy?: Order<${row}>; take?: number }
    interface Write${n} { data: Partial<${row}>; where?: Where${n}; select?: Selection<${row}> }
    interface Model${n} {
      ${['findUnique', 'findFirst'].map((name) => method(name, `Find${n}`, `Selected<${row}, A> | null`)).join('\n')}
      ${['findUniqueOrThrow', 'delete'].map((name) => method(name, `Find${n}`, `Selected<${row}, A>`)).join('\n')}
      ${['create', 'update', 'upsert'].map((name) => method(name, `Write${n}`, `Selected<${row}, A>`)).join('\n')}
      ${method('findMany', `Find${n}`, `Selected<${row}, A>[]`)}
      updateMany(args: Write${n}): Query<{ count: number }>;
      deleteMany(args?: Find${n}): Query<{ count: number }>;
      count(args?: Find${n}): Query<number>;
    }`;
}

const CLIENT = `
  interface Query<T> extends Promise<T> { readonly [Symbol.toStringTag]: 'Query' }
  type Filters<Row> = { [Key in keyof Row]?: Row[Key] | { equals?: Row[Key]; in?: Row[Key][]; not?: Row[Key] } };
  type Selection<Row> = { [Key in keyof Row]?: boolean };
  type Order<Row> = { [Key in keyof Row]?: 'asc' | 'desc' };
  type Selected<Row, Args> = Args extends { select: infer Keys } ? Pick<Row, keyof Keys & keyof Row> : Row;
  ${upTo(MODELS).map(modelSource).join('\n')}
  export interface Client {
    ${upTo(MODELS)
      .map((n) => `readonly model${n}: Model${n};`)
      .join('\n')}
    $connect(): Promise<void>;
    $transaction<T>(work: (client: Client) => Promise<T>): Promise<T>;
  }`;

function testSource({ create, reach, stub, check }) {
  const uses = upTo(MODELS_USED).flatMap((n) => {
    const [model, row] = [`model${n}`, `{ id: 1, name${n}: 'a', score: null, createdAt: new Date() }`];
    return [
      reach?.(model) ?? '',
      stub(model, 'findUnique', '{ where: { id: 1 } }', row),
      stub(model, 'findMany', '{ take: 2 }', `[${row}]`),
      stub(model, 'count', '', '1'),
      check(model, 'create', `{ data: { name${n}: 'a' } }`),
    ];
  });
  return ["import type { Client } from './client.js';", create, ...uses, 'export const real: Client = client;'].join(
    '\n',
  );
}

/** Checks only the test, as a project with `skipLibCheck` does. Parsing and binding are not counted. */
function measure(library) {
  const path = (file) => fileURLToPath(new URL(file, import.meta.url)).replaceAll('\\', '/');
  const test = path('generated.ts');
  const sources = new Map([
    [test, testSource(LIBRARIES[library])],
    [path('client.d.ts'), CLIENT],
  ]);
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      strict: true,
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      paths: { tsubstitute: [path('../../dist/index.d.ts')] },
    },
    path('.'),
  );
  const host = ts.createCompilerHost(options);
  host.fileExists = (file) => sources.has(file) || ts.sys.fileExists(file);
  host.readFile = (file) => sources.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram([test], options, host);
  program.getTypeChecker();

  const start = performance.now();
  const problems = program.getSemanticDiagnostics(program.getSourceFile(test));
  const time = performance.now() - start;
  if (problems.length > 0) throw new Error(`${library}: ${ts.formatDiagnostics(problems.slice(0, 3), host)}`);
  return { time, instantiations: program.getInstantiationCount() };
}

function compare() {
  const names = Object.keys(LIBRARIES);
  const rounds = upTo(ROUNDS).map(() => names.map((name) => inOwnProcess('types.js', name)));
  const costs = names.map((name, index) => ({
    name,
    instantiations: measure(name).instantiations,
    time: median(rounds.map((times) => times[index])),
  }));
  const [ours] = costs;
  printTable(
    `TypeScript ${ts.version} checks three stubs and a check on each of ${MODELS_USED} models, in a client of ${MODELS}`,
    ['library', 'instantiations', 'times ours', 'check time', 'times ours'],
    costs.map(({ name, instantiations, time }) => [
      name,
      instantiations.toLocaleString('en'),
      (instantiations / ours.instantiations).toFixed(2),
      duration(time),
      (time / ours.time).toFixed(2),
    ]),
  );
}

const [library] = process.argv.slice(2);
if (library) console.log(measure(library).time);
else compare();
