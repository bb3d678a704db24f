// If one of these fails, the tool has changed something that src/tools/vue.ts relies on.
import { reactive, readonly, ref } from '@vue/reactivity';
import { expect, test } from 'vitest';
import { isVueRef, withoutVueProxy } from '../../src/tools/vue.js';

test("Vue's Proxies lead to the object behind them", () => {
  const order = { id: 7 };
  expect(withoutVueProxy(reactive(order))).toBe(order);
  expect(withoutVueProxy(readonly(reactive(order)))).toBe(order);
});

test('a ref has its mark as a field of its own', () => {
  expect([ref(1), { value: 1 }].map(isVueRef)).toEqual([true, false]);
});
