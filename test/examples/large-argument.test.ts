import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

function orderTo(city: string) {
  return {
    id: 1042,
    customer: 'c-77',
    placedAt: new Date('2025-03-01T10:00:00Z'),
    status: 'paid',
    currency: 'NOK',
    total: 1290,
    gift: false,
    tags: ['express'],
    lines: [{ product: 'kettle', count: 1 }],
    shipping: { carrier: 'post', address: { street: 'Storgata 1', city } },
  };
}

interface Orders {
  save(order: ReturnType<typeof orderTo>): void;
}

function verifySaved(city: string) {
  const orders = Substitute.for<Orders>({ name: 'orders' });
  orders.save(orderTo(city));
  orders.received(1).save(orderTo('Oslo'));
}

test('an order is compared by its content', () => {
  verifySaved('Oslo');
});

test('one wrong nested property fails, and the message names that one alone', () => {
  expect(() => verifySaved('Bergen')).toThrow(
    /\*\)\n {4}argument 1, shipping\.address\.city: expected 'Oslo', was 'Bergen'$/,
  );
});
