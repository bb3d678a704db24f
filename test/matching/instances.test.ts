// How checks and stubs see a class instance that changes after the call. snapshots.test.ts has each kind of value.
import { computed, effect, reactive, ref } from '@vue/reactivity';
import { autorun, makeAutoObservable, runInAction } from 'mobx';
import { Arg, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { differences, newSink, passes, thrownBy, times, type Sink } from './comparing.js';

class Customer {
  visits = 0;
  orders: Order[] = [];
}

class Order {
  status = 'new';
  lines: string[] = [];
  constructor(
    readonly id = 7,
    readonly customer = new Customer(),
  ) {
    customer.orders.push(this);
  }
  get isOpen() {
    return this.status === 'new';
  }
  get buyer() {
    return this.customer;
  }
  isPaid() {
    return this.status === 'paid';
  }
  pay() {
    this.status = 'paid';
    this.lines.push('fee');
    this.customer.visits++;
  }
}

function savedThenPaid() {
  const [sink, order] = [newSink(), new Order()];
  sink.take(order);
  order.pay();
  const holds = (expected: unknown) => {
    const received = passes(() => sink.received(1).take(expected));
    expect(passes(() => sink.didNotReceive().take(expected))).toBe(!received);
    return received;
  };
  return { sink, order, holds };
}

const is = (predicate: (order: Order) => unknown) => Arg.is<Order>(predicate as never);
const satisfies = (assertion: (order: Order) => unknown) => Arg.satisfies<Order>(assertion as never);

describe('an order that is paid after it was saved', () => {
  test.each<[string, (paid: boolean) => unknown]>([
    ['a field', (paid) => Arg.like({ status: paid ? 'paid' : 'new' })],
    ['a getter', (paid) => Arg.like({ isOpen: !paid })],
    ['a field of another instance', (paid) => Arg.like({ buyer: { visits: Number(paid) } })],
    ['its class and a field', (paid) => Arg.like(Order, { status: paid ? 'paid' : 'new' })],
    ['a predicate', (paid) => is((order) => order.lines.length === Number(paid))],
    ['a method', (paid) => is((order) => order instanceof Order && order.isPaid() === paid)],
    ['an assertion', (paid) => satisfies((order) => expect(order.isOpen).toBe(!paid))],
    ["a runner's matcher", (paid) => expect.objectContaining({ status: paid ? 'paid' : 'new' })],
  ])('is seen as it was through %s', (_, asking) => {
    const { holds } = savedThenPaid();
    expect([holds(asking(false)), holds(asking(true))]).toEqual([true, false]);
  });

  test.each<[string, (order: Order) => unknown]>([
    ['itself', (order) => order],
    ['Arg.same', (order) => Arg.same(order)],
    ['Arg.like of itself', (order) => Arg.like(order)],
    ['a predicate', (order) => is((saved) => saved === order)],
    ['a predicate that also reads what is unchanged', (order) => is((saved) => saved.id === 7 && saved === order)],
    ['a predicate that looks it up', (order) => is((saved) => new Set([order]).has(saved))],
    ['an assertion', (order) => satisfies((saved) => expect(saved).toBe(order))],
    ['a predicate on a part', (order) => is((saved) => saved.customer === order.customer)],
    ['Arg.same on what a getter gives', (order) => Arg.like({ buyer: Arg.same(order.customer) })],
    ["Arg.same in a runner's matcher", (order) => expect.objectContaining({ customer: Arg.same(order.customer) })],
  ])('is still the very object to %s', (_, naming) => {
    const { order, holds } = savedThenPaid();
    const other = new Order();
    other.pay();
    expect([holds(naming(order)), holds(naming(other))]).toEqual([true, false]);
  });

  test("the very object matches inside a runner's matcher, and excuses nothing beside it", () => {
    const { order, holds } = savedThenPaid();
    const { customer } = order;
    expect(holds(expect.objectContaining({ customer, status: 'new' }))).toBe(true);
    expect(holds(expect.objectContaining({ customer, status: 'paid' }))).toBe(false);
  });

  test.each<[string, (order: Order) => unknown]>([
    ['the new value', (order) => is((saved) => saved === order && saved.status === 'paid')],
    ['the old value', (order) => is((saved) => saved.status === 'new' && order === saved)],
    ['a method', (order) => is((saved) => saved === order && saved.isPaid())],
    ['a list', (order) => is((saved) => saved === order && saved.lines.length === 1)],
    ['an assertion', (order) => satisfies((saved) => expect([saved === order, saved.status]).toEqual([true, 'paid']))],
  ])('one function that asks for its identity and for %s is refused', (_, asking) => {
    const { sink, order } = savedThenPaid();
    const error = thrownBy(() => sink.didNotReceive().take(asking(order)));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain('Arg.allOf(Arg.same(order), Arg.like(');
    sink.received(1).take(Arg.allOf(Arg.same(order), Arg.like({ status: 'new' })));
  });

  test('the message shows it as it was, and says what changed', () => {
    const { sink } = savedThenPaid();
    const { message } = thrownBy(() => sink.received().take(Arg.like({ status: 'paid' })));
    expect(message).toContain("argument 1, status: expected 'paid', was 'new'");
    expect(message).toContain('argument 1 changed after the call');
    expect(message).toContain("status is now 'paid'");
  });

  test('two calls with it are two states, and are listed apart', () => {
    const { sink, order, holds } = savedThenPaid();
    sink.take(order);
    expect([holds(Arg.like({ status: 'new' })), holds(Arg.like({ status: 'paid' }))]).toEqual([true, true]);
    sink.received(2).take(order);
    expect(thrownBy(() => sink.didNotReceive().take(order)).message).not.toContain('(2 times)');
  });

  test('a captor gets the original', () => {
    const { sink, order } = savedThenPaid();
    const captor = Arg.capture<Order>();
    sink.received().take(captor);
    expect(captor.value).toBe(order);
  });
});

describe.each([0, 20])('beside %i others, the very object', (count) => {
  test('finds its stub after a change', () => {
    const [sink, order] = [newSink(), new Order(-1)];
    when(sink).take(order).returns('found');
    times(count, (id) => when(sink).take(new Order(id)).returns(id));
    sink.take('build the index');
    order.pay();
    expect(sink.take(order)).toBe('found');
  });

  test('leads to the same placeholder after a change', () => {
    const [sink, order] = [newSink(), new Order(-1)];
    const placeholder = sink.take({ order });
    times(count, (id) => sink.take({ order: new Order(id) }));
    order.pay();
    expect(sink.take({ order })).toBe(placeholder);
    expect(sink.take({ order: new Order(-2) })).not.toBe(placeholder);
  });
});

test("an entity's own data is copied before what it refers to can use the budget up", () => {
  class Entity {
    connection = times(30, () => times(100, () => 0));
    tags = ['new'];
  }
  const [sink, entity] = [newSink(), new Entity()];
  sink.take(entity);
  entity.tags.pop();
  sink.received().take(Arg.like({ tags: ['new'] }));
});

test('copying runs no constructor, getter, setter or iterator of the class', () => {
  const ran = vi.fn();
  const watched = (Parent: new () => object) =>
    class extends Parent {
      constructor() {
        super();
        ran();
        Object.defineProperty(this, 'total', { value: 1, enumerable: true, writable: true });
      }
      static get [Symbol.species]() {
        return ran();
      }
      get total() {
        return ran();
      }
      set total(_) {
        ran();
      }
      get size() {
        return ran();
      }
      [Symbol.iterator]() {
        ran();
      }
    };
  const values = [Object, Array, Map, Set, Date, Error, Uint8Array].map((Parent) => new (watched(Parent as never))());
  ran.mockClear();

  const sink = newSink();
  for (const value of values) sink.take(value);
  sink.received(values.length).take(Arg.like({ total: 1 }));
  expect(ran).not.toHaveBeenCalled();
});

test('a getter whose state no copy can have is read from the original', () => {
  const owners = new WeakMap<object, string>();
  class Account {
    balance = 0;
    get owner() {
      return owners.get(this);
    }
    get closedAt() {
      return this.balance < 0 ? 5 : undefined;
    }
  }
  const [sink, account] = [newSink(), new Account()];
  owners.set(account, 'Ada');
  sink.take(account);
  account.balance--;
  sink.received().take(Arg.like({ owner: 'Ada', balance: 0 }));
  sink.didNotReceive().take(Arg.like({ closedAt: 5 }));
});

test('what hides its state is seen as it is now', () => {
  class Tally {
    #count = 0;
    get count() {
      return this.#count;
    }
    add() {
      this.#count++;
    }
  }
  const [sink, tally] = [newSink(), new Tally()];
  sink.take(tally);
  tally.add();
  sink.received().take(Arg.like({ count: 1 }));
});

test('an error that has no stack, as from an ES5 class, has not changed by being copied', () => {
  const sink = newSink();
  sink.take(Object.assign(Object.create(Error.prototype), { message: 'late' }));
  expect(thrownBy(() => sink.received().take(1)).message).not.toContain('changed');
});

test('a buffer that is transferred after the call is seen as it was', () => {
  const [sink, bytes] = [newSink(), Uint8Array.of(1, 2)];
  sink.take(bytes);
  structuredClone(bytes, { transfer: [bytes.buffer] });
  sink.received().take(Uint8Array.of(1, 2));
  sink.received().take(Arg.is((was: Uint8Array) => was.length === 2));
});

test('a matcher that a live object happens to lead to does not make the call a configuration', () => {
  class Link {
    constructor(readonly next: unknown) {}
  }
  const sink = newSink();
  sink.take(new Link(new Link(new Link(Arg.any()))));
  sink.take(new Link(Arg.any()));
  expect(sink.receivedCalls()).toHaveLength(1);
});

describe('a reactive argument', () => {
  test.each<[string, () => { status: string; lines: string[] }]>([
    ['instance', () => new Order()],
    ['plain object', () => ({ status: 'new', lines: [] })],
  ])("Vue's %s is seen as it was, and its effect depends on nothing more", (_, make) => {
    const [sink, state] = [newSink(), reactive(make())];
    effect(() => sink.take(state));
    Object.assign(state, { status: 'paid', note: 'late' }).lines.push('fee');

    sink.received(1).take(Arg.any());
    sink.received(1).take(state);
    sink.received(1).take(Arg.like({ status: 'new', lines: [] }));
  });

  test("Vue's refs count by their values, and a call computes none", () => {
    const compute = vi.fn(() => 2);
    const sink = newSink();
    sink.take(reactive({ count: ref(1), double: computed(compute) }));
    expect(compute).not.toHaveBeenCalled();
    sink.received().take({ count: 1, double: 2 });
  });

  test("MobX's reaction depends on nothing more", () => {
    class Store {
      filter: Record<string, number> = {};
      items: number[] = [];
      constructor() {
        makeAutoObservable(this);
      }
    }
    class Page {
      constructor(readonly items: number[]) {}
    }
    const [sink, store] = [newSink(), new Store()];
    const page = new Page(store.items);
    const stop = autorun(() => sink.take(store, page) && sink.take(page));
    runInAction(() => store.items.push((store.filter.year = 1)));
    stop();
    sink.received(1).take(store, Arg.like({ items: [] }));
    sink.received(2).take(Arg.all());
  });
});

describe('Arg.like(Class, partial)', () => {
  class Refund extends Order {}

  test('asks for the class and the properties', () => {
    const sink = newSink();
    sink.take(new Refund(1));
    sink.take({ id: 2 });
    sink.take(2);
    sink.received(1).take(Arg.like(Order, { id: 1 }));
    sink.received(1).take(Arg.like(Refund, {}));
    sink.didNotReceive().take(Arg.like(Order, { id: 2 }));
    sink.didNotReceive().take(Arg.like(Customer, {}));
  });

  test('matches a substitute for the class', () => {
    const sink = newSink();
    sink.take(Substitute.for(Order, { values: { id: 3 } }));
    sink.received(1).take(Arg.like(Order, { id: 3 }));
  });

  test('says which of the two differs', () => {
    expect(differences(Arg.like(Order, { id: 1 }), { id: 1 })).toBe(
      'argument 1: expected Arg.like(Order, { id: 1 }), was { id: 1 }',
    );
    expect(differences(Arg.like(Order, { id: 1 }), new Order(2))).toBe('argument 1, id: expected 1, was 2');
  });

  test.each([
    [undefined, {}],
    [{}, {}],
    [Order, undefined],
  ])('refuses %o with %o', (type, partial) => {
    expect(() => Arg.like(type as never, partial as never)).toThrow('Arg.like(Order, { id: 7 })');
  });
});

describe("a runner's objectContaining that says no to every function, as Jest 30's does,", () => {
  class ObjectContaining {
    readonly $$typeof = Symbol.for('jest.asymmetricMatcher');
    constructor(readonly sample: Record<string, unknown>) {}
    asymmetricMatch(other: Record<string, unknown>): boolean {
      const fits = ([key, wanted]: [string, unknown]) =>
        key in other &&
        (wanted instanceof ObjectContaining ? wanted.asymmetricMatch(other[key] as never) : wanted === other[key]);
      return typeof other === 'object' && Object.entries(this.sample).every(fits);
    }
  }

  test('sees the values of a substitute, at any depth, and reads none', () => {
    const [sink, user] = [newSink(), Substitute.for<Sink & { id: number }>({ values: { id: 1 } })];
    sink.take(user);
    sink.other({ user, same: user });
    for (const id of [1, 2]) {
      const count = id === 1 ? 1 : 0;
      sink.received(count).take(new ObjectContaining({ id }));
      sink.received(count).other(new ObjectContaining({ user: new ObjectContaining({ id }), same: user }));
    }
    user.didNotReceive().id;
  });
});
