// The layouts that `nest new`, `create-next-app` and `npm create vite` make, with the lines from the docs and nothing else.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { projectWith, VM_MODULES } from '../project.js';

const page = readFileSync(new URL('../../../docs/reference/setup.md', import.meta.url), 'utf8');
const documentedJson = JSON.parse(/^```json\n([^]*?)^```$/m.exec(page)?.[1] ?? '');

describe('a Nest project', () => {
  const compilerOptions = {
    module: 'nodenext',
    target: 'es2023',
    isolatedModules: true,
    removeComments: true,
    emitDecoratorMetadata: true,
    experimentalDecorators: true,
    sourceMap: true,
    outDir: './dist',
    rootDir: '.',
    types: ['node', 'jest'],
    skipLibCheck: true,
    strict: true,
  };
  const files = {
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'tsconfig.build.json': JSON.stringify({ extends: './tsconfig.json', exclude: ['test', 'dist', '**/*spec.ts'] }),
    'src/users.service.ts': `import { Injectable } from '@nestjs/common';
      @Injectable()
      export class UsersService {
        async isBanned(id: number): Promise<boolean> { throw new Error('No database for ' + id); }
      }`,
    'src/users.controller.ts': `import { Controller, Get, Inject, Param } from '@nestjs/common';
      import { UsersService } from './users.service';
      export interface Audit { note(text: string): void }
      @Controller('users')
      export class UsersController {
        constructor(private readonly users: UsersService, @Inject('audit') private readonly audit: Audit) {}
        @Get(':id')
        async greet(@Param('id') id: string) {
          this.audit.note(id);
          return (await this.users.isBanned(Number(id))) ? 'Go away' : 'Hello';
        }
      }`,
    'src/users.controller.spec.ts': `import { Test } from '@nestjs/testing';
      import { Substitute } from 'tsubstitute';
      import { UsersController, type Audit } from './users.controller';
      import { UsersService } from './users.service';

      it('is built by construct', async () => {
        const [controller, users, audit] = Substitute.construct(UsersController);
        users.isBanned(2).resolves(true);

        expect([await controller.greet('1'), await controller.greet('2')]).toEqual(['Hello', 'Go away']);
        expect(users.isBanned).toHaveBeenCalledTimes(2);
        expect(() => audit.didNotReceive().note('1')).toThrow("audit.note('1')");
      });

      it('is built by the testing module', async () => {
        const module = await Test.createTestingModule({
          controllers: [UsersController],
          providers: [
            { provide: UsersService, useValue: Substitute.for(UsersService) },
            { provide: 'audit', useValue: Substitute.for<Audit>() },
          ],
        }).compile();

        expect(await module.get(UsersController).greet('1')).toBe('Hello');
      });`,
  };
  const config = {
    moduleFileExtensions: ['js', 'json', 'ts'],
    testRegex: '.*\\.spec\\.ts$',
    transform: { '^.+\\.(t|j)s$': 'ts-jest' },
    testEnvironment: 'node',
  };

  test.each([
    ['in package.json', { 'package.json': JSON.stringify({ jest: { ...config, rootDir: 'src', ...documentedJson } }) }],
    [
      'in jest.config.ts',
      {
        'jest.config.ts': `import type { Config } from 'jest';
          import { forJest } from 'tsubstitute/config';
          const config: Config = ${JSON.stringify({ ...config, rootDir: '.' })};
          export default forJest(config);`,
        'package.json': '{}',
      },
    ],
  ])('with its Jest config %s', async (_, configFiles) => {
    const project = await projectWith('nest, jest');
    project.write({ ...files, ...configFiles });

    // Nest 12 is made of ES modules, which Jest can require with this flag on Node 24.
    const { code, output } = await project.run('jest', [`--cacheDirectory=${project.folder}/.cache`], VM_MODULES);

    expect(code, output).toBe(0);
    expect(output).toMatch(/Tests: +2 passed/);
  });
});

describe('a Next project', () => {
  async function runWith(config: string) {
    const project = await projectWith('next, jest', {
      type: 'commonjs',
      compilerOptions: { module: 'esnext', jsx: 'react-jsx', paths: { '@/*': ['./*'] } },
    });
    project.configureJest(
      `${config};\nfunction createJestConfig(config) { return require('next/jest')({ dir: './' })(config); }`,
    );
    project.write({
      'app/session.ts': 'export interface Session { isAdmin(): boolean }',
      'app/menu.tsx': `import type { Session } from '@/app/session';
        export const Menu = ({ session }: { session: Session }) => <nav>{session.isAdmin() ? 'Admin' : 'Guest'}</nav>;`,
      'app/menu.test.tsx': `import { renderToString } from 'react-dom/server';
        import { Substitute } from 'tsubstitute';
        import type { Session } from '@/app/session';
        import { Menu } from './menu';
        test('menu', () => {
          const session = Substitute.for<Session>();
          expect(renderToString(<Menu session={session} />)).toContain('Guest');
          session.isAdmin().returns(true);
          expect(renderToString(<Menu session={session} />)).toContain('Admin');
        });`,
    });
    return project.jest();
  }

  test('has types with forJest outermost', async () => {
    const { code, output } = await runWith('forJest(createJestConfig({}))');

    expect(code, output).toBe(0);
    expect(output).toMatch(/Tests: +1 passed/);
  });

  test('with forJest inside, is told to put it outermost', async () => {
    const { code, output } = await runWith('createJestConfig(forJest({}))');

    expect([code, output]).toEqual([1, expect.stringContaining('Put forJest outermost')]);
  });
});

test('a Vite project, whose one config serves the app and the tests', async () => {
  const common = { target: 'es2023', skipLibCheck: true, verbatimModuleSyntax: true, noEmit: true };
  const forApp = { lib: ['es2023', 'dom'], module: 'esnext', moduleResolution: 'bundler', types: ['vite/client'] };
  const project = await projectWith('vite app');
  project.write({
    'tsconfig.json': JSON.stringify({
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    }),
    'tsconfig.app.json': JSON.stringify({
      compilerOptions: { ...common, ...forApp, allowImportingTsExtensions: true, erasableSyntaxOnly: true },
      include: ['src'],
    }),
    'tsconfig.node.json': JSON.stringify({
      compilerOptions: { ...common, module: 'nodenext', types: ['node'] },
      include: ['vite.config.ts'],
    }),
    'vite.config.ts': `import { forVitest } from 'tsubstitute/config';
      import { defineConfig } from 'vite';
      export default forVitest(defineConfig({ plugins: [] }));`,
    'index.html': '<script type="module" src="/src/main.ts"></script>',
    'src/main.ts': "import { label } from './label.ts';\ndocument.title = label(localStorage);",
    'src/label.ts': "export const label = (storage: Storage) => storage.getItem('name') ?? 'Guest';",
    'src/label.test.ts': `import { Substitute } from 'tsubstitute';
      import { expect, test } from 'vitest';
      import { label } from './label.ts';
      test('label', () => {
        const storage = Substitute.for<Storage>();
        expect(label(storage)).toBe('Guest');
        storage.getItem('name').returns('Ada');
        expect(label(storage)).toBe('Ada');
        expect(storage.getItem).toHaveBeenCalledTimes(2);
      });`,
  });

  const tested = await project.vitest();
  const checked = await project.run('tsc', ['--build']);
  const built = await project.run('vite', ['build']);

  expect([tested.code, checked.code, built.code], tested.output + checked.output + built.output).toEqual([0, 0, 0]);
  expect(tested.output).toMatch(/Tests +1 passed/);
});
