import { inspect } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Arg, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { differences, matches, nested, newSink, passes, thrownBy, times } from './comparing.js';

abstract class Shape {}
class Circle extends Shape {
  readonly #radius: number;
  readonly style = { colour: 'red', width: 1 };
  constructor(radius: number) {
    super();
    this.#radius = radius;
  }
  get radius() {
    return this.#radius;
  }
}
class Box {
  constructor(readonly content: unknown) {}
}

const ada = { name: 'Ada' };
const isPositive = (n: number) => n > 0;
const KEY = Symbol('key');
const fail = () => expect.unreachable();

describe('each matcher, in a stub, in a check and in a toEqual', () => {
  test.each<[string, unknown, unknown[], unknown[]]>([
    ['any()', Arg.any(), [1, null, undefined, {}], []],
    ["any('string')", Arg.any('string'), ['', 'a'], [1, undefined, Object('a')]],
    ["any('number')", Arg.any('number'), [0, NaN], ['1', 1n]],
    ["any('boolean')", Arg.any('boolean'), [false], [0]],
    ["any('bigint')", Arg.any('bigint'), [1n], [1]],
    ["any('symbol')", Arg.any('symbol'), [KEY], ['key']],
    ["any('undefined')", Arg.any('undefined'), [undefined], [null]],
    ["any('function')", Arg.any('function'), [isPositive, Circle], [{}]],
    ["any('object')", Arg.any('object'), [{}, []], [null, isPositive]],
    ["any('array')", Arg.any('array'), [[], runInNewContext('[]')], [{ length: 0 }, 'a']],
    ['any(Class)', Arg.any(Shape), [new Circle(1)], [{}, new Box(1), null, runInNewContext('new (class Shape {})()')]],
    ['any(Error)', Arg.any(Error), [new TypeError(), runInNewContext('new (class extends TypeError {})()')], [{}, 'a']],
    [
      'any(TypeError)',
      Arg.any(TypeError),
      [runInNewContext('new TypeError()')],
      [new Error(), new (class TypeError {})()],
    ],
    ['any(Object)', Arg.any(Object), [Object.create(null), runInNewContext('[]')], [1, null]],
    [
      'any(Promise)',
      Arg.any(Promise),
      [Promise.resolve(), runInNewContext('Promise.resolve()')],
      [{ then() {} }, new (class Promise {})()],
    ],
    ['any(Function)', Arg.any(Function), [isPositive, runInNewContext('async () => {}')], [{}]],
    ['any(WeakMap)', Arg.any(WeakMap), [runInNewContext('new WeakMap()')], [new WeakSet()]],
    ['any(WeakSet)', Arg.any(WeakSet), [runInNewContext('new WeakSet()')], [new WeakMap()]],
    ['any(WeakRef)', Arg.any(WeakRef), [runInNewContext('new WeakRef({})')], [new WeakMap()]],
    ['any(String)', Arg.any(String), ['a', Object('a')], [1]],
    ['any(Number)', Arg.any(Number), [1], ['1']],
    ['any(a class that shares the name of a type)', Arg.any(class Number {}), [], [1, Object(1)]],
    ['any.not', Arg.any.not('string'), [1, null], ['a']],
    ['is(predicate)', Arg.is(isPositive), [1], [0, -1]],
    ['is(a predicate that throws)', Arg.is((user: typeof ada) => user.name === 'Ada'), [{ name: 'Ada' }], [null, {}]],
    ['is(value)', Arg.is({ a: [1] }), [{ a: [1] }], [{ a: [2] }]],
    ['is(value with a matcher)', Arg.is({ a: Arg.any('number') }), [{ a: 1 }], [{ a: '1' }, { a: 1, b: 1 }]],
    ['is.not(predicate)', Arg.is.not(isPositive), [0], [1]],
    ['is.not(value)', Arg.is.not(1), [2], [1]],
    ['same(object)', Arg.same(ada), [ada], [{ ...ada }]],
    ['same(primitive)', Arg.same(NaN), [NaN], [0]],
    ['not(value)', Arg.not({ a: 1 }), [{ a: 2 }, 1], [{ a: 1 }]],
    ['not(not)', Arg.not(Arg.not(1)), [1], [2]],
    ['allOf', Arg.allOf<unknown>(Arg.any('number'), Arg.not(1), Arg.not(2)), [3], ['3', 1, 2]],
    ['anyOf', Arg.anyOf<unknown>(1, { a: 1 }, Arg.any('string')), [1, { a: 1 }, 'a'], [2, { a: 2 }]],
    ['satisfies', Arg.satisfies((n) => expect(n).toBeGreaterThan(0)), [1], [0, 'a']],
    ['satisfies, whatever it returns', Arg.satisfies(() => false), [1], []],
    ['matches', Arg.matches({ matches: isPositive }), [1], [0]],
    [
      'matches, with a this',
      Arg.matches(
        new (class {
          least = 5;
          matches(n: number) {
            return n >= this.least;
          }
        })(),
      ),
      [5],
      [4],
    ],
    [
      'behavesLike',
      Arg.behavesLike(isPositive, [-1, 0, 1]),
      [(n: number) => n >= 1],
      [(n: number) => n >= 0, fail, true],
    ],
    ['behavesLike, by equal results', Arg.behavesLike((n: number) => [n], [1]), [(n: number) => [n]], [() => [2]]],
    [
      'behavesLike, by results with getters',
      Arg.behavesLike((n: number) => ({ radius: n }), [1]),
      [
        () => ({
          get radius() {
            return 1;
          },
        }),
      ],
      [
        () => ({
          get radius() {
            return 2;
          },
        }),
      ],
    ],
    [
      'behavesLike, by equal errors',
      Arg.behavesLike(() => {
        throw 'no';
      }, [1]),
      [
        () => {
          throw 'no';
        },
      ],
      [() => 'no', fail],
    ],
    ['like', Arg.like({ a: 1, b: 2 }), [{ a: 1, b: 2, c: 3 }], [{ a: 1 }, { a: 2, b: 2 }, null, 'a']],
    ['like({})', Arg.like({}), [{ a: 1 }, []], [1, undefined]],
    ['like, deeply', Arg.like({ a: { b: 1 } }), [{ a: { b: 1, c: 2 } }], [{ a: { c: 2 } }, { a: 1 }, {}]],
    [
      'like, in arrays',
      Arg.like([{ a: 1 }]),
      [[{ a: 1, b: 2 }]],
      [[{ a: 1 }, {}], [{ a: 2 }], { 0: { a: 1 }, length: 1 }],
    ],
    ['like, on getters', Arg.like({ radius: 1, style: { width: 1 } }), [new Circle(1)], [new Circle(2)]],
    [
      'like, on a built-in',
      Arg.like({ pathname: '/a' }),
      [new URL('https://example.com/a')],
      [new URL('https://example.com')],
    ],
    ['like, on a length', Arg.like({ length: 1 }), [[0]], [[]]],
    ['like, on what is not enumerable', Arg.like({ a: 1 }), [Object.defineProperty({}, 'a', { value: 1 })], []],
    ['like, on symbols', Arg.like({ [KEY]: 1 }), [{ [KEY]: 1 }], [{}]],
    ['like, with undefined', Arg.like({ a: undefined }), [{}], [{ a: 1 }]],
    ['like, with a matcher', Arg.like({ a: Arg.is(isPositive) }), [{ a: 1, b: 0 }], [{ a: 0 }]],
    ['like, with a date', Arg.like({ at: new Date(1) }), [{ at: new Date(1) }], [{ at: new Date(2) }, { at: {} }]],
    [
      'like an instance',
      Arg.like(Object.defineProperty(new Box(1), 'note', { value: 1 })),
      [{ content: 1, more: 1 }],
      [{ content: 2 }],
    ],
    ['like a date', Arg.like(new Date(1)), [new Date(1)], [new Date(2), {}]],
    ['like a Map', Arg.like(new Map([[1, 2]])), [new Map([[1, 2]])], [new Map()]],
    ['like, with an instance in it', Arg.like({ box: new Box(1) }), [{ box: new Box(1) }], [{ box: { content: 1 } }]],
    [
      'like, with a key named __proto__',
      Arg.like(JSON.parse('{"__proto__":{}}')),
      [JSON.parse('{"__proto__":{"a":1}}')],
      [{}],
    ],
  ])('%s', (_, matcher, accepted, rejected) => {
    const verdicts = [...accepted.map(() => true), ...rejected.map(() => false)];
    expect([...accepted, ...rejected].map((value) => matches(matcher, value))).toEqual(verdicts);
    for (const value of accepted) expect(value).toEqual(matcher);
    for (const value of rejected) expect(value).not.toEqual(matcher);
  });
});

