// What the users of the package have installed. Each row gets an install of its own, with the package and nothing more.

export interface SetUp {
  /** A bare name gets the version in `PINNED`, or the latest under `npm run test:latest`. A given version always stays. */
  packages: readonly string[];
  /** npm, if none is given. pnpm hoists nothing, and Yarn uses Plug'n'Play. */
  manager?: 'npm' | 'pnpm' | 'yarn';
  npmFlags?: readonly string[];
}

const VITEST_3 = 'vitest@3.1.1';
const VITEST_4 = 'vitest@4.1.12';
const JEST_29 = ['jest@29.7.0', '@types/jest@29.5.14'];
const JEST_30 = ['jest', '@types/jest'];

/** ts-jest takes no TypeScript 7. */
const TS_JEST = ['ts-jest', 'typescript@6.0.3', '@types/node'];
const SWC = ['@swc/jest', '@swc/core'];
/** babel-jest brings Babel 7. */
const BABEL = ['@babel/preset-env@7.29.20', '@babel/preset-typescript@7.29.17'];
const NEST = ['@nestjs/common', '@nestjs/core', '@nestjs/testing', 'reflect-metadata', 'rxjs'];
const ANGULAR = ['@angular/common', '@angular/compiler', '@angular/core', '@angular/platform-browser', 'rxjs'];
const REACT = ['react', 'react-dom'];

/** What the cases in fixtures/runners import. */
const CASES = ['@sinonjs/fake-timers', 'rxjs'];
/** It only generates our cases, and version 5 is an ES module that Jest cannot require. */
const FAST_CHECK = 'fast-check@4.11.1';
const VITEST_CASES = [...CASES, 'vitest-mock-extended', FAST_CHECK];
const JEST_CASES = [...CASES, 'jest-mock-extended', FAST_CHECK, '@babel/plugin-transform-modules-commonjs@7.29.17'];

export const SET_UPS = {
  // With ts-morph, for the line of set-up.
  'ts-morph': { packages: ['ts-morph', '@types/node'] },
  'ts-morph 24': { packages: ['ts-morph@24.0.0'] },
  'vitest 3': { packages: [VITEST_3, 'ts-morph'] },
  'vitest 4': { packages: [VITEST_4, 'ts-morph'] },
  'vitest 5': { packages: ['vitest', 'typescript', 'ts-morph'] },
  'vitest 5, pnpm': { packages: ['vitest', 'ts-morph'], manager: 'pnpm' },
  'vitest 5, yarn': { packages: ['vitest', 'vite', 'ts-morph'], manager: 'yarn' },
  'vitest 5, chromium': { packages: ['vitest', '@vitest/browser-playwright', 'playwright', 'ts-morph', ...REACT] },
  'jest 29, ts-jest': { packages: [...JEST_29, ...TS_JEST, 'ts-morph'] },
  'jest 29, swc': { packages: [...JEST_29, ...SWC, 'ts-morph'] },
  'jest 29, babel': { packages: [...JEST_29, ...BABEL, 'ts-morph'] },
  'jest 30, ts-jest': { packages: [...JEST_30, ...TS_JEST, 'ts-morph'] },
  'jest 30, swc': { packages: [...JEST_30, ...SWC, 'typescript', 'ts-morph'] },
  'jest 30, babel': { packages: [...JEST_30, ...BABEL, 'ts-morph'] },
  'jest 30, swc, babel, jsdom': { packages: [...JEST_30, ...SWC, ...BABEL, 'jest-environment-jsdom', 'ts-morph'] },
  'jest 30, pnpm': { packages: [...JEST_30, ...SWC, 'ts-morph'], manager: 'pnpm' },
  'jest 30, yarn': { packages: [...JEST_30, ...SWC, 'ts-morph'], manager: 'yarn' },
  tsx: { packages: ['tsx', 'ts-morph', '@types/node'] },
  mocha: { packages: ['mocha', 'ts-morph', '@types/node'] },
  'mocha, tsx': { packages: ['mocha', 'tsx', 'ts-morph', '@types/node'] },
  'nest, jest': { packages: [...NEST, ...JEST_30, ...TS_JEST, 'ts-morph'] },
  'angular cli': {
    packages: [
      ...[...ANGULAR, '@angular/build', '@angular/cli', '@angular/compiler-cli', 'tslib'],
      ...['typescript@6.0.3', 'vitest', 'jsdom', 'ts-morph'],
    ],
  },
  'next, jest': { packages: ['next', ...REACT, ...JEST_30, 'ts-morph'] },
  'vite app': { packages: ['vite', 'vitest', 'typescript', 'ts-morph', '@types/node'] },
  // Its TypeScript is a major version ahead of the one inside ts-morph.
  'vitest 4, libraries': {
    packages: [VITEST_4, 'typescript', 'ts-morph', '@types/node', ...CASES, 'sinon', 'zod', 'stripe', 'kysely'],
  },

  // Too old for the set-up. Without the flag, npm itself refuses this Vitest, which is outside our peer range.
  'vitest 3.0': { packages: ['vitest@3.0.9', 'ts-morph'], npmFlags: ['--legacy-peer-deps'] },
  'jest 28': { packages: ['jest@28.1.3', 'ts-morph'] },

  // With no ts-morph.
  'nothing else': { packages: [] },
  'node, cases': { packages: CASES },
  'mocha, cases': { packages: ['mocha', 'chai', ...CASES] },
  'vitest 3, cases': { packages: [VITEST_3, 'vitest-mock-extended@3.1.1'] },
  'vitest 4, cases': { packages: [VITEST_4, ...VITEST_CASES, 'jsdom'] },
  'vitest 5, cases': { packages: ['vitest', ...VITEST_CASES] },
  'jest 29, cases': { packages: [...JEST_29, ...JEST_CASES] },
  'jest 30, cases': { packages: [...JEST_30, ...JEST_CASES, 'jest-environment-jsdom'] },
  'nest, cases': { packages: ['vitest', ...NEST] },
  'angular, cases': { packages: ['vitest', 'jsdom', ...ANGULAR] },
  'inversify, cases': { packages: ['vitest', 'inversify'] },
  'react, cases': { packages: ['vitest', 'jsdom', ...REACT] },
  'typescript 5.4': { packages: ['typescript@5.4.5', '@types/node@20.19.43'] },
  'typescript 6': { packages: ['typescript@6.0.3', '@types/node'] },
  'typescript 7': { packages: ['typescript', '@types/node'] },
  // Only this TypeScript, and not 6, still compiles to ES5.
  compilers: { packages: ['typescript@5.9.3', '@babel/core@7.29.21', ...BABEL, '@swc/core', 'esbuild'] },
  sdks: {
    packages: [
      ...['@aws-sdk/client-sns', '@octokit/rest', 'axios', 'ioredis', 'kysely', 'mongoose', 'stripe', 'typeorm'],
      ...['@jest/globals', '@types/express', '@types/jest', '@types/mocha', '@types/node@22.20.8'],
    ],
    // Nothing of these runs, so it does not matter which ioredis TypeORM asks for.
    npmFlags: ['--legacy-peer-deps'],
  },
} satisfies Record<string, SetUp>;

