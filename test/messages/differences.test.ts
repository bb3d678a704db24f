import { Arg, Substitute } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { differences, nested, times } from '../matching/comparing.js';

class User {
  constructor(readonly id: number) {}
}
class Money {
  readonly #cents: number;
  constructor(cents: number) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
  get euros() {
    return this.#cents / 100;
  }
}
class Price extends Money {
  equals(other: Price) {
    return this.cents === other.cents;
  }
}

const broken = () => {
  throw new RangeError('not\nready');
};

describe('paths', () => {
  test('every difference has its path and both values', () => {
    const key = Symbol('key');
    const expected = { a: [1, { b: 2 }], 'odd key': 1, [key]: 1, gone: 1, unset: 1, same: 1 };
    const actual = { a: [0, { b: 3 }, 4], 'odd key': 2, [key]: 2, unset: undefined, same: 1, extra: 1 };
    expect(differences(expected, actual)).toMatchInlineSnapshot(`
      "argument 1, a.length: expected 2, was 3
      argument 1, a[0]: expected 1, was 0
      argument 1, a[1].b: expected 2, was 3
      argument 1, a[2]: expected nothing, was 4
      argument 1, ['odd key']: expected 1, was 2
      argument 1, gone: expected 1, was missing
      argument 1, unset: expected 1, was undefined
      argument 1, [Symbol(key)]: expected 1, was 2
      argument 1, extra: expected nothing, was 1"
    `);
  });

  test('however deep it lies, and however long the array', () => {
    expect(differences(nested(100, 1), nested(100, 2))).toBe(
      `argument 1, ${'next.'.repeat(99)}next: expected 1, was 2`,
    );
    expect(differences(nested(900, 1), nested(900, 2))).toMatchInlineSnapshot(
      `"argument 1, next.next.next.next…(892 more)….next.next.next.next: expected 1, was 2"`,
    );
    const long = (last: number) => [...times(20_000, () => 0), last];
    expect(differences(long(1), long(2))).toBe('argument 1, [20000]: expected 1, was 2');
  });

  test('in each place where a shared object lies', () => {
    const twice = (value: object) => ({ a: value, b: value });
    expect(differences(twice({ n: 1 }), twice({ n: 2 }))).toMatchInlineSnapshot(`
      "argument 1, a.n: expected 1, was 2
      argument 1, b.n: expected 1, was 2"
    `);
  });

  test('up to a hundred, and then they are counted', () => {
    const lines = (count: number, text = '') =>
      differences(
        times(count, () => 0),
        times(count, () => text),
      ).split('\n');
    expect(lines(60)).toHaveLength(60);
    expect(lines(60, 'long'.repeat(20)).at(-1)).toMatch(/^and \d+ more differences$/);
    expect(lines(500).at(-1)).toBe(`and at least ${101 - lines(500).length} more differences`);
  });

  test('in Maps and Sets', () => {
    const map = (entries: object) => new Map(Object.entries(entries));
    expect(differences(map({ a: 1, b: 1, c: 1 }), map({ a: 2, b: 3 }))).toMatchInlineSnapshot(`
      "argument 1, size: expected 3, was 2
      argument 1, get('a'): expected 1, was 2
      argument 1, get('b'): expected 1, was 3
      argument 1, (a key): expected 'c', was missing"
    `);
    expect(differences(new Map([[{ id: 1 }, 'a']]), new Map([[{ id: 1 }, 'b']]))).toMatchInlineSnapshot(
      `"argument 1, get({ id: 1 }): expected 'a', was 'b'"`,
    );
    expect(differences(new Set([1, 2]), new Set([1, 3, 4]))).toMatchInlineSnapshot(`
      "argument 1, size: expected 2, was 3
      argument 1, (a member): expected 2, was 3
      argument 1, (a member): expected nothing, was 4"
    `);
    expect(differences(new Set([{ id: 1 }, { id: 2 }]), new Set([{ id: 3 }, { id: 1 }]))).toMatchInlineSnapshot(
      `"argument 1, (a member).id: expected 2, was 3"`,
    );
    expect(differences(new Set(times(50, (n) => n)), new Set()).split('\n')).toHaveLength(11);
  });

  test.each<[string, unknown, unknown, string[]]>([
    [
      'a Set with one more',
      new Set([1]),
      new Set([1, 2]),
      ['size: expected 1, was 2', '(a member): expected nothing, was 2'],
    ],
    [
      'a Set with one for two',
      new Set([1, 2]),
      new Set([3]),
      ['size: expected 2, was 1', '(a member): expected 1, was 3', '(a member): expected 2, was missing'],
    ],
    [
      'Maps in another order',
      new Map([
        [1, 'a'],
        [2, 'b'],
      ]),
      new Map([
        [2, 'y'],
        [1, 'x'],
      ]),
      ["get(1): expected 'a', was 'x'", "get(2): expected 'b', was 'y'"],
    ],
    ['an array in Arg.like', Arg.like([1]), [1, 2], ['length: expected 1, was 2']],
    ['bytes that were cut short', new Uint8Array(8), new Uint8Array(4), ['length: expected 8, was 4']],
  ])('in %s', (_, expected, actual, lines) => {
    expect(differences(expected, actual).split('\n')).toEqual(lines.map((line) => `argument 1, ${line}`));
  });

  test('in each place where a shared Set lies', () => {
    const twice = (value: object) => ({ a: value, b: value });
    expect(differences(twice(new Set([1, 2])), twice(new Set([3, 4])))).toContain('b.(a member): expected 2, was 4');
  });

  test('of two Sets with nothing in common, ten members are shown', () => {
    const from = (start: number) => new Set(times(12, (n) => start + n));
    expect(differences(from(0), from(100)).split('\n')).toHaveLength(10);
  });

  test('a cycle is gone through once', () => {
    const loop = (id: number) => {
      const value = { self: {}, id };
      return (value.self = value);
    };
    expect(differences(loop(1), loop(2))).toBe('argument 1, id: expected 1, was 2');
  });

  test('through a Proxy that throws', () => {
    const guarded = new Proxy(new User(1), { ownKeys: broken });
    expect(differences([new User(1), 1], [guarded, 2])).toMatch(
      /^argument 1, \[0\]: .*reading it threw RangeError: not ready\nargument 1, \[1\]: expected 1, was 2$/,
    );
  });

  test('in built-ins', () => {
    const builtIns = (n: number) => ({
      date: new Date(n === 1 ? 0 : NaN),
      pattern: new RegExp(`a${n}`),
      error: new Error(`failure ${n}`, { cause: n }),
      bytes: Buffer.alloc(n + 1, n),
      url: new URL(`https://example.com/${n}`),
      query: new URLSearchParams({ page: `${n}` }),
      boxed: Object(n),
    });
    expect(differences(builtIns(1), builtIns(2))).toMatchInlineSnapshot(`
      "argument 1, date: expected Date(1970-01-01T00:00:00.000Z), was Date(invalid)
      argument 1, pattern.source: expected 'a1', was 'a2'
      argument 1, error.message: expected 'failure 1', was 'failure 2'
      argument 1, error.cause: expected 1, was 2
      argument 1, bytes.length: expected 2, was 3
      argument 1, bytes[0]: expected 1, was 2
      argument 1, bytes[1]: expected 1, was 2
      argument 1, url.href: expected 'https://example.com/1', was 'https://example.com/2'
      argument 1, query.entries[0][1]: expected '1', was '2'
      argument 1, boxed: expected 1, was 2"
    `);
  });

  test('a getter that the verdict never reached is not run for the message', () => {
    const get = vi.fn();
    const actual = Object.defineProperty({ id: 2 }, 'total', { enumerable: true, get });
    expect(differences({ id: 1, total: 1 }, actual)).toBe('argument 1, id: expected 1, was 2');
    expect(get).not.toHaveBeenCalled();
  });

  test('through getters', () => {
    const getting = (get: () => unknown) => Object.defineProperty({}, 'a', { enumerable: true, get });
    expect(differences({ a: 1 }, getting(broken))).toMatchInlineSnapshot(
      `"argument 1, a: expected 1, but reading it threw RangeError: not ready"`,
    );
    expect(differences(getting(broken), { a: 1 })).toMatchInlineSnapshot(
      `"argument 1, a: expected [getter], but reading it threw RangeError: not ready"`,
    );
    expect(differences({}, getting(broken))).toMatchInlineSnapshot(`"argument 1, a: expected nothing, was [getter]"`);
    expect(differences(Arg.like({ cents: 100, euros: 1 }), new Money(200))).toMatchInlineSnapshot(`
      "argument 1, cents: expected 100, was 200
      argument 1, euros: expected 1, was 2"
    `);
  });
});

