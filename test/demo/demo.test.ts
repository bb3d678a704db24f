import { expect, test, vi } from 'vitest';

test('the demo shows passing checks, and finds each bug in the shop', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await import('./demo.js');
  const sections = log.mock.calls.map(([text]) => text);
  log.mockRestore();

  expect(sections).toEqual([
    expect.stringContaining('Passed.'),
    expect.stringContaining('"subject":"Your receipt R-1042"'),
    expect.stringContaining("argument 1, address.zip: expected '0150', was '150'"),
    expect.stringContaining('They part at call 1: expected payments.charge(7, 250), was warehouse.ship('),
    expect.stringContaining('Passed. 1 task was queued, and 0 are left.'),
    expect.stringContaining("catalogue.search('te') settled before catalogue.search('t')"),
  ]);
});