/** Programs that a user has on the PATH. They are in no project, and above none. */
export const PROGRAMS = {
  'node 20': 'node@20.20.2',
  'node 22': 'node@22.23.3',
  'node 24': 'node@24.21.0',
  bun: 'bun',
  pnpm: 'pnpm',
  yarn: '@yarnpkg/cli-dist',
};

export const PINNED: Record<string, string> = {
  '@angular/build': '22.3.1',
  '@angular/cli': '22.3.1',
  '@angular/common': '22.3.4',
  '@angular/compiler': '22.3.4',
  '@angular/compiler-cli': '22.3.4',
  '@angular/core': '22.3.4',
  '@angular/platform-browser': '22.3.4',
  '@aws-sdk/client-sns': '3.1183.0',
  '@jest/globals': '30.5.2',
  '@nestjs/common': '12.7.2',
  '@nestjs/core': '12.7.0',
  '@nestjs/testing': '12.6.3',
  '@octokit/rest': '22.0.1',
  '@sinonjs/fake-timers': '15.5.0',
  '@swc/core': '1.16.31',
  '@swc/jest': '0.2.39',
  '@types/express': '5.0.6',
  '@types/jest': '30.0.0',
  '@types/mocha': '10.0.10',
  '@types/node': '22.20.8',
  '@vitest/browser-playwright': '5.1.2',
  '@yarnpkg/cli-dist': '4.18.1',
  axios: '1.22.0',
  bun: '1.5.0',
  chai: '6.3.0',
  esbuild: '0.28.2',
  inversify: '8.3.0',
  ioredis: '6.2.0',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  'jest-mock-extended': '4.0.2',
  jsdom: '26.1.0',
  kysely: '0.28.21',
  mocha: '12.0.3',
  mongoose: '9.13.6',
  next: '16.5.3',
  playwright: '1.66.1',
  pnpm: '12.30.1',
  react: '19.3.1',
  'react-dom': '19.3.1',
  'reflect-metadata': '0.2.2',
  rxjs: '7.8.2',
  sinon: '22.1.0',
  stripe: '23.4.0',
  'ts-jest': '29.4.15',
  'ts-morph': '28.0.0',
  tslib: '2.9.1',
  tsx: '4.23.16',
  typeorm: '1.1.4',
  typescript: '7.1.2',
  vite: '8.4.4',
  vitest: '5.1.2',
  'vitest-mock-extended': '6.0.1',
  zod: '4.6.7',
};

export type SetUpName = keyof typeof SET_UPS;
export type Program = keyof typeof PROGRAMS;