test('Arg.any(Class) tells two classes of one name apart, also where they are tagged as web APIs are', () => {
  const [Local, Other] = times(2, () => {
    class Socket {}
    Object.defineProperty(Socket.prototype, Symbol.toStringTag, { value: 'Socket' });
    return Socket;
  });
  expect([new Local!(), new Other!()].map((value) => matches(Arg.any(Local!), value))).toEqual([true, false]);
});

describe('Arg.all', () => {
  test('stands for all the remaining arguments, or none', () => {
    const sink = newSink();
    sink.take('error');
    sink.take('error', 1, 2);
    sink.take('info', 1);

    sink.received(2).take('error', Arg.all());
    sink.received(3).take(Arg.all());
    expect(passes(() => sink.received().take('debug', Arg.all()))).toBe(false);
  });

  test('may follow a matcher that acts', () => {
    const [sink, level] = [newSink(), Arg.capture<string>()];
    sink.take(level, Arg.all());
    sink.take('error', 1, 2);
    expect(level.values).toEqual(['error']);
  });

  test.each<[string, () => unknown]>([
    ['before another argument', () => newSink().received().take(Arg.all(), 1)],
    ['twice', () => newSink().take(Arg.all(), Arg.all())],
    ['twice, beside an instance', () => newSink().take(new Box(1), Arg.all(), Arg.all())],
    ['in an array', () => newSink().take([1, Arg.all()])],
    ['in another matcher', () => Arg.anyOf(Arg.any(), Arg.all())],
  ])('is refused %s', (_, misuse) => {
    expect(misuse).toThrow(UsageError);
    expect(misuse).toThrow('can only be the last one');
  });
});

