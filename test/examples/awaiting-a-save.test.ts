import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Orders {
  save(id: number): Promise<void>;
}

async function place(orders: Orders, id: number) {
  await orders.save(id);
  return 'placed';
}

async function placeWithoutAwait(orders: Orders, id: number) {
  void orders.save(id);
  return 'placed';
}

async function placeWithLooseThen(orders: Orders, id: number) {
  let status = 'pending';
  void orders.save(id).then(() => (status = 'placed'));
  return status;
}

async function placeWith(service: typeof placeWithLooseThen) {
  const orders = Substitute.for<Orders>({ name: 'orders' });
  const saves = orders.save(7).defers();

  const placing = service(orders, 7);

  expect(await saves[0]!.verifyAwaitedBy(placing)).toBe('placed');
}

test('a service awaits the save before it returns', async () => {
  await placeWith(place);
});

test.each([placeWithoutAwait, placeWithLooseThen])('$name fails', async (service) => {
  await expect(placeWith(service)).rejects.toThrow(
    'await\n  orders.save(7)\nbut it ended while that was still pending.',
  );
});
