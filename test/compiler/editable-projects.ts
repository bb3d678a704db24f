// Small projects in which certain places can be written in several ways. An edit picks another way for one place.
// Each is aimed at one way in which a type can change although its own declaration does not.

/** Text, and lists of the ways to write one place. A file with no text does not exist. */
export type Template = (string | string[])[];

function file(texts: TemplateStringsArray, ...places: string[][]): Template {
  return texts.flatMap((text, index) => [text.replace(/\n +/g, '\n'), ...(places[index] ? [places[index]] : [])]);
}

const N = ['1', '2', '3'];
const HARMLESS = ['', '// A comment.\n', 'void 0;', 'const text = `}${"{"}`, pattern = /[}]/;'];
const OPTIONS = '"noLib": true, "strict": true';

export const COMMON = {
  'tsconfig.json': file`{ "compilerOptions": { ${[OPTIONS]}, "types": [] } }`,
  // Parsing TypeScript's own library for each of hundreds of programs would take most of the time.
  'lib.d.ts': file`interface Array<T> { [index: number]: T; length: number } interface ReadonlyArray<T> {}
    interface Boolean {} interface Number {} interface String {} interface RegExp {} interface Date {}
    interface Object {} interface Function {} interface IArguments {} interface Promise<T> {}
    type ReturnType<F> = F extends () => infer Result ? Result : never;`,
};

