import { Arg, Substitute, type SubstituteOf } from 'tsubstitute';
import { beforeEach, expect, test } from 'vitest';
import { Checkout, Order, type Mailer, type Orders, type Payments } from './unit.js';

let orders: SubstituteOf<Orders>, payments: SubstituteOf<Payments>, mailer: SubstituteOf<Mailer>;
let order: Order, checkout: Checkout;

beforeEach(() => {
  order = new Order('o1', 'ada@example.com', [
    { price: 250, count: 2 },
    { price: 100, count: 1 },
  ]);
  orders = Substitute.for<Orders>();
  payments = Substitute.for<Payments>();
  mailer = Substitute.for<Mailer>();
  orders.find('o1').resolves(order);
  payments.isBlocked(Arg.any()).resolves(false);
  checkout = new Checkout(orders, payments, mailer);
});

test('charges, saves the paid order, and sends a receipt', async () => {
  payments.charge(Arg.any(), Arg.any()).resolves({ ok: true, id: 'p1' });

  expect(await checkout.pay('o1')).toBe(true);

  payments.received(1).charge(Arg.any(), Arg.any());
  payments.received().charge(600, 'o1');
  orders.received().save(Arg.like({ status: 'paid', paymentId: 'p1' }));
  mailer.received().send({ to: 'ada@example.com', template: 'receipt' });
  payments.didNotReceive().refund(Arg.any());
});

test('saves a declined order, and sends nothing', async () => {
  payments.charge(Arg.any(), Arg.any()).resolves({ ok: false, id: 'p1' });

  expect(await checkout.pay('o1')).toBe(false);

  orders.received().save(Arg.like({ status: 'declined' }));
  mailer.didNotReceive().send(Arg.any());
});

test('sends no receipt when saving fails', async () => {
  payments.charge(Arg.any(), Arg.any()).resolves({ ok: true, id: 'p1' });
  orders.save(Arg.any()).rejects(new Error('conflict'));

  await expect(checkout.pay('o1')).rejects.toThrow('conflict');

  mailer.didNotReceive().send(Arg.any());
});

test('does not charge twice', async () => {
  order.status = 'paid';

  expect(await checkout.pay('o1')).toBe(false);

  payments.didNotReceive().charge(Arg.any());
  orders.didNotReceive().save(Arg.any());
});

test('does not charge a blocked customer', async () => {
  payments.isBlocked(Arg.any()).resolves(true);

  await expect(checkout.pay('o1')).rejects.toThrow('blocked');

  payments.didNotReceive().charge(Arg.any());
});

test('fails on an unknown order', async () => {
  orders.find('o2').resolves(undefined);

  await expect(checkout.pay('o2')).rejects.toThrow('no order o2');
});

test('refunds a paid order that is cancelled', async () => {
  order.status = 'paid';
  order.paymentId = 'p1';

  await checkout.cancel('o1');

  payments.received().refund('p1');
  orders.received().save(Arg.like({ status: 'cancelled' }));
});

test('refunds nothing for an open order', async () => {
  await checkout.cancel('o1');

  payments.didNotReceive().refund(Arg.any());
  orders.received(1).save(Arg.any());
  orders.received().save(order);
});
