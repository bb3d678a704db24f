import { join } from 'node:path';
import substitute from 'tsubstitute/vite';
import { expect, test } from 'vitest';
import { projectWith, serve } from '../compiler/served.js';

/** As the plugin of Vue or Svelte does, it makes JavaScript of a file that is none. */
const components = {
  name: 'components',
  transform: (code: string, id: string) => (id.endsWith('.vue') ? code.replace(/<\/?script>/g, '') : undefined),
};

test('the short form works in a file that another plugin compiles, and a look-alike does too', async () => {
  const root = projectWith({
    'Story.vue': `<script>
      import { Substitute } from 'tsubstitute';
      const [counter, shop] = [Substitute.for(), { order: (id) => ({ returns: (count) => [id, count] }) }];
      counter.next().returns(1);
      counter.next().returns(2);
      export default [counter.next(), shop.order(7).returns(2)];
    </script>`,
  });
  const server = await serve(root, undefined, { plugins: [substitute(), components] });
  expect((await server.ssrLoadModule(join(root, 'Story.vue'))).default).toEqual([2, [7, 2]]);
});
