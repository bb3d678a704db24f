// What a mock gains by being a substitute. That it behaves as the package's is tested in test/package, beside the package.
import { Arg, CheckError, Raise, Received, Substitute, UsageError, when } from 'tsubstitute';
import { anyString, mock, mockClear, mockDeep, mockFn, mockReset, stub } from 'tsubstitute/vitest-mock-extended';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

interface Prices {
  currency: string;
  of(item: string): number;
  load(): Promise<number>;
  save(value: unknown): void;
  on(event: string, handler: (price: number) => void): void;
  shelf(name: string): { count(): number };
}

interface Shop {
  name: string;
  prices: Prices;
  tags: string[];
  opened: Date;
  address: { city: string; zip?: string };
}

describe('Received', () => {
  test('checks the calls that expect sees', () => {
    const prices = mock<Prices>();
    prices.of('tea');

    expect(prices.of).toHaveBeenCalledExactlyOnceWith('tea');
    Received.by(prices, 1).of('tea');
    Received.by(prices.of, 1)('tea');
    expect(() => Received.by(prices).of('milk')).toThrow(/mock\.of\('milk'\)/);
    expect(() => Received.by(prices, 0).of(Arg.any())).toThrow(CheckError);
    expect(() => Received.by(prices).load()).toThrow(CheckError);
  });

  test('takes the matchers of the package', () => {
    const prices = mock<Prices>();
    prices.save('tea');

    Received.by(prices).save(anyString());
    expect(() => Received.by(prices, 0).save(anyString())).toThrow(CheckError);
  });

  test('sees an argument as it was, while mock.calls holds the argument itself', () => {
    const prices = mock<Prices>();
    const order = { paid: false };
    prices.save(order);
    order.paid = true;

    expect(prices.save.mock.calls[0]?.[0]).toBe(order);
    Received.by(prices).save({ paid: false });
    expect(() => Received.by(prices).save({ paid: true })).toThrow(CheckError);
  });

  test('checks nested members, functions and stubs', () => {
    const [shop, notify, quiet] = [mockDeep<Shop>(), mockFn<(id: number) => void>(), stub<Prices>()];
    shop.prices.of('tea');
    notify(1);
    quiet.of('tea');

    Received.by(shop.prices, 1).of('tea');
    Received.by(notify, 1)(1);
    Received.by(quiet, 1).of('tea');
    expect(() => Received.by(shop.prices, 0).of('tea')).toThrow(/mock\.prices\.of\('tea'\)/);
    expect(() => Received.by(notify, 0)(1)).toThrow(CheckError);
    expect(() => Received.by(quiet, 0).of('tea')).toThrow(CheckError);
  });

  test('checks the order across mocks and substitutes, and a block records nothing', () => {
    const [shop, quiet, prices] = [mockDeep<Shop>(), stub<Prices>(), Substitute.for<Prices>()];
    shop.prices.of('tea');
    quiet.save(1);
    prices.save(2);

    Received.inOrder(() => {
      shop.prices.of('tea');
      quiet.save(1);
      prices.save(2);
    });
    expect(() => Received.inOrder(() => [prices.save(2), shop.prices.of('tea')])).toThrow(CheckError);
    expect(shop.prices.of).toHaveBeenCalledTimes(1);
  });

  test('checks a chain through mockReturnThis', () => {
    const response = mock<Response>();
    response.status.mockReturnThis();
    response.status(400).json('bad');

    Received.by(response).status(400).json('bad');
    expect(() => Received.by(response).status(400).json('fine')).toThrow(CheckError);
  });

  test('checks reads and assignments', () => {
    const prices = mock<Prices>({ currency: 'NOK' });
    prices.currency = prices.currency.toLowerCase();

    Received.read(prices, 'currency', 1);
    Received.by(prices).currency = 'nok';
    expect(() => Received.read(prices, 'currency', 0)).toThrow(CheckError);
    expect(() => (Received.by(prices).currency = 'NOK')).toThrow(CheckError);
  });

  test.each([
    ['mockDeep', () => mockDeep<Shop>()],
    ['given data', () => mock<Shop>({ prices: { currency: 'NOK' } })],
  ])('nothingElse finds a call below %s', (_, make) => {
    const shop: Shop = make();
    shop.prices.of('tea');

    expect(() => Received.nothingElse(shop)).toThrow(/mock\.prices\.of\('tea'\)/);
    Received.by(shop.prices).of('tea');
    Received.nothingElse(shop);
  });

  test.each([
    ['given', () => mock<Prices>({ of: () => 1 })],
    ["given as the runner's mock", () => mock<Prices>({ of: vi.fn(() => 1) })],
    ['assigned', () => Object.assign(mock<Prices>(), { of: () => 1 })],
    ['defined', () => Object.defineProperty(mock<Prices>(), 'of', { value: () => 1, configurable: true })],
  ])('refuses to check a function that was %s, whose calls it cannot see', (_, make) => {
    const prices: Prices = make();
    expect(prices.of('tea')).toBe(1);

    expect(() => Received.by(prices, 0).of('tea')).toThrow(UsageError);
    expect(() => Received.never(() => prices.of('tea'))).toThrow(UsageError);
  });

  test('compares the objects in given data as that data', () => {
    const address = { city: 'Oslo' };
    const shop = mock<Shop>({ address, tags: ['tea'], opened: new Date(5) });
    const prices = Substitute.for<Prices>();
    // The comparison reads names on them, and each read adds a function.
    expect([shop.address, shop.tags, shop.opened]).not.toEqual([1, 2, 3]);
    prices.save([shop.address, shop.tags, shop.opened]);

    prices.received(1).save([{ city: 'Oslo' }, ['tea'], new Date(5)]);
    prices.received(1).save([shop.address, shop.tags, shop.opened]);
    expect(() => prices.didNotReceive().save([{ city: 'Oslo' }, ['tea'], new Date(5)])).toThrow(CheckError);
    expect(() => prices.received().save([{ city: 'Bergen' }, ['tea'], new Date(5)])).toThrow(CheckError);
    expect(() => prices.received().save([{ city: 'Oslo' }, ['tea'], new Date(6)])).toThrow(CheckError);
  });

  test('finds the stub for given data among many', () => {
    const shop = mock<Shop>({ address: { city: 'Oslo' } });
    const distance = Substitute.for<(address: Shop['address']) => number>();
    when(distance)({ city: 'Oslo' }).returns(1);
    for (let count = 0; count < 20; count++) when(distance)({ city: `${count}` }).returns(2);

    expect(distance(shop.address)).toBe(1);
  });

  test('knows a mock that was given inside another, and tells two mocks apart', () => {
    const [inner, other, sink] = [mock<Prices>(), mock<Prices>(), mock<Prices>()];
    const shop = mock<Shop>({ prices: inner });
    shop.prices.of('tea');
    sink.save(shop.prices);

    Received.by(inner, 1).of('tea');
    Received.by(sink, 1).save(inner);
    expect(() => Received.by(sink).save(other)).toThrow(CheckError);
  });
});

