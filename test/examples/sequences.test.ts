import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

test('a call gives 1, then 2, then throws', () => {
  const tickets = Substitute.for<{ next(): number }>({ name: 'tickets' });
  tickets.next().returns(1, 2).throws(new Error('sold out'));

  expect([tickets.next(), tickets.next()]).toEqual([1, 2]);
  expect(() => tickets.next()).toThrow('sold out');
});

interface Api {
  get(path: string): Promise<string>;
}

async function verify(fetchStatus: (api: Api) => Promise<string>) {
  const api = Substitute.for<Api>({ name: 'api' });
  api.get('/status').rejects(new Error('timed out')).resolves('up');

  expect(await fetchStatus(api)).toBe('up');
  api.received(2).get('/status');
}

test('a client tries again after a rejection', async () => {
  await verify((api) => api.get('/status').catch(() => api.get('/status')));
});

test('not trying again fails', async () => {
  await expect(verify((api) => api.get('/status'))).rejects.toThrow('timed out');
});