describe('values that would print alike', () => {
  test('strings', () => {
    const middle = (text: string) => `${'a'.repeat(5_000)}${text}${'z'.repeat(5_000)}`;
    const expected = ['a b', 'a b', 'a\n', 'caf\u00e9', 'cat', 'ab', middle('x'), middle('x')];
    const actual = ['a  b', 'a\u00a0b', 'a\r\n', 'cafe\u0301', 'c\u0430t', 'a\u200bb', middle('y'), middle('xx')];
    expect(differences(expected, actual)).toMatchInlineSnapshot(`
      "argument 1, [0]: expected 'a b', was 'a  b' (they differ in white space)
      argument 1, [1]: expected 'a b', was 'a\\u00a0b' (they differ in white space)
      argument 1, [2]: expected 'a\\n', was 'a\\r\\n' (they differ in white space)
      argument 1, [3]: expected 'caf\\u00e9', was 'cafe\\u0301' (they differ in Unicode form)
      argument 1, [4]: expected 'cat', was 'c\\u0430t'
      argument 1, [5]: expected 'ab', was 'a\\u200bb'
      argument 1, [6]: expected …'aaaaaaaaaaaaaaaaaaaaxzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz'…, was …'aaaaaaaaaaaaaaaaaaaayzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz'… (they part at index 5,000)
      argument 1, [7]: expected …'aaaaaaaaaaaaaaaaaaaxzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz'…, was …'aaaaaaaaaaaaaaaaaaaxxzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz'… (they part at index 5,001, and their lengths are 10,001 and 10,002)"
    `);
  });

  test('classes', () => {
    expect(differences({ id: 1 }, new User(1))).toMatchInlineSnapshot(`
      "argument 1: expected { id: 1 }, was User { id: 1 }
        The class differs: expected a plain object, was an instance of User. To compare properties alone, use Arg.like({ … })."
    `);
    expect(differences(new User(1), { id: 1 })).toContain('Arg.like');
    expect(differences({}, [])).toMatchInlineSnapshot(`
      "argument 1: expected {}, was []
        The class differs: expected a plain object, was an array."
    `);
    expect(
      differences(
        new User(1),
        new (class User {
          id = 1;
        })(),
      ),
    ).toMatchInlineSnapshot(`
      "argument 1: expected User { id: 1 }, was User { id: 1 }
        They are of two classes that are both named User."
    `);
  });

  test.each<[unknown, unknown, string]>([
    [broken, {}, 'The class differs: expected a function, was a plain object.'],
    [{}, broken, 'The class differs: expected a plain object, was a function.'],
    [Substitute.for<object>(), {}, 'They are two objects, and a substitute equals only itself.'],
    [{}, Substitute.for<object>(), 'They are two objects, and a substitute equals only itself.'],
  ])('a function or a substitute against an object: %#', (expected, actual, note) => {
    expect(differences(expected, actual).split('\n')[1]).toBe(`  ${note}`);
  });

  test('identity', () => {
    const distinct = () => ({
      money: new Money(1),
      callback() {},
      symbol: Symbol('key'),
      substitute: Substitute.for<object>({ name: 'users' }),
    });
    expect(differences(distinct(), distinct())).toMatchInlineSnapshot(`
      "argument 1, money: expected Money { … }, was Money { … }
        They are two objects. Money hides its state, so it equals only itself. Try Arg.like({ … }) or Arg.is(…).
      argument 1, callback: expected [function callback], was [function callback]
        They are two functions: each bind or arrow makes a new one. If any will do, use Arg.any('function').
      argument 1, symbol: expected Symbol(key), was Symbol(key) (another symbol)
      argument 1, substitute: expected <users>, was <users>
        They are two objects, and a substitute equals only itself."
    `);
    expect(differences(new Price(1), new Price(2))).toMatchInlineSnapshot(`
      "argument 1: expected Price { … }, was Price { … }
        Price hides its state, and its equals method says that they differ."
    `);
    expect(differences(Arg.same({ id: 1 }), { id: 1 })).toMatchInlineSnapshot(`
      "argument 1: expected Arg.same({ id: 1 }), was { id: 1 }
        It is another object."
    `);
  });
});

