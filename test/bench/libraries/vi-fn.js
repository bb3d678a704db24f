// vi.fn can neither stub nor count by arguments, so both are done here with the equality of Vitest's own matchers.
import { equals } from '@vitest/expect';
import { expect, vi } from 'vitest';

function method(stubs) {
  return vi.fn((...args) => stubs.findLast((stub) => equals(stub.args, args))?.answer);
}

function check(mock, times, ...args) {
  expect(mock.mock.calls.filter((call) => equals(call, args)).length).toBe(times);
}

export function create() {
  const stubs = { add: [], save: [] };
  return { stubs, add: method(stubs.add), save: method(stubs.save) };
}
export const stubAdd = (service, a, b, answer) => service.stubs.add.push({ args: [a, b], answer });
export const stubSave = (service, order, answer) => service.stubs.save.push({ args: [order], answer });
export const checkAdd = (service, times, a, b) => check(service.add, times, a, b);
export const checkSave = (service, times, order) => check(service.save, times, order);
export const reset = () => vi.clearAllMocks();
