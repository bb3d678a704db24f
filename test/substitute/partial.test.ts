import { EventEmitter } from 'node:events';
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Untyped } from './cast.js';
import { expectDoubt, expectNoDoubt, under } from './doubting.js';

class Counter {
  #count: number;
  label = 'clicks';
  limits = { low: 0, high: 9 };
  double = () => this.#count * 2;

  constructor(start: number) {
    this.#count = start;
  }

  get count() {
    return this.#count;
  }

  set count(count) {
    this.#count = count;
  }

  step() {
    return 1;
  }

  increment() {
    this.#count += this.step();
    return this;
  }

  describe() {
    return `${this.count} ${this.label}`;
  }
}

describe('Substitute.forPartsOf', () => {
  test('is a real instance, with its private fields', () => {
    const counter = Substitute.forPartsOf(Counter, 5);
    expect(counter).toBeInstanceOf(Counter);
    expect(counter.constructor).toBe(Counter);
    expect(counter.increment()).toBe(counter);
    expect([counter.count, counter.double(), counter.describe()]).toEqual([6, 12, '6 clicks']);
    expect(Object.keys(counter)).toEqual(['label', 'limits', 'double']);
  });

  test('its calls to itself are recorded and can be configured', () => {
    const counter = Substitute.forPartsOf(Counter, 0);
    when(counter).step().returns(10).callsBase();
    counter.increment().increment();
    expect(counter.count).toBe(11);
    counter.received(2).step();
    expectFailure(() => counter.received().describe(), 'Counter.describe()');
  });

  test('getters, fields and arrow functions can be configured and checked', () => {
    const counter = Substitute.forPartsOf(Counter, 1);
    when(counter).count.returns(7).callsBase();
    when(counter).label.returns('taps');
    expect([counter.describe(), counter.describe(), counter.double()]).toEqual(['7 taps', '1 taps', 2]);
    when(counter).double().returns(0);
    expect(counter.double()).toBe(0);
    counter.received(2).double();
    Received.read(counter, 'label', 2);
  });

  test('assignments reach the instance and are recorded, but not those of the constructor', () => {
    const counter: Untyped = Substitute.forPartsOf(Counter, 1);
    counter.didNotReceive().label = Arg.any();
    counter.count = 3;
    counter.label = 'taps';
    counter.extra = 1;
    expect([counter.describe(), counter.extra, Object.hasOwn(counter, 'count')]).toEqual(['3 taps', 1, false]);
    counter.received(1).count = 3;
    counter.received(1).extra = 1;
  });

  test('a call with a matcher does not run', () => {
    class Disk {
      erase(path: string): boolean {
        throw new Error(`erased ${path}`);
      }
    }
    const disk = Substitute.forPartsOf(Disk);
    disk.erase(Arg.any()).returns(true);
    expect(disk.erase('/')).toBe(true);
  });

  test('neither when nor a check runs a getter', () => {
    let connections = 0;
    class Repository {
      get connection() {
        connections++;
        return { query: (sql: string) => sql.length };
      }
    }
    const repository = Substitute.forPartsOf(Repository);
    repository.didNotReceive().connection;
    expectFailure(() => repository.received().connection, 'Repository.connection');
    when(repository).connection.query('a').returns(7);
    expect([repository.connection.query('a'), connections]).toEqual([7, 0]);
  });

  test('a chain through a field keeps the other members of its object', () => {
    const counter = Substitute.forPartsOf(Counter, 0);
    const { limits } = counter;
    when(counter).limits.high.returns(99);
    expect([counter.limits.low, counter.limits.high, limits.high]).toEqual([0, 99, 9]);
  });

  test('an abstract method answers, and an optional field is undefined', () => {
    abstract class Report {
      declare title?: string;
      abstract rows(): string[];
      print() {
        return `${this.title ?? 'untitled'}: ${[...this.rows()].join()}`;
      }
    }
    const report = Substitute.forPartsOf(Report);
    expect(report.print()).toBe('untitled: ');
    report.rows().returns(['a']);
    expect(report.print()).toBe('untitled: a');
  });

  test('an optional field may have a name that the library reserves', () => {
    class Inbox {
      declare received?: string[];
      take(mail: string) {
        return (this.received ??= []).push(mail);
      }
    }
    const inbox = Substitute.forPartsOf(Inbox);
    expect(inbox.take('a')).toBe(1);
    Received.by(inbox, 1).take('a');
  });

  test('a deleted field is gone until it is assigned again', () => {
    const counter: Untyped = Substitute.forPartsOf(Counter, 0);
    delete counter.label;
    expect([counter.label, 'label' in counter]).toEqual([undefined, false]);
    counter.label = 'taps';
    expect([counter.label, 'label' in counter]).toEqual(['taps', true]);
  });

  test('a subclass of a built-in works', () => {
    class Registry extends Map<string, number> {}
    const registry = Substitute.forPartsOf(Registry);
    registry.set('a', 1);
    expect([registry.size, registry.get('a')]).toEqual([1, 1]);
    registry.received(1).set('a', 1);
  });

  test('clearSubstitute makes its members real again, and keeps its state', () => {
    const counter = Substitute.forPartsOf(Counter, 0);
    when(counter).step().returns(10);
    counter.increment();
    counter.label = 'taps';
    counter.clearSubstitute();
    expect(counter.increment().describe()).toBe('11 taps');
  });

  test('refuses what is no class, and lets the error of a constructor through', () => {
    expectMisuse(() => (Substitute as Untyped).forPartsOf(new Counter(1)), 'Substitute.forPartsOf(Calculator)');
    expect(() => Substitute.forPartsOf(URL, 'no url')).toThrow('Invalid URL');
  });
});

