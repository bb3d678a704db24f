// The same code for an entry and for its package. Every answer is checked.
const { writeFileSync } = require('node:fs');

const BATCH_MS = 30;
const WARM_UP_BATCHES = 6;
const BATCHES = 7;

const orderNumber = (id) => ({
  id,
  customer: { name: 'Ada', address: { city: 'Oslo', zip: '0150' } },
  items: ['tea', 'milk'],
  total: 12.5,
  paid: true,
});

function same(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, got ${String(actual)}`);
}

function repeat(times, work) {
  for (let count = 0; count < times; count++) work(count);
}

const workloadsFor = ({ mock, mockDeep, anyObject }, expect) => ({
  'one test'() {
    const service = mock();
    service.add.calledWith(1, 2).mockReturnValue(3);
    service.save.mockReturnValue('saved');
    repeat(2, () => same(service.add(1, 2), 3));
    repeat(2, () => same(service.save(orderNumber(7)), 'saved'));
    expect(service.add).toHaveBeenCalledTimes(2);
    expect(service.save).toHaveBeenCalledWith(orderNumber(7));
  },

  creating() {
    const service = mock({ id: 7, settings: { region: 'eu' } });
    const db = mockDeep();
    for (const method of [service.add, service.save, db.users.find, db.orders.save]) same(typeof method, 'function');
  },

  '200 stubs'() {
    const service = mock();
    repeat(200, (number) => service.add.calledWith(number, 1).mockReturnValue(number + 1));
    repeat(200, (number) => same(service.add(number, 1), number + 1));
  },

  '1,000 calls'() {
    const service = mock();
    service.add.mockReturnValue(3);
    repeat(1_000, () => same(service.add(1, 2), 3));
    expect(service.add).toHaveBeenCalledTimes(1_000);
  },

  '1,000 object calls'() {
    const service = mock();
    service.save.calledWith(anyObject()).mockReturnValue('saved');
    repeat(1_000, () => same(service.save(orderNumber(7)), 'saved'));
    expect(service.save).toHaveBeenCalledTimes(1_000);
  },

  '100 checks'() {
    const service = mock();
    service.add(1, 2);
    repeat(100, () => expect(service.add).toHaveBeenCalledWith(1, 2));
  },
});

/** Writes the median milliseconds of each workload, once warm, to the file that RESULTS names. */
exports.timeAll = function timeAll(library, expect, runner) {
  const medians = Object.entries(workloadsFor(library, expect)).map(([name, run]) => {
    const times = Array.from({ length: WARM_UP_BATCHES + BATCHES }, () => {
      const start = performance.now();
      let runs = 0;
      for (; runs === 0 || performance.now() - start < BATCH_MS; runs++) run();
      const time = (performance.now() - start) / runs;
      // What a runner does between tests is not counted.
      runner.clearAllMocks();
      return time;
    });
    return [name, times.slice(WARM_UP_BATCHES).sort((one, other) => one - other)[BATCHES >> 1]];
  });
  // A library whose checks cannot fail would be quick for the wrong reason.
  expect(() => expect(library.mock().add).toHaveBeenCalledWith(1, 2)).toThrow(/Number of calls/);
  writeFileSync(process.env.RESULTS, JSON.stringify(Object.fromEntries(medians)));
};
