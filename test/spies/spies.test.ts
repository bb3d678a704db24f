import { Arg, Raise, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Calculator, type Untyped } from '../substitute/cast.js';
import { runners } from './runners.js';

class Adder {
  add(a: number, b: number) {
    return a + b;
  }
  twice(a: number) {
    return this.add(a, a);
  }
}

class AdderWithField {
  add = (a: number, b: number) => a + b;
}

function partialWith(spies: Untyped, type: new () => object = Adder): Untyped {
  onTestFinished(Substitute.defaults({ spies }));
  return Substitute.forPartsOf(type);
}

describe.each(Object.entries(runners))('with the mocks of %s', (name, spies) => {
  const spied = (options?: object) => untyped({ spies, ...options });

  describe('one log', () => {
    test('mock.calls holds the very arguments, and a check sees them as they were', () => {
      const [sub, order] = [spied(), { status: 'new' }];
      sub.save(order);
      order.status = 'paid';

      expect(sub.save.mock.calls[0][0]).toBe(order);
      sub.received(1).save({ status: 'new' });
      expectFailure(() => sub.received().save({ status: 'paid' }), 'received none');
    });

    test('the call before a verb leaves no trace, even in lists that the test holds', () => {
      const sub = spied();
      const { calls, results } = sub.add.mock;
      sub.add(1);
      sub.add(2).returns(3);
      sub.add(Arg.any()).returns(4);
      Received.inOrder(() => sub.add(1));

      expect([calls, results.length, sub.add.mock.lastCall]).toEqual([[[1]], 1, [1]]);
    });

    test('clearing on either side clears both', () => {
      const sub = spied();
      sub.add(1);
      sub.clear();
      sub.add.mockClear();
      sub.didNotReceive().add(1);
      sub.received(1).clear();

      sub.clearReceivedCalls();
      expect(sub.clear.mock.calls).toEqual([]);
    });

    test('a call that a predicate makes is not listed', () => {
      const [sub, other] = [spied(), spied()];
      sub.use(other);
      sub.received().use(Arg.is((value: Untyped) => value.isReady()));
      expect(other.isReady.mock.calls).toEqual([]);
    });

    test('a call is incomplete while it runs', () => {
      const sub = spied();
      sub.run.mockImplementation(() => sub.run.mock.results[0].type);
      expect([sub.run(), sub.run.mock.results]).toEqual(['incomplete', [{ type: 'return', value: 'incomplete' }]]);
    });

    test('instances holds what new made', () => {
      const Client = spied();
      const { instances } = Client.mock;
      Client.mockImplementationOnce(function (this: Untyped, host: string) {
        this.host = host;
      }).mockImplementationOnce(() => undefined);
      const clients = [new Client('a'), new Client('b')];

      expect(clients[0].host).toBe('a');
      expect(clients.map((client) => instances.indexOf(client))).toEqual([0, 1]);
    });

    test('nothingElse counts only the checks of this library', () => {
      const sub = spied();
      sub.save(1);
      expect(sub.save).toHaveBeenCalledWith(1);
      expectFailure(() => Received.nothingElse(sub), 'sub.save(1)');
      sub.received().save(1);
      Received.nothingElse(sub);
    });

    test('a partial lists its calls to itself, and a scheduler its own', () => {
      const adder = partialWith(spies);
      const scheduler: Untyped = Substitute.forScheduler();
      adder.twice(2);
      scheduler.schedule(() => undefined, 5);

      expect(adder.add.mock.results).toEqual([{ type: 'return', value: 4 }]);
      expect(scheduler.schedule.mock.calls).toEqual([[expect.any(Function), 5]]);
    });
  });

  describe('one list of stubs', () => {
    test('the newest standing answer wins, whichever style gave it', () => {
      const sub = spied();
      sub.price('tea').returns(1);
      sub.price.mockReturnValue(2);
      expect(sub.price('tea')).toBe(2);
      when(sub).price('tea').returns(3);
      expect([sub.price('tea'), sub.price('cup')]).toEqual([3, 2]);
    });

    test('Once forms and once() are one queue', () => {
      const sub = spied();
      sub.next.mockReturnValueOnce(1).mockReturnValue(0);
      when(sub).next().returns(2).once();
      sub.next.mockReturnValueOnce(3);
      expect([sub.next(), sub.next(), sub.next(), sub.next()]).toEqual([1, 2, 3, 0]);
    });

    test('explain lists them, and clearSubstitute forgets them', () => {
      const sub = spied({ fallback: () => 'none' });
      sub.load.mockResolvedValue(7);
      expect(Substitute.explain(sub)).toContain('#1 sub.load(Arg.all()).resolves(7)');
      sub.clearSubstitute('stubs');
      expect([sub.load(), sub.load.getMockImplementation()]).toEqual(['none', undefined]);
    });

    test('mockReset forgets verbs and actions too, and a strict substitute is strict again', () => {
      const [sub, seen] = [spied({ strict: true }), [] as number[]];
      when(sub).add(Arg.do((value: number) => seen.push(value)));
      when(sub).add(1).returns(2);
      sub.add.mockReset();
      expectFailure(() => sub.add(1), 'strict');
      expect(seen).toEqual([]);
    });

    test('mockImplementation with nothing makes a method do nothing', () => {
      const adder = partialWith(spies);
      adder.add.mockImplementation();
      expect(adder.twice(1)).toBeUndefined();
      expectMisuse(() => adder.add.mockImplementation(5), 'mockImplementation takes a function, but got 5');
    });

    test('withImplementation waits for a promise, and ends even if the work fails', async () => {
      const sub = spied();
      sub.get().returns('verb');
      const during = () => 'during';
      const work = sub.get.withImplementation(during, () => new Promise((resolve) => setTimeout(resolve)));
      expect(sub.get()).toBe('during');
      await work;
      expect(sub.get()).toBe('verb');

      await expect(sub.get.withImplementation(during, () => Promise.reject('no'))).rejects.toBe('no');
      expect(() => sub.get.withImplementation(during, () => JSON.parse('{'))).toThrow(SyntaxError);
      expectMisuse(() => sub.get.withImplementation(during), 'takes a callback');
      expect(sub.get()).toBe('verb');
    });

    test('getMockImplementation speaks for verbs and real code, so a wrapper can fall back on them', () => {
      const adder = partialWith(spies);
      when(adder).add(1, 1).returns(11);
      const earlier = adder.add.getMockImplementation();
      adder.add.mockImplementation((a: number, b: number) => (a === 0 ? 'zero' : earlier(a, b)));

      expect([adder.add(0, 1), adder.add(1, 1), adder.add(2, 2)]).toEqual(['zero', 11, 4]);
      adder.received(3).add(Arg.all());
    });

    test("mock-extended's calledWith is refused, where it would be dropped", () => {
      expectMisuse(() => spied().find.calledWith(1).mockReturnValue(2), 'sub.find(…).returns(…)');
    });
  });

  describe('clearing all mocks', () => {
    test('forgets calls, reads and assignments at any depth, and keeps the stubs', () => {
      const sub = spied();
      const { save } = sub;
      const users = sub.table('users');
      sub.add(1).returns(2);
      sub.add(1);
      save();
      users.find(7);
      sub.mode = 'deg';
      sub.mode;
      spies.clearAllMocks();

      save.didNotReceive()();
      users.didNotReceive().find(7);
      Received.read(sub, 'mode', 0);
      Received.nothingElse(sub);
      expectFailure(() => sub.received().add(1), 'received none');
      expect([sub.add(1), sub.mode]).toEqual([2, 'deg']);
      sub.received(1).add(1);
    });

    test('a reset forgets the stubs of methods, and keeps properties and starting values', () => {
      const sub = spied({ values: { now: () => 1 }, fallback: () => 'none' });
      when(sub).add(1).returns(2);
      when(sub).mode.returns('deg');
      sub.now.mockReturnValue(5);
      spies.resetAllMocks();
      spies.clearAllMocks();

      expect([sub.add(1), sub.mode, sub.now()]).toEqual(['none', 'deg', 1]);
    });

    test('an earlier reset does not reach a later stub', () => {
      const old = spied();
      const table = old.table('users');
      spies.resetAllMocks();
      table.find(1).returns(2);
      const fresh = spied();
      fresh.add(1).returns(3);
      spies.clearAllMocks();

      expect([old.table('users').find(1), fresh.add(1)]).toEqual([2, 3]);
    });

    test('handlers stay subscribed', () => {
      const [bus, heard] = [spied(), [] as unknown[]];
      bus.on('tick', (value: unknown) => heard.push(value));
      spies.resetAllMocks();
      (Raise as Untyped).event(bus, 'tick', 1);
      expect(heard).toEqual([1]);
    });

    test('passes by a substitute with spies: false', () => {
      onTestFinished(Substitute.defaults({ spies }));
      const sub = untyped({ spies: false });
      sub.add(1);
      spies.clearAllMocks();
      sub.received(1).add(1);
      expectMisuse(() => sub.add.mockClear(), 'the option spies');
    });
  });

  describe('spyOn', () => {
    const restores = {
      mockRestore: (spy: Untyped) => spy.mockRestore(),
      restoreAllMocks: () => spies.restoreAllMocks(),
    };
    const makers = {
      'an interface': () => spied(),
      'a class': (): Untyped => Substitute.for(Adder, { spies }),
      'a partial': () => partialWith(spies),
      'a function field': () => partialWith(spies, AdderWithField),
      'a forwarding substitute': (): Untyped => Substitute.forwardingTo(new Adder(), { spies }),
    };

    for (const [kind, make] of Object.entries(makers)) {
      for (const [way, restore] of Object.entries(restores)) {
        test(`on ${kind} is undone by ${way}`, () => {
          const sub = make();
          when(sub).add(1, 1).returns(11);
          const keys = Object.keys(sub);
          const spy = spies.spyOn(sub, 'add').mockReturnValue(0).mockReturnValueOnce(-1).mockReturnValueOnce(-2);
          expect([sub.add(1, 1), spy.mock.calls, sub.add.mock.calls]).toEqual([-1, [[1, 1]], [[1, 1]]]);
          if (name === 'Vitest 3') expectMisuse(() => sub.didNotReceive().add(1, 1), /unseen|restore that spy/);
          else sub.received(1).add(1, 1);

          restore(spy);
          // Vitest 3's restoreAllMocks resets every mock function.
          if (name === 'Vitest 3' && way === 'restoreAllMocks') when(sub).add(1, 1).returns(11);
          sub.clearReceivedCalls();
          expect([sub.add(1, 1), Object.keys(sub)]).toEqual([11, keys]);
          sub.received(1).add(1, 1);
        });
      }
    }

    test.skipIf(name === 'Vitest 3')('a restore leaves a method that was not spied on', () => {
      const sub = spied();
      spies.spyOn(sub, 'add').mockRestore();
      sub.add.mockReturnValue(1);
      spies.restoreAllMocks();
      expect(sub.add()).toBe(1);
    });

    test.skipIf(name === 'Vitest 3')('a spy can be disposed of', () => {
      const sub = spied({ fallback: () => 'none' });
      spies.spyOn(sub, 'add').mockReturnValue(1)[Symbol.dispose]();
      expect(sub.add()).toBe('none');
    });
  });

  describe("a type's own names", () => {
    test('mock and calls work as members', () => {
      const sub = spied();
      sub.api.mock('users').returns(1);
      sub.mock.enable();
      sub.calls.all().returns([2]);

      expect([sub.api.mock('users'), sub.calls.all()]).toEqual([1, [2]]);
      sub.mock.received(1).enable();
      expect([spies.isMockFunction(sub), spies.isMockFunction(sub.mock.enable)]).toEqual([false, true]);
    });

    test('a member that is declared or listed in own comes first', () => {
      class Server {
        mockReset() {}
      }
      for (const sub of [Substitute.for(Server, { spies }), spied({ own: ['mockReset'] })]) {
        sub.mockReset();
        sub.received(1).mockReset();
      }
    });

    test('a substitute that is no function is no mock', () => {
      expect(spies.isMockFunction(spied({ callable: false }))).toBe(false);
    });
  });
});