describe('the constructor of a partial substitute', () => {
  test('may call its own members, which is recorded', () => {
    class Cache {
      size = 0;
      grow = (by: number) => (this.size += by);
      constructor() {
        this.reset(2);
      }
      reset(size: number) {
        this.grow(size);
      }
    }
    const cache = Substitute.forPartsOf(Cache);
    expect(cache.size).toBe(2);
    cache.received(1).reset(2);
    cache.received(1).grow(2);
    cache.didNotReceive().size = Arg.any();
  });

  test('may bind a method over itself', () => {
    class View {
      constructor(private readonly events: EventEmitter) {
        this.draw = this.draw.bind(this);
        events.on('change', this.draw);
      }
      draw(size: number) {
        return size;
      }
      close() {
        this.events.off('change', this.draw);
      }
    }
    const events = new EventEmitter();
    const view = Substitute.forPartsOf(View, events);
    events.emit('change', 1);
    when(view).draw(2).returns(0);
    expect([view.draw(2), view.draw(3)]).toEqual([0, 3]);
    view.received(3).draw(Arg.any());
    view.close();
    expect(events.listenerCount('change')).toBe(0);
  });

  test('may wrap a method', () => {
    const plusOne = (work: (n: number) => number) => (n: number) => work(n) + 1;
    class Scale {
      constructor() {
        this.weigh = plusOne(this.weigh);
      }
      weigh(n: number) {
        return n * 10;
      }
    }
    expect(Substitute.forPartsOf(Scale).weigh(1)).toBe(11);
  });

  class Watcher {
    early = () => {};
    late = () => {};
    constructor(private readonly events: EventEmitter) {
      events.on('change', this.early);
      this.start();
    }
    start() {
      this.events.on('change', this.late);
    }
    stop() {
      this.events.off('change', this.early).off('change', this.late);
    }
  }

  test('may hand on its arrow functions, which stay the same functions', () => {
    const events = new EventEmitter();
    Substitute.forPartsOf(Watcher, events).stop();
    expect(events.listenerCount('change')).toBe(0);
  });

  test('cannot hand on an arrow function whose calls a check would then miss', () => {
    const events = new EventEmitter();
    const watcher = Substitute.forPartsOf(Watcher, events);
    events.emit('change');
    watcher.received(1).late();
    expectMisuse(() => watcher.didNotReceive().early(), 'whose calls go unseen');
  });

  test('cannot call an arrow function in a way that a check would miss', () => {
    class Direct {
      load = () => 1;
      loaded = this.load();
    }
    class ThroughPrivate {
      load = () => 1;
      constructor() {
        this.#start();
      }
      #start() {
        this.load();
      }
    }
    for (const type of [Direct, ThroughPrivate]) {
      expectMisuse(
        () => Substitute.forPartsOf<{ load(): number }, []>(type).didNotReceive().load(),
        'whose calls go unseen',
      );
    }
  });

  test('leaves an arrow function checkable that only a later private method calls', () => {
    class Later {
      load = () => 1;
      refresh() {
        this.#start({ times: 1 });
      }
      #start({ times }: { times: number }) {
        if (times > 0) {
          void times;
        }
        this.load();
      }
    }
    const later = Substitute.forPartsOf(Later);
    later.didNotReceive().load();
    later.refresh();
    later.received(1).load();
  });

  test('keeps the classes and functions that it got from elsewhere as they are', () => {
    class User {}
    class Repository {
      fallback = User;
      listener: () => void;
      constructor(
        readonly entity: typeof User,
        readonly compare: () => number,
        readonly events: EventEmitter,
      ) {
        const listener = () => {};
        events.on('change', listener);
        this.listener = listener;
      }
    }
    const [compare, events] = [() => 0, new EventEmitter()];
    const users = Substitute.forPartsOf(Repository, User, compare, events);

    expect(users.entity).toBe(User);
    expect(users.fallback).toBe(User);
    expect(users.compare).toBe(compare);
    expect(events.off('change', users.listener).listenerCount('change')).toBe(0);
    expectMisuse(() => users.didNotReceive().listener(), 'whose calls go unseen');
    when(users).compare().returns(1);
    expect(users.compare()).toBe(1);
  });

  test('that passes `this` on leaves a doubt about its function fields', () => {
    const remember = (owner: object) => void owner;
    class Widget {
      onClick = () => 1;
      constructor() {
        remember(this);
      }
      draw() {}
    }
    const clicked = () => {
      const widget = Substitute.forPartsOf(Widget);
      widget.onClick();
      return widget;
    };
    expectNoDoubt(() => clicked().received().onClick());
    expectNoDoubt(() => clicked().didNotReceive().draw());
    expectDoubt(() => clicked().received(1).onClick(), 'Widget.onClick may have had others');
    const never = (widget: Widget) => Received.never(() => widget.onClick());
    expect(() => under('fail', () => never(Substitute.forPartsOf(Widget)))).toThrow('may have had others');
  });

  test('is seen to hand a function field to a substitute, through code of any kind', () => {
    const wire = (owner: { onTick(): void }, events: EventEmitter) => events.on('tick', owner.onTick);
    class Clock {
      onTick = () => {};
      constructor(events: EventEmitter) {
        wire(this, events);
      }
    }
    const events = Substitute.for<EventEmitter>();
    const clock = Substitute.forPartsOf(Clock, events);
    events.received(1).on('tick', clock.onTick);
    expectMisuse(() => clock.didNotReceive().onTick(), 'whose calls go unseen');
  });

  test('may freeze the instance, whose fields are then out of reach', () => {
    class Point {
      x = 1;
      constructor() {
        Object.freeze(this);
      }
      read() {
        return this.x;
      }
    }
    const point = Substitute.forPartsOf(Point);
    expect(point.read()).toBe(1);
    point.received(1).read();
    expectMisuse(() => Received.read(point, 'x', 0), 'is fixed on the real instance');
    expectMisuse(() => when(point).x.returns(2), 'Substitute.forwardingTo');
    expect(() => Object.assign(point, { y: 1 })).toThrow(TypeError);
  });

  test('may not give another object', () => {
    class Singleton {
      constructor() {
        return {};
      }
    }
    expectMisuse(() => Substitute.forPartsOf(Singleton), 'Substitute.forwardingTo(new Singleton(…))');
  });
});

