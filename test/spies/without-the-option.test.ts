import { Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { expectMisuse, untyped, type Untyped } from '../substitute/cast.js';
import { runners } from './runners.js';

class Store {
  save(value: number) {
    return value;
  }
}

class StoreWithField {
  save = (value: number) => value;
}

const makers: Record<string, () => Untyped> = {
  'an interface': () => untyped(),
  'a strict substitute': () => untyped({ strict: true }),
  'a class': () => Substitute.for(Store),
  'a partial': () => Substitute.forPartsOf(Store),
  'a partial with a function field': () => Substitute.forPartsOf(StoreWithField),
  'a forwarding substitute': () => Substitute.forwardingTo(new Store()),
  'one that forwards to a function field': () => Substitute.forwardingTo(new StoreWithField()),
};

const habits: Record<string, (fn: Untyped) => unknown> = {
  'a loop over the calls': (fn) => [...fn.mock.calls],
  'the first call': (fn) => fn.mock.calls[0],
  'the number of calls': (fn) => fn.mock.calls.length,
  'a map of the results': (fn) => fn.mock.results.map(String),
  'the order of calls': (fn) => fn.mock.invocationCallOrder.at(-1),
  'the last call': (fn) => fn.mock.lastCall,
  mockResolvedValue: (fn) => vi.mocked(fn).mockResolvedValue(false),
  mockImplementationOnce: (fn) => fn.mockImplementationOnce(() => 1),
  mockClear: (fn) => fn.mockClear(),
  withImplementation: (fn) => fn.withImplementation(String, String),
};

describe.each(Object.entries(makers))('a method of %s', (_, make) => {
  test.each(Object.entries(habits))('refuses %s', (_, habit) => {
    expectMisuse(() => habit(make().save), /\.save is one only with the option spies[^]*spies: vi/);
  });

  test("refuses expect's call matchers, and a comparison of its calls", () => {
    const { save } = make();
    expect(() => expect(save).not.toHaveBeenCalled()).toThrow('the option spies');
    expect(() => expect(save).not.toHaveReturned()).toThrow('the option spies');
    expect(() => expect(save.mock.calls).not.toEqual([])).toThrow('the option spies');
    expect(vi.isMockFunction(save)).toBe(false);
  });

  test.each(Object.entries(runners))("is back after %s's spyOn and its restore", (_, runner) => {
    const sub = make();
    when(sub).save(1).returns(2);
    const keys = Object.keys(sub);
    const spy = runner.spyOn(sub, 'save');
    expect([sub.save(1), spy.mock.calls]).toEqual([2, [[1]]]);
    spy.mockReturnValue(3);
    expect(sub.save(1)).toBe(3);
    expectMisuse(() => sub.received(1).save(1), /unseen|restore that spy/);

    spy.mockRestore();
    sub.clearReceivedCalls();
    expect([sub.save(1), Object.keys(sub)]).toEqual([2, keys]);
    sub.received(1).save(1);
  });
});

test('a function substitute refuses them too', () => {
  for (const habit of Object.values(habits))
    expectMisuse(() => habit(untyped()), 'sub is one only with the option spies');
});

test("a test's own delete still removes a member that holds a mock", () => {
  const sub = untyped();
  sub.onSave = vi.fn();
  delete sub.onSave;
  expect(sub.onSave).toBeUndefined();
});

test('a property is back after vi.spyOn of its getter', () => {
  const sub = untyped();
  const spy = vi.spyOn(sub, 'user', 'get').mockReturnValue('Ada');
  expect(sub.user).toBe('Ada');
  spy.mockRestore();
  sub.user.name().returns('Bo');
  expect(sub.user.name()).toBe('Bo');
});

describe('clearAllMocks passes it by', () => {
  function calledBeforeClear(options?: object) {
    const sub = untyped({ doubts: 'fail', ...options });
    sub.save(1).commit();
    vi.clearAllMocks();
    return sub;
  }

  test('so a check that rests on an older call is a doubt', () => {
    const sub = calledBeforeClear();
    const doubt = /before the test runner last cleared its mocks:\n {2}sub.save\(1\)[^]*spies: vi/;
    expectMisuse(() => sub.received().save(1), doubt);
    expectMisuse(() => Received.inOrder(() => sub.save(1)), doubt);
    sub.save(1);
    expectMisuse(() => sub.received(2).save(1), doubt);
  });

  test('but not one that newer calls satisfy', () => {
    const sub = calledBeforeClear();
    sub.save(1);
    sub.save(2);
    sub.received().save(1);
    sub.received(1).save(2);
    sub.received({ atMost: 3 }).save(1);
  });

  test('and spies: false says that it is meant', () => {
    calledBeforeClear({ spies: false }).received(1).save(1);
  });
});

describe("a type's own names need no option", () => {
  test('calls', () => {
    const phone = untyped();
    phone.calls.count().returns(2);
    phone.line.calls.returns([1]);
    phone.calls.all();

    expect([phone.calls.count(), phone.line.calls]).toEqual([2, [1]]);
    phone.calls.received(1).all();
  });

  test('mock', () => {
    const server = untyped();
    server.mock('users').returns(1);
    server.mock.calls.returns([2]);
    server.api.mock.results = [3];
    server.db.mock.calls.record(4);
    when(server).cache.mock.lastCall.returns(5);

    expect([server.mock('users'), server.mock.calls, server.api.mock.results]).toEqual([1, [2], [3]]);
    expect(server.cache.mock.lastCall).toBe(5);
    server.db.mock.calls.received(1).record(4);
  });

  test('a mock… method, where the substitute is no function or it is configured through when', () => {
    const [object, configured] = [untyped({ callable: false }), untyped()];
    when(configured).mockReset().returns(1);
    object.mockReset();

    expect(configured.mockReset()).toBe(1);
    object.received(1).mockReset();
  });
});