describe('matchers are plain values', () => {
  const places: [string, (value: unknown) => unknown][] = [
    ['an object', (value) => ({ a: { value } })],
    ['an array', (value) => [[0, value]]],
    ['a symbol key', (value) => ({ [KEY]: value })],
    ["a Map's value", (value) => new Map([['key', value]])],
    [
      "a Map's key",
      (value) =>
        new Map<unknown, number>([
          [value, 1],
          ['key', 2],
        ]),
    ],
    ['a Set', (value) => new Set([value, 'other'])],
    ['an instance', (value) => new Box(new Box({ list: [value] }))],
    ['a Map in an instance', (value) => new Box(new Map([['key', value]]))],
    ['a Set in an instance', (value) => new Box(new Set([value]))],
    ["an error's cause", (cause) => new Error('failure', { cause })],
    ['a long array', (value) => [...times(5_000, () => 0), value]],
    ['a deep list', (value) => nested(900, value)],
  ];

  test.each(places)('they match in %s', (_, holding) => {
    expect(matches(holding(Arg.is(isPositive)), holding(1))).toBe(true);
    expect(matches(holding(Arg.is(isPositive)), holding(-1))).toBe(false);
  });

  test.each(places)('a call with one in %s is no received call', (_, holding) => {
    const sink = newSink();
    sink.take(holding(Arg.any()));
    expect(sink.receivedCalls()).toEqual([]);
  });

  test('a live object that merely leads to a stored one is an ordinary argument', () => {
    const sink = newSink();
    sink.take(new Box(new Box(new Box(Arg.any()))));
    sink.take(new Error('failure', { cause: new Box(new Box(Arg.any())) }));
    sink.take(new Box(Object.assign(new WeakMap(), { stored: Arg.any() })));
    expect(sink.receivedCalls()).toHaveLength(3);
  });

  test.each([
    [9_998, 0],
    [9_999, 1],
  ])('a call is searched for one up to its 10,000th value: after %i, %i calls are received', (count, calls) => {
    const sink = newSink();
    sink.take(new Box([...times(count, () => 0), Arg.any()]));
    expect(sink.receivedCalls()).toHaveLength(calls);
  });

  test('the very same object matches after one that is made of others, even if it changed', () => {
    const [sink, user] = [newSink(), { name: 'Ada' }];
    sink.take(1, user);
    user.name = 'Bob';
    sink.received(1).take(Arg.not(0), user);
  });

  test('one that lies too deep in instances to be noticed still matches', () => {
    const boxed = (value: unknown) => new Box(new Box(new Box(value)));
    expect([1, -1].map((n) => matches(boxed(Arg.is(isPositive)), boxed(n)))).toEqual([true, false]);
  });

  test('one that is made and not used affects no call', () => {
    const sink = newSink();
    Arg.any();
    sink.take(1).returns('one');
    expect(sink.take(2)).not.toBe('one');
  });

  test('one that stands for a missing key gets undefined', () => {
    expect(matches({ a: Arg.any() }, {})).toBe(true);
    expect(matches({ a: Arg.any('number') }, {})).toBe(false);
  });

  test('in a Set, each finds a member of its own', () => {
    for (const members of [
      [1, 2, 3],
      [3, 2, 1],
      [2, 3, 1],
    ]) {
      expect(matches(new Set([Arg.any(), Arg.anyOf(1, 2), Arg.is(1)]), new Set(members))).toBe(true);
      expect(matches(new Set([Arg.is(3), Arg.anyOf(2, 3), Arg.any()]), new Set(members))).toBe(true);
      expect(matches(new Set([Arg.any(), Arg.is(1), Arg.is(1)]), new Set(members))).toBe(false);
    }
  });

  test('in a Set, one can take an object that both Sets hold, if an equal object stands in for it', () => {
    const [shared, twin, other] = [new Error('same'), new Error('same'), new Error('other')];
    expect(matches(new Set([Arg.same(shared), shared]), new Set([shared, twin]))).toBe(true);
    expect(matches(new Set([Arg.same(shared), shared]), new Set([shared, other]))).toBe(false);
    expect(matches(new Set([Arg.same(shared), shared]), new Set([twin, new Error('same')]))).toBe(false);
  });

  test('one that acts does so only if the other arguments match, getters included', () => {
    const [sink, action] = [newSink(), vi.fn()];
    const costing = (total: number) => Object.defineProperty({}, 'total', { enumerable: true, get: () => total });
    sink.take({ total: 1 }, Arg.do(action));
    sink.take(costing(2), 'other');
    sink.take(costing(1), 'wanted');
    expect(action.mock.calls).toEqual([['wanted']]);
  });

  test('one is fixed as it is made', () => {
    const partial = { a: 1 };
    const samples = [1];
    const [like, behaves] = [Arg.like(partial), Arg.behavesLike(isPositive, samples)];
    partial.a = 2;
    samples.push(0);
    expect([{ a: 1 }, { a: 2 }, partial].map((value) => matches(like, value))).toEqual([true, false, true]);
    expect(matches(behaves, () => true)).toBe(true);
  });

  test('two that are written alike lead to one chain, and two that are not, to two', () => {
    type Tree = { child(key: unknown): { name(): string; size(): number } };
    const sharesChain = (one: unknown, other: unknown, key: unknown) => {
      const tree = Substitute.for<Tree>();
      tree.child(one).name().returns('leaf');
      when(tree).child(other).size().returns(1);
      expect(tree.child(key).size()).toBe(1);
      return tree.child(key).name() === 'leaf';
    };
    const stored = expect.any(Object);

    expect(sharesChain(Arg.like({ name: 'Ada' }), Arg.like({ name: 'Ada' }), ada)).toBe(true);
    expect(sharesChain(Arg.same(ada), Arg.same(ada), ada)).toBe(true);
    expect(sharesChain(stored, stored, ada)).toBe(true);
    expect(sharesChain(Arg.like({ name: 'Ada' }), Arg.like({}), ada)).toBe(false);
    expect(sharesChain(Arg.like({ name: 'Ada' }), Arg.is({ name: 'Ada' }), ada)).toBe(false);
    expect(sharesChain(Arg.same({ ...ada }), Arg.same(ada), ada)).toBe(false);
    expect(sharesChain(expect.any(String), stored, ada)).toBe(false);
    expect(sharesChain(Arg.any(), { name: 'Ada' }, ada)).toBe(false);
    expect(sharesChain(new Set([Arg.any(), Arg.any('number')]), new Set([1, 2]), new Set([1, 2]))).toBe(false);
  });
});

