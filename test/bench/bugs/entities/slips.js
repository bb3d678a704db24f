// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  [
    'an entity changed after it was saved',
    "order.status = 'paid';\n    order.paymentId = payment.id;\n    await this.orders.save(order);",
    "await this.orders.save(order);\norder.status = 'paid';\norder.paymentId = payment.id;",
  ],
  [
    'one field set after the save',
    'order.paymentId = payment.id;\n    await this.orders.save(order);',
    'await this.orders.save(order);\norder.paymentId = payment.id;',
  ],
  [
    'a status set after the save',
    "order.status = 'cancelled';\n    await this.orders.save(order);",
    "await this.orders.save(order);\norder.status = 'cancelled';",
  ],
  ['a forgotten save', "'declined';\n      await this.orders.save(order);", "'declined';"],
  ['a second save', 'if (order.paymentId)', 'await this.orders.save(order, { force: true });\n$&'],
  ['a second charge', "order.status = 'paid';", 'await this.payments.charge(order.total);\n$&'],
  [
    'a charge before the guard',
    "if (order.status !== 'open')",
    'void this.payments.charge(order.total, order.id);\n$&',
  ],
  ['a forgotten argument', 'order.total, order.id', 'order.total'],
  [
    'a mail to a declined customer',
    "order.status = 'declined';",
    "$&\nawait this.mailer.send({ to: order.email, template: 'receipt' }, { urgent: true });",
  ],
  [
    'a refund for an unpaid order',
    "order.status = 'cancelled';",
    "if (!order.paymentId) await this.payments.refund(order.id, 'cancelled');\n$&",
  ],
  [
    'a forgotten await in a condition',
    'await this.payments.isBlocked(order.email)',
    '(this.payments.isBlocked(order.email) as unknown)',
  ],
  [
    'a forgotten await',
    'await this.orders.save(order);\n    await this.mailer',
    'void this.orders.save(order);\nawait this.mailer',
  ],
  ['the wrong id', 'refund(order.paymentId)', 'refund(order.id)'],
];
