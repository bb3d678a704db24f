// The other tests of the compiler use a small stand-in for our types. It has to know the real ones too.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { Compiler } from '../../src/compiler/compiler.js';
import { compiler, projectWith, write } from './served.js';

test('stubs and checks are known by their types, and new arguments need no TypeScript', () => {
  const index = fileURLToPath(new URL('../../src/index.ts', import.meta.url));
  const root = projectWith({
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2023'], types: [], paths: { lib: [index] } } },
  });
  // Nothing in it says that it is a test, so a chain of unknown type would show as `untyped`.
  const endingsWith = (id: number) => {
    const source = `import Library, { when } from 'lib';
      const db = Library.for<{ table(id: number): { count(): number } }>();
      db.table(${id}).count().returns(1);
      when(db).table(${id}).count().returns(2);
      db.table(${id}).received().count();`;
    write(root, 'stubs.ts', source);
    const { plan } = new Compiler({ root, cacheFolder: join(root, 'cache') }).planOf(join(root, 'stubs.ts'), source);
    return plan.chains.map(({ ending }) => ending);
  };

  expect(endingsWith(1)).toEqual(['verb', 'check']);
  const { uses } = compiler;
  expect([endingsWith(2), compiler.uses]).toEqual([['verb', 'check'], uses]);
});