export const PROJECTS: Record<string, Record<string, Template>> = {
  'inferred results': {
    'a.test.ts': file`import { Substitute } from 'tsubstitute';
      import { Service, make } from './service';
      Substitute.for(Service);
      Substitute.for<ReturnType<typeof make>>();`,
    'b.test.ts': file`import { Substitute } from 'tsubstitute';
      import { Base, Service } from './service';
      const [service, port] = Substitute.construct(Service);
      port.send(${N}).returns(service);
      Substitute.forPartsOf(Base);`,
    'service.ts': file`import { ${['one', 'two as one']}, type Port } from './values';
      ${['const', 'let']} limit = ${N};
      function helper() { ${HARMLESS} return ${N} as const; }
      export function make() { ${HARMLESS} return { one, nested() { return helper(); } }; }
      export abstract class Base { abstract size(): ${N}; real(${['', 'a: number']}) { return ${N}; } }
      export class Service {
        readonly limit = limit;
        assigned;
        readonly arrow = () => ${N} as const;
        constructor(${['port: Port', 'port: Port, more: string', 'port?: Port']}) { this.assigned = ${['1', '"a"']}; }
        get size() { return ${N} as const; }
        declared(): ${N} { ${HARMLESS} return ${N} as never; }
        inferred() { if (this.size) ${['return', 'return true', 'throw 1']}; return true; }
      }`,
    'values.ts': file`export const one = ${N} as const, two = 'two';
      export interface Port { send(id: number): ${['number', '{ returns(): void }', 'any']} }
      export function unused() { return ${N}; }`,
  },

  'merged declarations': {
    'a.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { User, retry, Level, Space } from './user';
      ${['', 'interface Own { more: 1 }', 'interface Own { more: 2 }']}
      interface Own { own: Level; inner: Space.Inner; retry: typeof retry }
      Substitute.for<User>();
      (() => { ${['', 'interface Own { shadow: 1 }', 'const Own = 1;']} Substitute.for<Own>(); })();`,
    'user.ts': file`export interface User { id: ${N}; date: Date; tag: Tag }
      ${['', 'export interface User { name: 1 }', 'export class User { name = "" }']}
      ${['', 'interface Date { own: 1 }', 'type Date = 2;']}
      type Tag = ${["'a' | 'b'", "'b' | 'a'"]};
      export function retry() {}
      ${['', 'retry.limit = 1;', 'retry.limit = "";', 'export namespace retry { export const limit = true; }']}
      export enum Level { ${['Low, High', 'Low = 5, High']} }
      export namespace Space { export type Inner = Other; }
      export namespace Space { export type Other = ${N}; }`,
  },

  'global and module augmentations': {
    'a.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { User } from './user';
      import './app';
      Substitute.for<User>();`,
    'b.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { Request } from 'server';
      Substitute.for<Request>();
      Substitute.for<Shared>();`,
    'user.ts': file`import type { Socket } from 'server';
      export interface User { id: 1; socket: Socket }`,
    'app.ts': file`${['', "import 'deep-plugin';"]}
      export function start(): void { ${['', "void import('deep-plugin');"]} }`,
    'elsewhere.ts': file`export {}; ${['', "import 'plugin';"]}
      import type { Id } from './id';
      type Local = ${N};
      ${['', "declare module './user' { interface User { more: Id } }", "declare module './user' { interface User { more: Local } }"]}
      ${['', 'declare global { interface Shared { more: Id } }', 'declare global { interface Shared { more: 2 } }']}`,
    'id.ts': file`export type Id = ${N};`,
    'script.ts': file`interface Shared { own: ReturnType<typeof shared> }
      function shared() { return ${N} as const; } ${['', 'export {};']}`,
    'globals.d.ts': file`${['', 'interface Shared { declared: 1 }', "declare module 'missing' { export type A = 1 }"]}`,
    'node_modules/server/index.d.ts': file`export interface Request { id: ${N} } export interface Socket { id: 1 }`,
    'node_modules/plugin/index.d.ts': file`import 'server'; declare module 'server' { interface Request { cookie: 1 } }`,
    'node_modules/deep-plugin/index.d.ts': file`import './inner';`,
    'node_modules/deep-plugin/inner.d.ts': file`import 'server'; declare module 'server' { interface Socket { deep: 1 } }`,
  },

  "files outside the tsconfig's folder, and hidden ones": {
    'test/tsconfig.json': file`{ "compilerOptions": { ${[OPTIONS]}, "types": [] },
      "files": ["../lib.d.ts", "../listed.ts"],
      "include": [".", "../src", "../.nuxt/types.d.ts", "../app/**/.server/*.ts"],
      "exclude": [${['"../src/old*"', '']}] }`,
    'test/a.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { Request } from 'server';
      import type { User } from '../src/user';
      Substitute.for<{ user: User; shared: Shared; request: Request }>();`,
    'src/user.ts': file`export interface User { id: 1 } declare global { interface Shared { id: 1 } }`,
    'src/more.ts': file`export {}; ${['', "declare module './user' { interface User { more: 1 } }"]}`,
    'src/globals.d.ts': file`${['', 'interface Shared { declared: 1 }']}`,
    'src/old.ts': file`interface Shared { old: ${N} }`,
    'src/app.ts': file`export {}; ${['', "import 'plugin';"]}`,
    'listed.ts': file`export {}; ${['', 'declare global { interface Shared { listed: 1 } }']}`,
    '.nuxt/types.d.ts': file`${['', 'interface Shared { generated: 1 }']}`,
    'app/a/.server/env.ts': file`${['', 'interface Shared { server: 1 }']}`,
    'node_modules/server/index.d.ts': file`export interface Request { id: 1 }`,
    'node_modules/plugin/index.d.ts': file`import 'server'; declare module 'server' { interface Request { cookie: 1 } }`,
  },

  'moved imports': {
    'a.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { ${['User', 'Admin as User']} } from ${["'./barrel'", "'./two'"]};
      import type * as all from './one';
      import type Main from './main';
      import legacy = require('./legacy');
      import { script } from './script';
      Substitute.for<{ user: User; all: all.Other; main: Main; lazy: import('./two').Admin; legacy: legacy }>();
      Substitute.for<typeof script>();`,
    'barrel.ts': file`${["export * from './one';", "export * from './inner';", 'export {};']}
      ${['', 'export interface User { id: 9 }', "export type { Admin as User } from './two';"]}
      export * from './two';`,
    'inner.ts': file`export * from './one'; export * from './barrel';`,
    'one.ts': file`${['export', '']} interface User { id: ${N} }
      export interface Other { id: ${N} }`,
    'two.ts': file`export interface Admin { id: ${N} }
      ${['', 'export interface User { id: 7 }']}`,
    'main.ts': file`interface A { id: ${N} } interface B { id: 5 }
      export ${['default A', 'type { B as default }', 'default class { id = true }']};`,
    'legacy.d.ts': file`interface Legacy { id: ${N} }
      export = Legacy;`,
    'script.js': file`export const script = { /** @returns {${N}} */ id() { ${HARMLESS} } };`,
  },

  'new files and settings': {
    'test/a.test.ts': file`import { Substitute } from 'tsubstitute';
      import type { User } from '../user';
      import type { Aliased } from 'aliased';
      import type { Sdk } from 'sdk';
      import data from '../data.json';
      Substitute.for<{ user: User; aliased: Aliased; sdk: Sdk; data: typeof data; unchecked: typeof first }>();
      const first = [{ id: 1 }][0];`,
    'tsconfig.json': file`{ "extends": "./base.json", "compilerOptions": { ${[OPTIONS]}, "types": [],
      "resolveJsonModule": true, "noUncheckedIndexedAccess": ${['false', 'true']} },
      "exclude": [${['', '"more.ts"']}] }`,
    'base.json': file`{ "compilerOptions": { "paths": { "aliased": [${['"./one.ts"', '"./two.ts"']}] } } }`,
    'test/tsconfig.json': file`${['', `{ "compilerOptions": { ${OPTIONS}, "types": [] } }`]}`,
    'user/index.ts': file`export interface User { id: 1 }`,
    'user.ts': file`${['', 'export interface User { id: 2 }', 'export interface User { id: 3 ', 'export {};']}`,
    'more.ts': file`export {}; declare module './one' { interface Aliased { more: 1 } }`,
    'one.ts': file`export interface Aliased { id: 1 }`,
    'two.ts': file`export interface Aliased { id: 2 }`,
    'data.json': file`{ "id": ${['1', '"a"']} }`,
    'node_modules/sdk/package.json': file`{ "types": ${['"one.d.ts"', '"two.d.ts"']} }`,
    'node_modules/sdk/one.d.ts': file`export interface Sdk { id: 1 }`,
    'node_modules/sdk/two.d.ts': file`export interface Sdk { id: 2 }`,
    'test/node_modules/sdk/index.d.ts': file`${['', 'export interface Sdk { id: 3 }']}`,
  },

  'narrowing and context': {
    'a.test.ts': file`import { Substitute, type SubstituteOf } from 'tsubstitute';
      import { assertA, each, isA, narrowed, type A, type B } from './types';
      declare const either: A | B;
      ${HARMLESS}
      function guarded() { ${['', 'if (!isA(either)) return;', 'assertA(either);']} Substitute.for<typeof either>(); }
      function aliased() { const ok = ${['true', 'isA(either)']}; if (${['ok', '!ok']}) Substitute.for<typeof either>(); }
      function assigned() {
        let value: A | B = ${['{} as A', '{} as B']};
        ${['', 'value = {} as B;', '(() => { value = {} as B; })();']}
        const later = () => Substitute.for<typeof value>();
        function other(): void { ${['', 'value = {} as A;']} }
      }
      each((first, second) => { Substitute.for<typeof ${['first', 'second']}>(); });
      const inferred: SubstituteOf<${['A', 'B']}> = Substitute.for();
      function returned(): SubstituteOf<${['A', 'B']}> { return Substitute.for(); }
      for (const item of [${['{} as A', '{} as B']}]) Substitute.for<typeof item>();
      Substitute.for<typeof narrowed>();`,
    'types.ts': file`export interface A { kind: 'a'; id: ${N} }
      export interface B { kind: 'b' }
      export function isA(value: A | B) { return value.kind === ${["'a'", "'b'"]}; }
      export declare function assertA(value: unknown): asserts value is ${['A', 'B']};
      export declare function each(visit: (first: ${['A', 'B']}, second: B) => void): void;
      declare const either: B | A;
      ${['', 'if (!isA(either)) throw 1;']}
      export const narrowed = either;`,
  },

  'chains and look-alikes': {
    'a.test.ts': file`import { Substitute } from 'tsubstitute';
      import { setUp, type Shop } from './set-up';
      import { stub } from './stub';
      ${HARMLESS}
      const shop = ${['Substitute.for<Shop>()', '{} as Shop', '{} as any']};
      shop.order(${['1', "'a'"]}).returns(${N});
      ${['', 'shop.order(3).returns(1);', 'shop.inbox().received().read();']}
      setUp().shop.order(1).returns(2);
      stub().${['returns', 'other']}(1);
      class Fixture {
        shop = ${['Substitute.for<Shop>()', '{} as Shop']};
        static shop = stub;
        ${['', 'static']} run() { ${HARMLESS} this.shop.order(1).returns(2); }
      }`,
    'set-up.ts': file`import { Substitute } from 'tsubstitute';
      export interface Shop {
        order(id: number): ${['number', '{ returns(count: number): void }']};
        order(id: string): { returns(): void };
        inbox(): { read(): void };
      }
      export function setUp() { ${HARMLESS} return { shop: ${['Substitute.for<Shop>()', '{} as Shop']} }; }`,
    'stub.ts': file`export declare function stub(): ${['{ returns(value: number): void }', 'any']};`,
  },
};
