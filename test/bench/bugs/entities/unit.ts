export class Order {
  status: 'open' | 'paid' | 'declined' | 'cancelled' = 'open';
  paymentId: string | undefined;

  constructor(
    readonly id: string,
    readonly email: string,
    readonly lines: { price: number; count: number }[],
  ) {}

  get total(): number {
    return this.lines.reduce((sum, { price, count }) => sum + price * count, 0);
  }
}

export interface Orders {
  find(id: string): Promise<Order | undefined>;
  save(order: Order, options?: { force: boolean }): Promise<void>;
}

export interface Payments {
  isBlocked(email: string): Promise<boolean>;
  charge(cents: number, key?: string): Promise<{ ok: boolean; id: string }>;
  refund(paymentId: string, reason?: string): Promise<void>;
}

export interface Mailer {
  send(mail: { to: string; template: string }, options?: { urgent: boolean }): Promise<void>;
}

export class Checkout {
  constructor(
    private readonly orders: Orders,
    private readonly payments: Payments,
    private readonly mailer: Mailer,
  ) {}

  async pay(id: string): Promise<boolean> {
    const order = await this.load(id);
    if (order.status !== 'open') return false;
    if (await this.payments.isBlocked(order.email)) throw new Error('blocked');

    const payment = await this.payments.charge(order.total, order.id);
    if (!payment.ok) {
      order.status = 'declined';
      await this.orders.save(order);
      return false;
    }
    order.status = 'paid';
    order.paymentId = payment.id;
    await this.orders.save(order);
    await this.mailer.send({ to: order.email, template: 'receipt' });
    return true;
  }

  async cancel(id: string): Promise<void> {
    const order = await this.load(id);
    if (order.paymentId) await this.payments.refund(order.paymentId);
    order.status = 'cancelled';
    await this.orders.save(order);
  }

  private async load(id: string): Promise<Order> {
    const order = await this.orders.find(id);
    if (!order) throw new Error(`no order ${id}`);
    return order;
  }
}
