import { beforeEach, expect, test } from 'vitest';
import { mock, type MockProxy } from 'vitest-mock-extended';
import { Checkout, Order, type Mailer, type Orders, type Payments } from './unit.js';

let orders: MockProxy<Orders>, payments: MockProxy<Payments>, mailer: MockProxy<Mailer>;
let order: Order, checkout: Checkout;

beforeEach(() => {
  order = new Order('o1', 'ada@example.com', [
    { price: 250, count: 2 },
    { price: 100, count: 1 },
  ]);
  orders = mock<Orders>();
  payments = mock<Payments>();
  mailer = mock<Mailer>();
  orders.find.calledWith('o1').mockResolvedValue(order);
  payments.isBlocked.mockResolvedValue(false);
  checkout = new Checkout(orders, payments, mailer);
});

test('charges, saves the paid order, and sends a receipt', async () => {
  payments.charge.mockResolvedValue({ ok: true, id: 'p1' });

  expect(await checkout.pay('o1')).toBe(true);

  expect(payments.charge).toHaveBeenCalledTimes(1);
  expect(payments.charge).toHaveBeenCalledWith(600, 'o1');
  expect(orders.save).toHaveBeenCalledWith(expect.objectContaining({ status: 'paid', paymentId: 'p1' }));
  expect(mailer.send).toHaveBeenCalledWith({ to: 'ada@example.com', template: 'receipt' });
  expect(payments.refund).not.toHaveBeenCalled();
});

test('saves a declined order, and sends nothing', async () => {
  payments.charge.mockResolvedValue({ ok: false, id: 'p1' });

  expect(await checkout.pay('o1')).toBe(false);

  expect(orders.save).toHaveBeenCalledWith(expect.objectContaining({ status: 'declined' }));
  expect(mailer.send).not.toHaveBeenCalled();
});

test('sends no receipt when saving fails', async () => {
  payments.charge.mockResolvedValue({ ok: true, id: 'p1' });
  orders.save.mockRejectedValue(new Error('conflict'));

  await expect(checkout.pay('o1')).rejects.toThrow('conflict');

  expect(mailer.send).not.toHaveBeenCalled();
});

test('does not charge twice', async () => {
  order.status = 'paid';

  expect(await checkout.pay('o1')).toBe(false);

  expect(payments.charge).not.toHaveBeenCalled();
  expect(orders.save).not.toHaveBeenCalled();
});

test('does not charge a blocked customer', async () => {
  payments.isBlocked.mockResolvedValue(true);

  await expect(checkout.pay('o1')).rejects.toThrow('blocked');

  expect(payments.charge).not.toHaveBeenCalled();
});

test('fails on an unknown order', async () => {
  orders.find.calledWith('o2').mockResolvedValue(undefined);

  await expect(checkout.pay('o2')).rejects.toThrow('no order o2');
});

test('refunds a paid order that is cancelled', async () => {
  order.status = 'paid';
  order.paymentId = 'p1';

  await checkout.cancel('o1');

  expect(payments.refund).toHaveBeenCalledWith('p1');
  expect(orders.save).toHaveBeenCalledWith(expect.objectContaining({ status: 'cancelled' }));
});

test('refunds nothing for an open order', async () => {
  await checkout.cancel('o1');

  expect(payments.refund).not.toHaveBeenCalled();
  expect(orders.save).toHaveBeenCalledTimes(1);
  expect(orders.save).toHaveBeenCalledWith(order);
});