test('two arguments with getters lead to two placeholders, and one to one, with no getter run', () => {
  const [sink, get] = [newSink(), vi.fn()];
  const [one, other] = times(2, () => Object.defineProperty({}, 'id', { enumerable: true, get }));
  expect([sink.take(one) === sink.take(one), sink.take(one) === sink.take(other)]).toEqual([true, false]);
  expect(get).not.toHaveBeenCalled();
});

describe('Arg.like', () => {
  test("reads a substitute's values, and records no read", () => {
    const user = Substitute.for<typeof ada>({ values: ada });
    expect(matches(Arg.like({ name: 'Ada' }), user)).toBe(true);
    expect(matches(Arg.like({ name: 'Bob' }), user)).toBe(false);
    Received.read(user, 'name', 0);
  });

  test('ends on cycles', () => {
    const loop = (id: number, more = {}) => {
      const value = { ...more, self: {}, id };
      return (value.self = value);
    };
    expect(matches(Arg.like(loop(1)), loop(1, ada))).toBe(true);
    expect(matches(Arg.like(loop(1)), loop(2, ada))).toBe(false);
  });

  test('being alike does not make a pair equal', () => {
    const [part, whole] = [{ a: 1 }, { a: 1, b: 2 }];
    const holding = (value: object) => ({ padding: times(40, () => ({})), value, map: new Map([[0, value]]) });
    expect(matches(Arg.like(holding(part)), holding(whole))).toBe(false);
  });
});