describe('in Vitest', () => {
  const newCalculator = () => Substitute.for<Calculator>({ name: 'calculator', spies: vi });

  test('a failure names the member, unless it was given a name', () => {
    const calculator = newCalculator();
    expect(() => expect(calculator.clear).toHaveBeenCalled()).toThrow('"calculator.clear"');
    vi.mocked(calculator.clear).mockName('wipe');
    expect(() => expect(calculator.clear).toHaveBeenCalled()).toThrow('"wipe"');
  });

  test('settledResults follows the promises of verbs', async () => {
    const calculator = newCalculator();
    const error = new Error('offline');
    calculator.load(1).resolves('one');
    calculator.load(2).rejects(error);
    calculator.load(3).rejects(RangeError);
    const replies = calculator.load(4).defers();
    const loads = Promise.allSettled([1, 2, 3, 4, 4, 4].map((id) => calculator.load(id)));
    const settled = () => vi.mocked(calculator.load).mock.settledResults;
    replies[0]?.resolve('four');
    replies[1]?.reject(error);
    expect(settled().at(-1)).toEqual({ type: 'incomplete', value: undefined });
    replies[2]?.resolve('last');

    expect(settled()).toHaveLength(6);
    const outcomes = (await loads).map((each: Untyped) => ({ type: each.status, value: each.value ?? each.reason }));
    expect(settled()).toEqual(outcomes);
  });

  test('a rejection that a verb made is not marked as handled', () => {
    const calculator = newCalculator();
    calculator.load(1).rejects(new Error('offline'));
    calculator.load(2).defers();
    calculator.load(3).resolves('three');
    const { then } = Promise.prototype;
    const handled: unknown[] = [];
    Promise.prototype.then = function (this: Untyped, ...handlers: Untyped[]): Untyped {
      handled.push(this);
      return Reflect.apply(then, this, handlers);
    };
    const promises = [1, 2, 3].map((id) => calculator.load(id));
    Promise.prototype.then = then;
    const followed = promises.map((promise) => handled.includes(promise));
    promises[0]?.catch(() => undefined);

    expect(followed).toEqual([false, false, true]);
  });

  test("settledResults is refused for a scheduler's tasks, whose errors it would hide", () => {
    onTestFinished(Substitute.defaults({ spies: vi }));
    const scheduler = Substitute.forScheduler();
    void scheduler.postTask(() => 1);
    expect(scheduler.postTask).toHaveBeenCalledOnce();
    expect(() => expect(scheduler.postTask).not.toHaveResolved()).toThrow('Await the promise itself');
  });
});

test.each([true, 'vi', null, {}, vi.fn, vi.fn(), { fn: () => () => 1, spyOn() {} }, expect])(
  'the option refuses %o',
  (spies: Untyped) => {
    expectMisuse(() => Substitute.for({ spies }), /takes Vitest's vi or Jest's jest[^]*spies: vi/);
    expectMisuse(() => Substitute.defaults({ spies }), "takes Vitest's vi or Jest's jest");
  },
);