describe('callsBase() on a substitute for a class', () => {
  class Greeter {
    name = 'nobody';
    get title() {
      return `Dr ${this.name}`;
    }
    greet(greeting: string) {
      return `${greeting}, ${this.title}`;
    }
    leave = () => 'Bye';
  }

  test('runs that one method or getter, with the substitute as this', () => {
    const greeter = Substitute.for(Greeter, { values: { name: 'Ada' } });
    greeter.greet('Hello').callsBase();
    when(greeter).title.returns('you').callsBase();
    expect([greeter.greet('Hello'), greeter.greet('Hello')]).toEqual(['Hello, you', 'Hello, Dr Ada']);
    expect(typeof greeter.greet('Hi')).toBe('function');
    Received.read(greeter, 'title', 2);
  });

  test('is refused for a field, whose code only the constructor has', () => {
    const greeter = Substitute.for(Greeter);
    expectMisuse(() => when(greeter).leave().callsBase(), 'there is none behind Greeter.leave');
    expectMisuse(() => when(greeter).name.callsBase(), 'there is none behind Greeter.name');
  });
});

describe('Substitute.forwardingTo', () => {
  test('other arguments reach an assigned method, and a getter that gives no function leaves a placeholder', () => {
    const table: Untyped = Substitute.forwardingTo({
      find: () => 'old',
      get onMiss() {
        return undefined;
      },
    });
    table.find = () => 'new';
    when(table).find(1).returns('stubbed');
    when(table).onMiss(1).returns('stubbed');
    expect([table.find(1), table.find(2), typeof table.onMiss(2)]).toEqual(['stubbed', 'new', 'function']);
  });

  test('a promise that may give the real thing still rejects as it did', async () => {
    const client = Substitute.forwardingTo({
      async open() {
        throw new RangeError('refused');
      },
    });
    await expect(client.open()).rejects.toThrow(RangeError);
  });

  test('passes what is not configured to the real thing, and does not patch it', () => {
    const real = new Counter(0);
    const before = Object.getOwnPropertyDescriptors(real);
    const counter = Substitute.forwardingTo(real);
    when(counter).step().returns(10);
    when(counter).label.returns('taps');

    expect(counter.increment()).toBe(counter);
    expect([counter.step(), counter.count, counter.label, real.step()]).toEqual([10, 1, 'taps', 1]);
    expect(counter).toBeInstanceOf(Counter);
    expect(Object.getOwnPropertyDescriptors(real)).toEqual(before);
    counter.received(1).step();
  });

  test('keeps a chain on the substitute where a getter or a promise gives the real thing', async () => {
    const closed = Promise.resolve();
    const client = Substitute.forwardingTo({
      get and() {
        return this;
      },
      async connect() {
        await closed;
        return this;
      },
      close: () => closed,
      send() {},
    });
    client.and.send();
    (await client.connect()).send();

    client.received(2).send();
    expectFailure(() => client.didNotReceive().send(), 'received 2');
    expect(client.close()).toBe(closed);
  });

  test('forwards assignments and deletions, and knows what the real thing lacks', () => {
    const real: Record<string, number> = { a: 1 };
    const table = Substitute.forwardingTo(real) as Untyped;
    table.b = 2;
    delete table.a;
    expect([real, { ...table }, table.a, 'a' in table, 'b' in table]).toEqual([
      { b: 2 },
      { b: 2 },
      undefined,
      false,
      true,
    ]);
    table.received(1).b = 2;
  });

  test('cannot change what is frozen', () => {
    const point: Untyped = Substitute.forwardingTo(Object.freeze({ x: 1 }));
    expect(() => (point.x = 2)).toThrow(TypeError);
    expect(() => delete point.x).toThrow(TypeError);
    when(point).x.returns(3);
    expect(point.x).toBe(3);
  });

  test('a function gets its this, and keeps its name and length', () => {
    function scale(this: { by: number }, n: number) {
      return this.by * n;
    }
    const sub = Substitute.forwardingTo(scale);
    const holder = { by: 2, sub };
    expect([holder.sub(1), sub.call({ by: 3 }, 1), sub.bind({ by: 4 })(1)]).toEqual([2, 3, 4]);
    expect([sub.name, sub.length]).toEqual(['scale', 1]);
    expect(sub.receivedCalls()).toEqual(Array(3).fill({ member: '()', args: [1] }));
  });

  test('a class is constructed, and can be extended', () => {
    const Forwarded: Untyped = Substitute.forwardingTo(Counter);
    class Special extends Forwarded {}
    expect(new Forwarded(3).count).toBe(3);
    expect(new Special()).toBeInstanceOf(Special);
    Forwarded.received(1)(3);
  });

  test('a wrapper that is assigned over a method can call the method', () => {
    const counter: Untyped = Substitute.forwardingTo(new Counter(0));
    const { step } = counter;
    counter.step = () => step() + 1;
    expect(counter.step()).toBe(2);
  });

  test('reaches the members of a Proxy that lists none, and of another substitute', () => {
    const remote: Untyped = Substitute.forwardingTo(new Proxy({}, { get: (_, key) => () => key }));
    const inner = untyped({ values: { id: 1 } });
    const outer = Substitute.forwardingTo(inner) as Untyped;
    inner.find(1).returns(2);
    expect([remote.ping(), outer.find(1), outer.id]).toEqual(['ping', 2, 1]);
    for (const sub of [inner, outer]) sub.received(1).find(1);
  });

  test('an error of the real thing passes through, and the call counts', () => {
    const json = Substitute.forwardingTo(JSON);
    expect(() => json.parse('{')).toThrow(SyntaxError);
    json.received(1).parse('{');
  });

  test('refuses a primitive', () => {
    expectMisuse(() => (Substitute as Untyped).forwardingTo(null), 'an object or a function');
  });
});