describe('promises', () => {
  const later = () => Promise.reject(new Error('late'));

  test.each<[string, () => unknown]>([
    ['a predicate', () => Arg.is(later)],
    ['a predicate that gives a thenable', () => Arg.is(() => ({ then() {} }))],
    ['an assertion', () => Arg.satisfies(later)],
    ['a custom matcher', () => Arg.matches({ matches: later as never })],
    ['a model', () => Arg.behavesLike(later, [1])],
    ['a negated predicate', () => Arg.not(Arg.is(later))],
    ['a nested predicate', () => ({ name: Arg.is(later) })],
    ["a predicate in a runner's matcher", () => expect.objectContaining({ name: Arg.is(later) })],
  ])('from %s are refused, and never taken for a verdict', (_, make) => {
    const sink = newSink();
    sink.take(isPositive);
    sink.take({ name: 'Ada' });
    const error = thrownBy(() => sink.didNotReceive().take(make()));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain('matching cannot wait');
  });

  test('an async function is refused before it meets a call', () => {
    expect(() => Arg.is(async () => true)).toThrow(UsageError);
    expect(() => Arg.satisfies(async () => {})).toThrow(UsageError);
  });

  test('any other truthy result is a yes', () => {
    expect(
      matches(
        Arg.is(() => ({ then: 1 })),
        1,
      ),
    ).toBe(true);
    expect(
      matches(
        Arg.is(() => newSink().take()),
        1,
      ),
    ).toBe(true);
  });
});

describe('bad input', () => {
  const loose = Arg as unknown as Record<string, (...operands: unknown[]) => unknown>;

  test.each<[string, unknown[], string]>([
    ['any', ['text'], 'takes a class or one of string, number'],
    ['any', [undefined], 'but got undefined'],
    ['any', [isPositive], 'but got [function isPositive]'],
    ['like', [7], 'takes an object, but got 7'],
    ['allOf', [], 'takes at least one matcher or value'],
    ['anyOf', [], 'takes at least one matcher or value'],
    ['satisfies', [true], 'takes a function, but got true'],
    ['matches', [isPositive], 'takes an object with a method matches'],
    ['matches', [null], 'takes an object with a method matches'],
    ['behavesLike', [1, [1]], 'takes a function'],
    ['behavesLike', [isPositive, []], 'takes at least one sample, but got []'],
    ['behavesLike', [isPositive], 'takes at least one sample'],
    ['do', [], 'takes a function'],
  ])('Arg.%s(%j) is refused', (name, operands, text) => {
    const error = thrownBy(() => loose[name]!(...operands));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain(text);
    expect(error.message).toContain(`Write it like this:\n  Arg.${name}(`);
  });

  test('Arg.any.not() would match nothing, and is refused', () => {
    expect(Arg.any.not).toThrow(UsageError);
  });
});

