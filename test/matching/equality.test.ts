import { runInNewContext } from 'node:vm';
import { Arg, Substitute, UsageError } from 'tsubstitute';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { differences, matches, nested, newSink, passes, thrownBy, times } from './comparing.js';

class Point {
  constructor(readonly x: unknown) {}
}
class Vector {
  constructor(readonly x: unknown) {}
}

const KEY = Symbol('key');
const DEFAULTS = { retries: 3 };
const bare = (fields: object) => Object.assign(Object.create(null), fields);
const concealing = <Value extends object>(value: Value, note: unknown) =>
  Object.defineProperty(value, 'note', { value: note });

function form(value: string) {
  const data = new FormData();
  data.append('name', value);
  return data;
}

function ring(length: number, last: unknown = 0) {
  const links = times(length, (index) => ({ value: index === length - 1 ? last : 0, next: {} }));
  links.forEach((link, index) => (link.next = links[(index + 1) % length]!));
  return links[0];
}

function revoked() {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

const endless = (): object => new Proxy({}, { getPrototypeOf: endless });

function expectEqual(one: unknown, other: unknown, equal = true) {
  expect([matches(one, other), matches(other, one)]).toEqual([equal, equal]);
}

describe('by content', () => {
  class SignedUrl extends URL {
    signature = 0;
  }
  class Tagged extends Array {}
  class Day extends Date {
    override valueOf() {
      return this.getUTCDay();
    }
  }
  class Registry extends Map<number, number> {
    get isEmpty() {
      return this.size === 0;
    }
  }

  test.each<[string, (n: number) => unknown]>([
    ['numbers', (n) => n],
    ['fractions', (n) => n / 3],
    ['bigints', (n) => BigInt(n)],
    ['strings', (n) => `text ${n}`],
    ['strings that differ far from their ends', (n) => `${'a'.repeat(5_000)}${n}${'a'.repeat(5_000)}`],
    ['objects', (n) => ({ a: { b: [0, n] }, c: null })],
    ['symbol keys', (n) => ({ [KEY]: n })],
    ['names of keys', (n) => ({ [`key${n}`]: 0 })],
    ['a key named constructor', (n) => ({ constructor: { n } })],
    ['a key named stack', (n) => ({ stack: n, at: new Date(0) })],
    ['a key named valueOf', (n) => ({ valueOf: n })],
    ['a key named toString', (n) => ({ toString: n })],
    ['a key named __proto__', (n) => JSON.parse(`{ "__proto__": { "n": ${n} } }`)],
    ['objects with no prototype', (n) => bare({ n })],
    ['getters', (n) => Object.defineProperty({}, 'n', { enumerable: true, get: () => ({ n }) })],
    ['lengths of arrays', (n) => new Array(n)],
    ['long arrays', (n) => [...times(3_000, () => 0), n]],
    ['named properties of arrays', (n) => Object.assign([0], { n })],
    ['named properties of arrays with holes', (n) => Object.assign(new Array(1), { n })],
    ['subclasses of Array', (n) => Tagged.of(n)],
    ['instances', (n) => new Point(n)],
    ['objects that inherit from a plain one', (n) => Object.assign(Object.create(DEFAULTS), { n })],
    ['errors with a line of their own', (n) => Object.assign(new Error(), { line: n, fileName: n })],
    ['properties of instances that are not enumerable', (n) => concealing(new Point(0), n)],
    ['dates', (n) => new Date(n)],
    ['dates of a subclass with its own valueOf', (n) => new Day(n)],
    ['properties of dates', (n) => Object.assign(new Date(0), { n })],
    ['sources of regular expressions', (n) => new RegExp(`a${n}`)],
    ['flags of regular expressions', (n) => new RegExp('a', n === 1 ? 'g' : 'i')],
    ['values of maps', (n) => new Map(Object.entries({ a: n, b: 0 }))],
    ['keys of maps', (n) => new Map([[n, undefined]])],
    ['sizes of maps', (n) => new Map(times(n, (index) => [index, 0]))],
    ['object keys of maps', (n) => new Map(times(2, (index) => [{ id: index * n }, 0]))],
    ['values under object keys', (n) => new Map(times(2, (index) => [{ index }, index * n]))],
    ['large maps', (n) => new Map(times(2_000, (index) => [index, index === 1_999 ? n : 0]))],
    ['a subclass of Map with a getter', (n) => new Registry([[n, 0]])],
    ['properties of maps', (n) => Object.assign(new Map(), { n })],
    ['sets', (n) => new Set([0, n])],
    ['sizes of sets', (n) => new Set(times(n, (index) => index))],
    ['sets of objects', (n) => new Set([{ n }, { n: 0 }, [0]])],
    ['large sets of objects', (n) => new Set(times(2_000, (index) => ({ id: index === 7 ? -n : index })))],
    ['messages of errors', (n) => new Error(`failure ${n}`)],
    ['names of errors', (n) => Object.assign(new Error(), { name: `Error${n}` })],
    ['causes of errors', (n) => new Error('failure', { cause: { n } })],
    ['properties of errors', (n) => Object.assign(new RangeError('failure'), { code: n })],
    ['aggregate errors', (n) => new AggregateError([new Error(`failure ${n}`)])],
    ['messages of DOM exceptions', (n) => new DOMException(`failure ${n}`)],
    ['names of DOM exceptions', (n) => new DOMException('failure', n === 1 ? 'AbortError' : 'TimeoutError')],
    ['array buffers', (n) => Uint8Array.of(0, n).buffer],
    ['shared array buffers', (n) => new SharedArrayBuffer(n)],
    ['data views', (n) => new DataView(Uint8Array.of(1, 2, 3).buffer, n, 1)],
    ['typed arrays', (n) => Float64Array.of(NaN, n + 0.5)],
    ['long typed arrays', (n) => new Uint8Array(5_000).fill(n, 2_500, 2_501)],
    ['lengths of typed arrays', (n) => new Uint8Array(n)],
    ['typed arrays of four bytes an element', (n) => Uint32Array.of(n, 0)],
    ['typed arrays of bigints', (n) => BigInt64Array.of(BigInt(n))],
    ['properties of typed arrays', (n) => Object.assign(new Uint8Array(1_000), { n })],
    ['buffers', (n) => Buffer.from(`text ${n}`)],
    ['URLs', (n) => new URL(`https://example.com/${n}`)],
    ['properties of a subclass of URL', (n) => Object.assign(new SignedUrl('https://example.com'), { signature: n })],
    ['search parameters', (n) => new URLSearchParams({ page: `${n}` })],
    ['headers', (n) => new Headers({ age: `${n}` })],
    ['form data', (n) => form(`name ${n}`)],
    ['boxed numbers', (n) => Object(n)],
    ['boxed strings', (n) => Object(`text ${n}`)],
    ['boxed booleans', (n) => Object(n === 1)],
    ['boxed bigints', (n) => Object(BigInt(n))],
    ['boxed symbols', (n) => Object(Symbol.for(`symbol ${n}`))],
    ['properties of boxed primitives', (n) => Object.assign(Object('text'), { n })],
    ['cycles', (n) => ring(50, n)],
    ['shared references', (n) => nested(60, n, (next) => [next, next])],
    ['shared references in sets', (n) => nested(40, n, (next) => new Set([{ a: next }, { b: next }]))],
  ])('%s', (_, make) => {
    expectEqual(make(1), make(1));
    expectEqual(make(1), make(2), false);
    expectEqual([make(1), 1], [make(1), 2], false);
  });

  const shared = { id: 1 };
  test.each<[string, unknown, unknown]>([
    ['NaN and NaN', NaN, NaN],
    ['0 and -0', 0, -0],
    ['0 and -0 in data', [{ n: 0 }, Float64Array.of(0)], [{ n: -0 }, Float64Array.of(-0)]],
    ['two invalid dates', new Date(NaN), new Date('never')],
    ['a key that holds undefined, and none', { a: 1, b: undefined }, { a: 1 }],
    ['a hole and undefined', new Array(1), [undefined]],
    ['keys in another order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    ['sets in another order', new Set([1, { a: 1 }, { b: 2 }]), new Set([{ b: 2 }, { a: 1 }, 1])],
    ['maps in another order', new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
    ['an object with no prototype and a plain one', bare({ a: 1 }), { a: 1 }],
    ["plain data with and without a framework's note", concealing({ a: 1 }, 1), { a: 1 }],
    ['plain data with and without one under a symbol', Object.defineProperty({ a: 1 }, KEY, { value: 1 }), { a: 1 }],
    ['large data with and without one', concealing(new Array(2_000), 1), new Array(2_000)],
    [
      'a getter and the value that it gives',
      Object.defineProperty({}, 'a', { enumerable: true, get: () => 1 }),
      { a: 1 },
    ],
    ['one object twice, and two equal ones', [shared, shared], [{ id: 1 }, { id: 1 }]],
    ['cycles of two lengths', ring(2), ring(3)],
    [
      "a URL with and without a polyfill's symbol",
      Object.assign(new URL('https://example.com'), { [KEY]: 1 }),
      new URL('https://example.com'),
    ],
    ['headers with and without one', Object.assign(new Headers(), { [KEY]: 1 }), new Headers()],
    ['errors with other stacks', Object.assign(new Error(), { stack: 'here' }), new Error()],
    ['a view and a copy of its bytes', Uint8Array.of(1, 2, 3).subarray(1), Uint8Array.of(2, 3)],
    ['data behind a Proxy, and the data', new Proxy({ a: [1] }, {}), { a: [1] }],
  ])('%s are equal', (_, one, other) => expectEqual(one, other));

  test.each<[string, unknown, unknown]>([
    ['a number and its text', 1, '1'],
    ['NaN and a number', NaN, 1],
    ['null and undefined', null, undefined],
    ['null and an object', null, {}],
    ['a key that holds null, and none', { a: null }, {}],
    ['two symbols of one description', Symbol('a'), Symbol('a')],
    ['an object and one with more keys', { a: 1 }, { a: 1, b: 2 }],
    ['an array and an object', [], {}],
    ['a primitive and its box', 1, Object(1)],
    ['a date and an invalid one', new Date(0), new Date(NaN)],
    ['instances of two classes', new Point(1), new Vector(1)],
    ['instances of two classes of one name', new (class Point {})(), new (class Point {})()],
    ['an instance and a plain object', new Point(1), { x: 1 }],
    [
      'an instance of a class that says it is fake, and a plain object',
      new (class {
        static isFake = true;
      })(),
      {},
    ],
    ['a subclass of Array and an array', Tagged.of(1), [1]],
    ['a subclass that takes the name of its built-in', new (class Map extends globalThis.Map {})(), new Map()],
    ['errors of two classes', new TypeError('a'), new RangeError('a')],
    ['typed arrays of two classes', Uint8Array.of(1), Int8Array.of(1)],
    ['a Buffer and a Uint8Array', Buffer.of(1), Uint8Array.of(1)],
    ['sets with other counts of equal objects', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    [
      'maps whose equal keys hold other values',
      new Map([
        [[1], 1],
        [[1], 1],
      ]),
      new Map([
        [[1], 1],
        [[1], 2],
      ]),
    ],
    ['search parameters in another order', new URLSearchParams('a=1&a=2'), new URLSearchParams('a=2&a=1')],
  ])('%s differ', (_, one, other) => expectEqual(one, other, false));

  test('a pair that was only assumed equal, inside a choice that failed, is compared again', () => {
    const knot = (label: string) => {
      const inner = { outer: {} };
      return (inner.outer = { inner, label });
    };
    const [wanted, found] = [Object.assign(new Point(0), knot('a')), Object.assign(new Point(0), knot('b'))];
    for (const point of [wanted, found]) point.inner = Object.assign(new Point(0), { outer: point });
    const padding = () => times(40, () => ({}));

    expect(
      matches([padding(), Arg.anyOf<unknown>(wanted, Arg.any()), wanted.inner], [padding(), found, found.inner]),
    ).toBe(false);
  });
});

describe('lists of arguments', () => {
  test('an omitted argument is undefined, and an extra one differs', () => {
    const sink = newSink();
    sink.take(1);
    sink.other(1, undefined);

    sink.received().take(1, undefined);
    sink.received().other(1);
    expect(passes(() => sink.received().take(1, null))).toBe(false);
    expect(passes(() => sink.received().take())).toBe(false);
  });
});

describe('what hides its state', () => {
  class Money {
    readonly currency = 'EUR';
    readonly #cents: number;
    constructor(cents: number) {
      this.#cents = cents;
    }
    get cents() {
      return this.#cents;
    }
  }
  class Price extends Money {
    equals(other: Price) {
      return this.cents === other.cents;
    }
  }
  const secrets = new WeakMap<object, number>();
  class ByWeakMap {
    readonly id = 1;
    constructor() {
      secrets.set(this, 1);
    }
  }
  class ByGetter {
    get secret() {
      return secrets.get(this);
    }
  }
  const evaluated = (source: string) => {
    const Class = new Function(`return ${source}`)();
    return () => new Class();
  };

  test.each<[string, () => unknown]>([
    ['a private field', () => new Money(1)],
    ['an inherited private field', () => new Tip(1)],
    ['a private field that holds a function', evaluated('class { #run = () => 1; run() { this.#run(); } }')],
    ['a private field that a comment calls', evaluated('class { /* see #run() */ #run = 1; get() { this.#run; } }')],
    ['such a field, minified', evaluated('class{/* see #run() */#run=1;get(){return this.#run}}')],
    ['a private field in another script', evaluated('class { #длина; #длить() {} get() { return this.#длина; } }')],
    [
      'a private field beside a private static',
      evaluated('class A { static #count = 0; #id = A.#count++; id() { return this.#id; } }'),
    ],
    ['a private field beside a private method', evaluated('class { #ab; #ac() {} run() { this.#ac(this.#ab); } }')],
    ["a private field in esbuild's words", evaluated('class { never() { __privateAdd(this, field); } }')],
    ["a private field in tsc's words", evaluated('class { never() { __classPrivateFieldGet(this); } }')],
    ["a private field in SWC's words", evaluated('class { never() { _class_private_field_init(this); } }')],
    ['a WeakMap of its own', () => new ByWeakMap()],
    ['getters with no field', () => new ByGetter()],
    ['inherited getters with no field', () => new Heir()],
    ['a promise', () => Promise.resolve(1)],
    ['an AbortSignal', () => new AbortController().signal],
    ['a WeakMap', () => new WeakMap()],
    ['a revoked Proxy', revoked],
    ['a Proxy whose prototypes never end', endless],
    ['a Blob', () => new Blob(['a'])],
    ['an iterator', () => [1].values()],
    ['a function', () => () => 1],
    ['a function with an equals', () => Object.assign(() => 1, { equals: () => true })],
    ['a function with no prototype', () => Object.setPrototypeOf(() => 1, null)],
    ['a mock that answers every key with true', () => new Proxy({}, { get: () => true })],
    ['a substitute', () => Substitute.for<object>()],
    ['a substitute for a class', () => Substitute.for(Point)],
    ['a mock that has every member', () => new Proxy({}, { get: () => () => true })],
    [
      'a mock that has every named member',
      () => new Proxy({}, { get: (_, key) => (typeof key === 'string' ? () => true : undefined) }),
    ],
  ])('%s equals only itself', (_, make) => {
    const value = make();
    expectEqual(value, value);
    expectEqual({ value }, { value });
    expectEqual(value, make(), false);
    expectEqual(value, {}, false);
  });
  class Tip extends Money {}
  class Heir extends ByGetter {}

  test.each([
    ['a private method', 'class { id = 1; #check () {} run() { this.#check(); } }'],
    ['a private static', 'class A { id = 1; static #count = 0; static next() { return A.#count++; } }'],
    ['a private method that is handed on', 'class{id=1;#check(){}get(){return this.#check}}'],
    ['a private static, minified', 'class A{id=1;static#count=0;static next(){return A.#count++}}'],
    ['a getter beside a field', 'class { id = 1; get double() { return this.id * 2; } }'],
    ['a string that speaks of native code', "class { id = '{ [native code] }'; }"],
    [
      "a tag like those of Bun's matchers",
      "(() => { class A {} A.prototype[Symbol.toStringTag] = 'ExpectAny'; return A; })()",
    ],
    ['no field at all', 'class { run() {} }'],
    ['a tag of its own', "(() => { class A {} A.prototype[Symbol.toStringTag] = 'A'; return A; })()"],
  ])('%s hides nothing', (_, source) => {
    const make = evaluated(source);
    expectEqual(make(), make());
  });

  test('its own equals method decides', () => {
    expectEqual(new Price(1), new Price(1));
    expectEqual(new Price(1), new Price(2), false);
  });

  test('only true counts as the yes of an equals method', () => {
    const make = evaluated('class { #n; async equals() { return this.#n; } }');
    expectEqual(make(), make(), false);
  });

  test('an equals method has no say where the state is in sight', () => {
    const lenient = (x: number) => Object.assign(new Point(x), { equals: Boolean });
    expectEqual(lenient(1), lenient(2), false);
  });

  test('a substitute is never touched', () => {
    const strict = Substitute.for<{ equals(other: unknown): boolean }>({ strict: true });
    expectEqual(strict, Substitute.for<object>(), false);
    expectEqual([strict], [new Point(1)], false);
    expect(strict.receivedCalls()).toEqual([]);
    expect(Substitute.explain(strict)).toContain('0 calls');
  });

  test('data behind a Proxy that refuses unknown names is still data', () => {
    const guarded = new Proxy(
      { port: 80 },
      {
        get: (target, key) =>
          typeof key === 'symbol' || key in target ? Reflect.get(target, key) : expect.unreachable(),
      },
    );
    expectEqual(guarded, { port: 80 });
  });
});

describe('another realm', () => {
  test.each([
    '({ a: [N] })',
    'new Date(N)',
    '/N/g',
    'new Map([[{ a: 1 }, N]])',
    'new Set([[N], [0]])',
    'new TypeError("N", { cause: [1] })',
    'Uint8Array.of(N)',
    'Uint8Array.of(N).buffer',
    'new DataView(Uint8Array.of(N).buffer)',
    'Object(N)',
    'Array(2000).fill({ n: N })',
  ])('%s compares as a local one does', (source) => {
    const local = new Function(`return ${source.replace('N', '1')}`)();
    expectEqual(local, runInNewContext(source.replace('N', '1')));
    expectEqual(local, runInNewContext(source.replace('N', '2')), false);
  });

  test('its classes are still told apart', () => {
    expectEqual(new TypeError('a'), runInNewContext('new RangeError("a")'), false);
    expectEqual(new Point(1), runInNewContext('new (class Point { x = 1 })()'), false);
  });
});

describe('a faked clock', () => {
  afterEach(() => void vi.useRealTimers());

  test.each([
    ['fake timers', () => vi.useFakeTimers()],
    ['a set system time', () => vi.setSystemTime(0)],
  ])('with %s, dates equal real ones', (_, fake) => {
    const real = new Date(5);
    fake();
    expectEqual(new Point(real), new Point(new Date(5)));
    expectEqual(real, new Date(5));
    expectEqual(real, new Date(6), false);
  });

  test('another subclass of Date is another class', () => {
    expectEqual(new (class Birthday extends Date {})(5), new Date(5), false);
  });
});

describe('depth', () => {
  const wrappers: [string, (next: unknown) => unknown][] = [
    ['objects', (next) => ({ next })],
    ['arrays', (next) => [next]],
    ['instances', (next) => new Point(next)],
    ['maps', (next) => new Map([['next', next]])],
    ['causes', (cause) => new Error('', { cause })],
  ];

  test.each(wrappers)('1,000 levels of %s are compared', (_, wrap) => {
    expect(matches(nested(1_000, 1, wrap), nested(1_000, 1, wrap))).toBe(true);
    expect(matches(nested(1_000, 1, wrap), nested(1_000, 2, wrap))).toBe(false);
  });

  test.each(wrappers)('1,001 levels of %s are refused, unless they are the very same', (_, wrap) => {
    const sink = newSink();
    const deep = nested(1_001, 1, wrap);
    sink.take(deep);

    const error = thrownBy(() => sink.didNotReceive().take(nested(1_001, 1, wrap)));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain('a depth of 1,000 levels');
    sink.received(1).take(deep);
  });

  test('Sets take more stack, so they may be refused sooner, but are never misjudged', () => {
    const sets = (levels: number) => nested(levels, 1, (next) => new Set([next, [0]]));
    expect(matches(sets(100), sets(100))).toBe(true);
    expect(() => matches(sets(1_001), sets(1_001))).toThrow(UsageError);
  });

  test('width is not depth', () => {
    expectEqual(
      times(1_500, () => new Point(1)),
      times(1_500, () => new Point(1)),
    );
  });

  test('a difference above the limit is found and named', () => {
    const [wanted, found] = [1, 2].map((id) => ({ id, rest: nested(2_000, 0) }));
    expect(differences(wanted, found)).toBe('argument 1, id: expected 1, was 2');
  });

  test.each(['text', null, {}, new RangeError('Invalid length')])(
    'any other throw, such as of %o, is a difference',
    (thrown) => {
      const ownKeys = () => {
        throw thrown;
      };
      expectEqual(new Point(1), new Proxy(new Point(1), { ownKeys }), false);
    },
  );

  test('calls whose arguments are too deep to compare lead to two placeholders', () => {
    const sink = newSink();
    expect(sink.take(nested(1_001, 1)) === sink.take(nested(1_001, 2))).toBe(false);
  });

  test('wherever in a level the stack runs out, equal values are not taken to differ', () => {
    const sink = newSink();
    const deep = () => nested(900, 1, (next) => new Point(next));
    const expected = deep();
    sink.take(deep());

    const errors: unknown[] = [];
    /** Gives the frames that are left below it. */
    function checkNearTheEnd(): number {
      let left = 0;
      try {
        left = checkNearTheEnd() + 1;
      } catch (error) {
        if (!(error instanceof RangeError)) throw error;
      }
      if (left >= 1_500 && left < 1_540) errors.push(thrownBy(() => sink.didNotReceive().take(expected)));
      return left;
    }
    checkNearTheEnd();
    expect(errors).toEqual(times(40, () => expect.any(Error)));
  });

  test('running out of stack is refused too, and never taken for a difference', () => {
    const recurse = (): PropertyKey[] => [...recurse()];
    const endless = new Proxy(new Point(1), { ownKeys: recurse as () => string[] });
    expect(() => matches(new Point(1), endless)).toThrow(UsageError);
  });
});
