// The projects that plugin.js runs. Each function gives files by their paths.

export const FEATURES = 50;
const MODULES = 38;

const SETTINGS = {
  'package.json': '{ "private": true }',
  // The default libraries, the DOM's among them, and Node's types: what most projects have.
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "es2022", "types": ["node"] } }',
  'vitest.config.mjs': `const config = { cacheDir: 'node_modules/.cache', test: { globals: true } };
    export default process.env.TYPED ? (await import('tsubstitute/config')).forVitest(config) : config;`,
  // Each side has a cache of Jest's to itself, or the second to run would find work done by the first.
  'jest.config.js': `const cacheDirectory = '<rootDir>/node_modules/.cache/' + (process.env.TYPED ? '' : 'plain');
    const config = { cacheDirectory, transform: { '\\\\.ts$': '@swc/jest' } };
    module.exports = process.env.TYPED ? require('tsubstitute/config').forJest(config) : config;`,
};

/** One service and its test, whose substitutes need RxJS's and Node's types. */
export function smallProject() {
  return { ...SETTINGS, ...feature(0, []) };
}

/** 2,000 files. Each feature imports types from the one before, so the last test's imports reach all the features. */
export function largeProject() {
  const features = Array.from({ length: FEATURES }, (_, n) => {
    const modules = Array.from({ length: MODULES }, (_, m) => [`src/feature${n}/model${m}.ts`, model(m)]);
    const imports = modules.map((_, m) => `export type { Model${m} } from './model${m}';`);
    imports.push(`import type { Model${MODULES - 1} } from './model${MODULES - 1}';`);
    if (n > 0) imports.push(`export type { Order as Earlier } from '../feature${n - 1}/service';`);
    return { ...Object.fromEntries(modules), ...feature(n, imports, `Model${MODULES - 1}`) };
  });
  return Object.assign({}, SETTINGS, ...features);
}

/** Other tests in place of these, with a stub that is written as Sinon's are, and so looks like one of ours. */
export function withoutSubstitutes(tests) {
  const text = `import { Shipping } from './service';
function stub() {
  return { resolves: (result: unknown) => async () => result };
}
test('ships no unknown order', async () => {
  const orders = { find: stub().resolves(undefined) };
  expect(await new Shipping(orders as never, {} as never).ship(1)).toBe(false);
});
`;
  return Object.fromEntries(Object.keys(tests).map((file) => [file, text]));
}

function model(m) {
  const methods = Array.from(
    { length: 8 },
    (_, k) => `  step${k}(model: Model${m}, limit = ${k}) {
    const kept = model.lines.filter((line) => line.amount > limit);
    return kept.length === 0 ? undefined : { id: model.id, total: kept.reduce((sum, line) => sum + line.amount, 0) };
  }`,
  );
  return `${m % 5 > 0 ? `import type { Model${m - 1} as Before } from './model${m - 1}';` : 'type Before = never;'}
export interface Model${m} {
  id: number;
  state: 'open' | 'paid';
  lines: { sku: string; amount: number }[];
  parent?: Before;
}
export class Rules${m} {
  constructor(readonly before: Before) {}
${methods.join('\n')}
}
`;
}

function feature(n, imports, extra = 'string') {
  const tests = [1, 2, 3, 4, 5].map(
    (id) => `test('ships order ${id}', async () => {
  const orders = Substitute.for<Orders>();
  const carrier = Substitute.for<Carrier>();
  orders.find(${id}).resolves({ id: ${id}, weight: 2 });
  carrier.book(Arg.any()).resolves(true);
  expect(await new Shipping(orders, carrier).ship(${id})).toBe(true);
  orders.received(1).save(Arg.like({ id: ${id} }));
  expect(typeof carrier.isUp).toBe(process.env.TYPED ? 'boolean' : 'function');
  void 'test edit 0';
});`,
  );
  return {
    [`src/feature${n}/service.ts`]: `import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { Observable } from 'rxjs';
${imports.join('\n')}
export interface Order { id: number; weight: number }
export interface Orders {
  find(id: number): Promise<Order | undefined>;
  save(order: Order): Promise<void>;
  changes(): Observable<Order>;
  details(): ${extra};
}
export interface Carrier {
  readonly isUp: boolean;
  readonly version: 'type edit 0';
  book(order: Order): Promise<boolean>;
  label(id: number): Readable;
  track(id: number): Promise<IncomingMessage>;
}
export class Shipping {
  constructor(private readonly orders: Orders, private readonly carrier: Carrier) {}
  async ship(id: number) {
    void 'body edit 0';
    const order = await this.orders.find(id);
    if (!order) return false;
    await this.orders.save(order);
    return this.carrier.book(order);
  }
}
`,
    [`src/feature${n}/service.test.ts`]: `import { Arg, Substitute } from 'tsubstitute';
import { Shipping, type Carrier, type Orders } from './service';
${tests.join('\n')}
`,
  };
}
