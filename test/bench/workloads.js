// The same work for every library. Each is given as a module under libraries/, and every answer is checked.

export const orderNumber = (id) => ({
  id,
  customer: { name: 'Ada', address: { city: 'Oslo', zip: '0150' } },
  items: ['tea', 'milk'],
  total: 12.5,
  paid: true,
});

class Address {
  constructor(city, zip) {
    this.city = city;
    this.zip = zip;
  }
}

class Order {
  constructor(id) {
    this.id = id;
    this.customer = { name: 'Ada', address: new Address('Oslo', '0150') };
    this.items = ['tea', 'milk'];
    this.total = 12.5;
    this.paid = true;
  }

  get isEmpty() {
    return this.items.length === 0;
  }
}

function same(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, got ${String(actual)}`);
}

export const workloads = {
  'one test'({ create, subjectOf, stubAdd, stubSave, checkAdd, checkSave }) {
    const double = create();
    stubAdd(double, 1, 2, 3);
    stubSave(double, orderNumber(7), 'saved');
    const service = subjectOf(double);
    same(service.add(1, 2), 3);
    same(service.save(orderNumber(7)), 'saved');
    same(service.add(1, 2), 3);
    same(service.save(orderNumber(7)), 'saved');
    checkAdd(double, 2, 1, 2);
    checkSave(double, 2, orderNumber(7));
  },

  '1,000 calls'({ create, subjectOf, stubAdd, checkAdd }) {
    const double = create();
    stubAdd(double, 1, 2, 3);
    const service = subjectOf(double);
    for (let count = 0; count < 1_000; count++) same(service.add(1, 2), 3);
    checkAdd(double, 1_000, 1, 2);
  },

  '1,000 object calls'({ create, subjectOf, stubSave, checkSave }) {
    const double = create();
    stubSave(double, orderNumber(7), 'saved');
    const service = subjectOf(double);
    for (let count = 0; count < 1_000; count++) same(service.save(orderNumber(7)), 'saved');
    checkSave(double, 1_000, orderNumber(7));
  },

  '1,000 instance calls'({ create, subjectOf, stubSave, checkSave }) {
    const double = create();
    stubSave(double, new Order(7), 'saved');
    const service = subjectOf(double);
    for (let count = 0; count < 1_000; count++) same(service.save(new Order(7)), 'saved');
    checkSave(double, 1_000, new Order(7));
  },

  '200 stubs'({ create, subjectOf, stubAdd }) {
    const double = create();
    for (let number = 0; number < 200; number++) stubAdd(double, number, 1, number + 1);
    const service = subjectOf(double);
    for (let number = 0; number < 200; number++) same(service.add(number, 1), number + 1);
  },
};

/** A library whose checks cannot fail would be quick for the wrong reason. */
export function proveChecksFail({ create, subjectOf, checkAdd, checkSave }) {
  const double = create();
  subjectOf(double).add(1, 2);
  subjectOf(double).save(orderNumber(7));
  subjectOf(double).save(new Order(9));
  const falseChecks = [
    () => checkAdd(double, 1, 1, 3),
    () => checkSave(double, 1, orderNumber(8)),
    () => checkSave(double, 1, new Order(8)),
  ];
  for (const check of falseChecks) {
    try {
      check();
    } catch {
      continue;
    }
    throw new Error('A false check passed');
  }
}