interface Response {
  status(code: number): Response;
  json(body: string): void;
}

describe('when', () => {
  test('stubs a method, and other calls still give undefined', () => {
    const prices = mock<Prices>();
    when(prices).of('tea').returns(3);

    expect([prices.of('tea'), prices.of('milk')]).toEqual([3, undefined]);
    expect(prices.of).toHaveBeenCalledTimes(2);
  });

  test('stubs through nested members, given data and calls', () => {
    const [deep, given, prices] = [mockDeep<Shop>(), mock<Shop>({ prices: { currency: 'NOK' } }), mock<Prices>()];
    when(deep).prices.of('tea').returns(3);
    when(deep.prices).of('milk').returns(4);
    when(given).prices.of('tea').returns(5);
    when(prices).shelf('top').count().returns(6);

    expect([deep.prices.of('tea'), deep.prices.of('milk'), given.prices.of('tea')]).toEqual([3, 4, 5]);
    expect([given.prices.currency, prices.shelf('top').count(), prices.shelf('low')]).toEqual(['NOK', 6, undefined]);
  });

  test('stubs through a real object that a call gives', () => {
    const prices = mock<Prices>();
    prices.shelf.mockReturnValue({ count: () => 1 });
    when(prices).shelf('top').count().returns(6);

    expect([prices.shelf('top').count(), prices.shelf('low').count()]).toEqual([6, 1]);
  });

  test('stubs a property, an ignored name and a function that was given', () => {
    const prices = mock<Prices & { then: number }>({ of: () => 1 });
    when(prices).currency.returns('NOK');
    when(prices).then.returns(7);
    when(prices).of('tea').returns(3);

    expect({ ...prices }).toMatchObject({ currency: 'NOK', then: 7 });
    expect(prices.of('tea')).toBe(3);
  });

  test('mixes with calledWith: the newer answers, and neither drops the other', () => {
    const prices = mock<Prices>();
    prices.of.calledWith('tea').mockReturnValue(1);
    prices.of.calledWith('milk').mockReturnValue(2);
    when(prices)
      .of(Arg.anyOf('milk', 'rice', 'salt'))
      .returns(3);
    prices.of.calledWith('rice').mockReturnValue(4);

    expect(['tea', 'milk', 'rice', 'salt', 'oil'].map((item) => prices.of(item))).toEqual([1, 3, 4, 3, undefined]);
  });

  test('comes before the fallback', () => {
    const prices = mock<Prices>({}, { fallbackMockImplementation: () => 0 });
    when(prices).of('tea').returns(3);

    expect([prices.of('tea'), prices.of('milk')]).toEqual([3, 0]);
  });

  test('settles a promise in virtual time with via', async () => {
    const [shop, scheduler] = [mockDeep<Shop>(), Substitute.forScheduler()];
    when(shop.prices).load().resolves(3).via(scheduler, { delay: 100 });
    const loaded = vi.fn();
    void shop.prices.load().then(loaded);

    await scheduler.advanceBy(99);
    expect(loaded).not.toHaveBeenCalled();
    await scheduler.advanceBy(1);
    expect(loaded).toHaveBeenCalledWith(3);
  });
});