describe('matchers', () => {
  type Order = { user: User; lines: number[]; address: { city: string; zip?: { code: number } } };
  const user = new User(1);
  const order: Order = Object.freeze({ user, lines: [1], address: Object.freeze({ city: 'Bergen' }) });

  test('a predicate shows its source, and the properties that it read', () => {
    const wanted = Arg.is((o: Order) => o.lines.length > 0 && o.address.city === 'Oslo');
    expect(differences(wanted, order)).toMatchInlineSnapshot(`
      "argument 1: expected Arg.is((o) => o.lines.length > 0 && o.address.city === "Oslo"), was { user: User { id: 1 }, lines: [1], address: { city: 'Bergen' } }
        The predicate read lines.length = 1, address.city = 'Bergen'"
    `);
  });

  test.each<[string, (value: never) => unknown, unknown, string]>([
    [
      'after an identity',
      (o: Order) => o.user === user && o.lines.includes(2),
      order,
      'user = User { id: 1 }, lines = [1]',
    ],
    ['after an instanceof', (o: Order) => o.user instanceof User && o.user.id > 1, order, 'user.id = 1'],
    ['after an in', (o: Order) => 'city' in o.address && !o.address.city, order, "address.city = 'Bergen'"],
    ['after Array.isArray', (o: Order) => Array.isArray(o.lines) && o.lines[0] === 2, order, 'lines[0] = 1'],
    ['after a symbol', (o: Order) => !Reflect.get(o, Symbol.iterator) && o.user.id > 1, order, 'user.id = 1'],
    ['through a private field', (money: Money) => money.cents > 5, new Money(5), 'cents = 5'],
    [
      'after a method',
      (o: { all: Set<User>; one: User }) => o.all.has(o.one) && o.one.id > 1,
      { all: new Set([user]), one: user },
      'all = Set { User { id: 1 } }, one.id = 1',
    ],
    ['of a substitute', (u: User) => u.id > 1, Substitute.for<User>({ values: { id: 1 } }), 'id = 1'],
  ])('it shows the reads %s', (_, predicate, value, reads) => {
    expect(differences(Arg.is<never>(predicate), value).split('\n')[1]).toBe(`  The predicate read ${reads}`);
  });

  test('of a long list, the first reads are shown', () => {
    const hasOne = (list: number[]) => times(50, (index) => list[index]).includes(1);
    const reads = differences(
      Arg.is(hasOne),
      times(50, () => 0),
    ).split('\n')[1];
    expect(reads).toMatch(/^ {2}The predicate read \[0\] = 0, .*\[7\] = 0$/);
  });

  test('a predicate that throws shows its error', () => {
    expect(
      differences(
        Arg.is((o: Order) => o.address.zip!.code > 0),
        order,
      ),
    ).toMatchInlineSnapshot(`
      "argument 1: expected Arg.is((o) => o.address.zip.code > 0), was { user: User { id: 1 }, lines: [1], address: { city: 'Bergen' } }
        It threw TypeError: Cannot read properties of undefined (reading 'code')
        The predicate read address.zip = undefined"
    `);
  });

  test('so does a class whose instanceof throws', () => {
    const Picky = Object.defineProperty(class Picky {}, Symbol.hasInstance, { value: broken });
    expect(differences(Arg.any(Picky), 1)).toBe(
      'argument 1: expected Arg.any(Picky), was 1\n  It threw RangeError: not ready',
    );
  });

  test('an assertion shows its message', () => {
    expect(
      differences(
        Arg.satisfies((n) => expect(n).toBe(2)),
        1,
      ),
    ).toMatchInlineSnapshot(`
      "argument 1: expected Arg.satisfies((n) => expect(n).toBe(2)), was 1
        The assertion failed:
          expected 1 to be 2 // Object.is equality"
    `);
    expect(
      differences(
        Arg.satisfies((o) => expect(o).toEqual({ ...order, lines: [2] })),
        order,
      ),
    ).toContain('lines: [2]');
    const colourful = () => {
      throw new Error('\u001b[31mExpected\u001b[39m: 2\n\nReceived: 1');
    };
    expect(differences(Arg.satisfies(colourful), 1)).toMatch(/failed:\n {4}Expected: 2\n {4}Received: 1$/);
  });

  test('a custom matcher brings its own words, and cannot break the message', () => {
    const matches = (n: number) => n % 2 === 0;
    const even = { matches, describe: () => 'an even number', describeNonMatch: (n: number) => `${n} is odd` };
    expect(differences(Arg.matches(even), 3)).toMatchInlineSnapshot(`
      "argument 1: expected <an even number>, was 3
        3 is odd"
    `);
    expect(differences(Arg.matches({ matches, describe: broken, describeNonMatch: broken }), 3)).toMatchInlineSnapshot(
      `"argument 1: expected Arg.matches({ matches: (n) => n % 2 === 0 }), was 3"`,
    );
  });

  test('behavesLike shows the first sample that differs', () => {
    const isAdult = Arg.behavesLike((age: number) => age >= 18, [17, 18, 19]);
    expect(differences(isAdult, (age: number) => age > 18)).toMatchInlineSnapshot(
      `"argument 1: on the sample 18, expected it to give true, but it gave false"`,
    );
    expect(differences(isAdult, broken)).toMatchInlineSnapshot(
      `"argument 1: on the sample 17, expected it to give false, but it threw RangeError('not\\nready')"`,
    );
    expect(
      differences(
        Arg.behavesLike((n: number) => [n], [1]),
        broken,
      ).split('\n'),
    ).toHaveLength(1);
    expect(differences(isAdult, 18)).toMatchInlineSnapshot(
      `"argument 1: expected Arg.behavesLike((age) => age >= 18, [17, 18, 19]), was 18"`,
    );
    expect(
      differences(
        Arg.behavesLike((n: number) => nested(7, n), [1]),
        () => nested(7, 2),
      ),
    ).toMatchInlineSnapshot(`
      "argument 1: on the sample 1, expected it to give { next: { next: { next: { next: { next: { … } } } } } }, but it gave { next: { next: { next: { next: { next: { … } } } } } }
        the result, next.next.next.next.next.next.next: expected 1, was 2"
    `);
  });

  test('the others are shown as they were written', () => {
    const expected = [
      Arg.any(User),
      Arg.not(1),
      Arg.anyOf(2, 3),
      Arg.allOf<unknown>(Arg.any('string'), 2),
      Arg.like({ id: 1 }),
      expect.any(String),
      expect.objectContaining({ id: 1 }),
    ];
    expect(
      differences(
        expected,
        times(7, () => 1),
      ),
    ).toMatchInlineSnapshot(`
      "argument 1, [0]: expected Arg.any(User), was 1
      argument 1, [1]: expected Arg.not(1), was 1
      argument 1, [2]: expected Arg.anyOf(2, 3), was 1
      argument 1, [3]: expected Arg.any('string'), was 1
      argument 1, [3]: expected 2, was 1
      argument 1, [4]: expected { id: 1 }, was 1
      argument 1, [5]: expected Any(String), was 1
      argument 1, [6]: expected ObjectContaining({ id: 1 }), was 1"
    `);
  });
});