describe('other libraries', () => {
  test.each<[unknown, unknown, unknown]>([
    [expect.any(Number), 1, '1'],
    [expect.anything(), 1, null],
    [expect.stringMatching(/^a/), 'ab', 'ba'],
    [expect.closeTo(1), 1.001, 1.1],
    [expect.arrayContaining([1]), [2, 1], [2]],
    [expect.not.objectContaining({ a: 1 }), { a: 2 }, { a: 1 }],
    [expect.objectContaining({ a: Arg.is(isPositive) }), { a: 1, b: 0 }, { a: 0 }],
    [{ id: expect.any(Number) }, { id: 1 }, { id: '1' }],
    [Arg.not(expect.any(Number)), '1', 1],
    [{ $$typeof: Symbol.for('jest.asymmetricMatcher'), asymmetricMatch: isPositive }, 1, 0],
  ])("a runner's matcher works in our calls: %#", (matcher, accepted, rejected) => {
    expect([matches(matcher, accepted), matches(matcher, rejected)]).toEqual([true, false]);
  });

  test('ours work in toMatchObject and toHaveBeenCalledWith', () => {
    const spy = vi.fn();
    spy(1);
    expect(spy).toHaveBeenCalledWith(Arg.is(isPositive));
    expect(spy).not.toHaveBeenCalledWith(Arg.any('string'));
    expect({ a: 1, b: 2 }).toMatchObject({ a: Arg.anyOf(1, 2) });
  });

  test('ours survive the clone that a runner makes for its diff', () => {
    const matcher = Arg.like({ a: 1 }) as object;
    const clone = Object.create(Object.getPrototypeOf(matcher), Object.getOwnPropertyDescriptors(matcher));
    expect([clone.asymmetricMatch({ a: 1 }), clone.toAsymmetricMatcher()]).toEqual([true, 'Arg.like({ a: 1 })']);
  });

  test('ours print as they were written', () => {
    expect([String(Arg.any('string')), inspect(Arg.not(1))]).toEqual(["Arg.any('string')", 'Arg.not(1)']);
    expect(String(Arg.allOf(1, 2))).toBe('Arg.allOf(1, 2)');
  });

  const everything: object = new Proxy(() => true, { get: () => everything, has: () => true });
  test.each<[string, unknown]>([
    ['a mock that has every member', everything],
    ['a mock that answers every key with true', new Proxy({}, { get: () => true })],
    ['a mock that throws on every key', new Proxy({}, { get: fail })],
    ['vi.fn()', vi.fn(() => true)],
    ['an object with no brand', { asymmetricMatch: () => true }],
    ['a React element', { $$typeof: Symbol.for('react.element'), asymmetricMatch: () => true }],
  ])('%s is never taken for a matcher', (_, mock) => {
    const sink = newSink();
    sink.take(mock);
    sink.take(1);
    sink.received(1).take(mock);
    expect(differences(mock, 1)).toMatch(/^argument 1: expected .*, was 1$/);
  });

  test('a function substitute in Arg.is is a value, and no predicate', () => {
    const handler = Substitute.for<() => void>({ name: 'handler' });
    expect([matches(Arg.is<unknown>(handler), handler), matches(Arg.is<unknown>(handler), 1)]).toEqual([true, false]);
    expect(String(Arg.is<unknown>(handler))).toBe('Arg.is(<handler>)');
  });
});

describe('Arg.behavesLike gives each function the sample as it was', () => {
  const sorting = (direction: number) => (list: number[]) => list.sort((a, b) => (a - b) * direction);
  const promote = (user: { admin: boolean }) => Object.assign(user, { admin: true });
  const keep = (user: { admin: boolean }) => user;

  test('where both change it', () => {
    expect(matches(Arg.behavesLike(sorting(1), [[2, 1, 3]]), sorting(1))).toBe(true);
    expect(matches(Arg.behavesLike(sorting(1), [[2, 1, 3]]), sorting(-1))).toBe(false);
    const pop = (list: number[]) => list.pop();
    expect(matches(Arg.behavesLike(pop, [[1, 2]]), pop)).toBe(true);
  });

  test('where one changes it, and the other returns it', () => {
    expect(matches(Arg.behavesLike(promote, [{ admin: false }]), keep)).toBe(false);
    expect(matches(Arg.behavesLike(keep, [{ admin: false }]), promote)).toBe(false);
  });

  test('which is the very object while neither changes it', () => {
    const users = [{ admin: true }, { admin: false }];
    const isAdmin = Arg.behavesLike((user: { admin: boolean }) => user.admin, users);
    expect(matches(isAdmin, (user: unknown) => user === users[0])).toBe(true);
  });
});