test('Raise calls the handlers that a mock or a nested member was given', () => {
  const [prices, shop, handler] = [mock<Prices>(), mockDeep<Shop>(), vi.fn()];
  prices.on('change', handler);
  shop.prices.on('change', handler);

  expect([Raise.event(prices, 'change', 1), Raise.event(shop.prices, 'change', 2)]).toEqual([1, 1]);
  expect(handler.mock.calls).toEqual([[1], [2]]);
});

describe('clearing', () => {
  function usedShop() {
    const shop = mockDeep<Shop>();
    when(shop).name.returns('Corner');
    when(shop).prices.of('tea').returns(3);
    when(shop).prices.shelf('top').count().returns(6);
    const shelf = shop.prices.shelf('top');
    shop.tags = [shop.name, `${shop.prices.of('tea')}`, `${shelf.count()}`];
    return shop;
  }

  test.each([
    ['mockClear', mockClear],
    ['clearAllMocks', () => vi.clearAllMocks()],
  ])('%s forgets all that Received sees, and keeps the stubs', (_, clear) => {
    const shop = usedShop();
    expect(() => Received.nothingElse(shop)).toThrow(CheckError);
    clear(shop);

    Received.nothingElse(shop);
    Received.read(shop, 'name', 0);
    expect([shop.name, shop.prices.of('tea'), shop.prices.shelf('top').count()]).toEqual(['Corner', 3, 6]);
  });

  test('mockReset drops what when stubbed, and keeps what was assigned', () => {
    const shop = usedShop();
    mockReset(shop);

    expect([shop.prices.of('tea'), shop.prices.shelf('top'), shop.tags]).toEqual([
      undefined,
      undefined,
      ['Corner', '3', '6'],
    ]);
    expect(vi.isMockFunction(shop.name)).toBe(true);
  });

  test('mockReset drops a stub whose method was never read', () => {
    const prices = mock<Prices>();
    when(prices).of('tea').returns(3);
    mockReset(prices);

    expect(prices.of('tea')).toBeUndefined();
  });

  test('mockClear and mockReset take any substitute', () => {
    const prices = Substitute.for<Prices>({ fallback: () => 0 });
    when(prices).of('tea').returns(3);
    prices.of('tea');

    mockClear(prices);
    prices.didNotReceive().of('tea');
    expect(prices.of('tea')).toBe(3);
    mockReset(prices);
    expect(prices.of('tea')).toBe(0);
  });
});

test('a default of strict does not reach a mock', () => {
  onTestFinished(Substitute.defaults({ strict: true }));

  expect(mock<Prices>().of('tea')).toBeUndefined();
});