describe('printing', () => {
  const loop: unknown[] = [];
  loop.push(loop);

  test.each<[unknown, string]>([
    [-0, '-0'],
    [1n, '1n'],
    ["it's \\ \u001b[0m", "'it\\'s \\\\ \\u001b[0m'"],
    [Symbol.iterator, 'Symbol.iterator'],
    [{ 1: null, 'a-b': undefined }, "{ 1: null, 'a-b': undefined }"],
    [new Array(1), '[<empty>]'],
    [loop, '[[circular]]'],
    [nested(7, 1), '{ next: { next: { next: { next: { next: { … } } } } } }'],
    [new Map([[1, new Set([2])]]), 'Map { 1 => Set { 2 } }'],
    [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
    [/a/g, 'RegExp(/a/g)'],
    [Object.assign(new TypeError('no'), { code: 1 }), "TypeError('no') { code: 1 }"],
    [new DOMException('stopped'), "DOMException('stopped')"],
    [Uint8Array.of(1, 2).buffer, 'ArrayBuffer [1, 2]'],
    [new Headers({ a: 'b' }), "Headers { 'a' => 'b' }"],
    [new URL('https://example.com'), "URL('https://example.com/')"],
    [Object('a'), "String('a')"],
    [new WeakMap(), 'WeakMap { … }'],
    [broken, '[function broken]'],
    [new (class {})(), '(anonymous) {}'],
    [new (Object.defineProperty(class {}, 'name', { value: 7 }))(), '(anonymous) {}'],
  ])('value %#', (value, text) => {
    expect(differences(true, value)).toBe(`argument 1: expected true, was ${text}`);
  });
});
