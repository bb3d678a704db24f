// How much work matching does, counted in questions to a witness and never timed.
import { Arg, Substitute, when } from 'tsubstitute';
import { beforeEach, describe, expect, test } from 'vitest';
import { nested, newSink, times, type Sink } from './comparing.js';

let comparisons = 0;
beforeEach(() => void (comparisons = 0));

/** Equals any other of its class, and counts how often it is asked. */
class Witness {
  readonly #agrees = true;
  equals() {
    comparisons++;
    return this.#agrees;
  }
}
class Box {
  constructor(readonly content: unknown) {}
}

const COUNT = 30;
const identities = times(COUNT, () => ({ callback: () => {}, substitute: newSink() }));
const filler = 'a'.repeat(2_000);

test.each<[string, (n: number) => unknown]>([
  ['integers', (n) => n],
  ['fractions', (n) => n / 100],
  ['strings', (n) => `text ${n}`],
  ['the starts of long strings', (n) => `${100 + n}${filler}`],
  ['the ends of long strings', (n) => `${filler}${100 + n}`],
  ['values of objects', (n) => ({ a: { b: [n] }, c: 0 })],
  ['keys of objects', (n) => ({ [`key${n}`]: 0 })],
  ['positions in arrays', (n) => times(COUNT, (index) => index === n)],
  ['lengths of long arrays', (n) => new Array(2_000 + n)],
  ['instances', (n) => new Box(n)],
  ['dates', (n) => new Date(n)],
  ['boxed primitives', (n) => Object(n)],
  ['regular expressions', (n) => new RegExp(`${n}`)],
  ['URLs', (n) => new URL(`https://example.com/${n}`)],
  ['search parameters', (n) => new URLSearchParams({ page: `${n}` })],
  ['errors', (n) => new Error(`${n}`)],
  ['buffers', (n) => Buffer.from(`${filler}${100 + n}`)],
  ['maps', (n) => new Map([[0, { n }]])],
  ['sets', (n) => new Set([[n], 'other'])],
  ['sizes of large sets', (n) => new Set(times(1_001 + n, (index) => index))],
  ['cycles', (n) => ((value) => (value.self = value))({ n, self: {} })],
  ['functions', (n) => identities[n]!.callback],
  ['substitutes', (n) => identities[n]!.substitute],
])('among many stubs that differ in %s, only the right one is tried', (_, make) => {
  const sink = newSink();
  for (let n = 0; n < COUNT; n++) when(sink).take(new Witness(), make(n)).returns(n);

  expect(sink.take(new Witness(), make(3))).toBe(3);
  expect(comparisons).toBe(1);
});

test('so it is where they differ in their first argument', () => {
  const sink = newSink();
  for (let n = 0; n < COUNT; n++) when(sink).take([new Witness(), n]).returns(n);

  expect(sink.take([new Witness(), 3])).toBe(3);
  expect(comparisons).toBe(1);
});

test('among many stubs, an undefined at the end is as good as omitted, and one before it is not', () => {
  const sink = newSink();
  for (let n = 0; n < COUNT; n++)
    when(sink)
      .take(new Witness(), ...times(n, () => undefined), 'last')
      .returns(n);

  expect(sink.take(new Witness(), undefined, 'last', undefined)).toBe(1);
  expect(comparisons).toBe(1);
});

test.each<[string, (items: unknown[]) => unknown]>([
  ['objects', (items) => ({ ...items })],
  ['Sets', (items) => new Set(items)],
])('among many stubs, a call looks at little of a large argument made of %s', (_, holding) => {
  const sink = Substitute.for<Sink>({ snapshotArguments: false });
  for (let n = 0; n < COUNT; n++) when(sink).take(n).returns(n);
  let looks = 0;
  const leaf = () => new Proxy({}, { ownKeys: () => (looks++, []) });
  const large = holding(times(40, () => holding(times(40, leaf))));

  // Inside instances, where it is not searched for matchers.
  sink.take(nested(3, large, (content) => new Box(content)));
  expect(looks).toBeLessThan(1_000);
});

test('a class is studied once, however many of its instances are met', () => {
  let studies = 0;
  const prototype = new Proxy({}, { ownKeys: () => (studies++, []) });
  const sink = newSink();
  for (let n = 0; n < COUNT; n++) sink.take(Object.create(prototype));
  expect(studies).toBe(1);
});

test('the members of two Sets are paired in one pass, whatever their order', () => {
  const sink = newSink();
  const members = () => times(200, (id) => [new Witness(), id]);
  sink.take(new Set(members().reverse()));

  sink.received().take(new Set(members()));
  expect(comparisons).toBe(200);
});

test('a Set of 20,000 equal members and one that differs gets a verdict', () => {
  const sink = newSink();
  const alike = (count: number) => times(count, () => [new Witness(), 'alike']);
  sink.take(new Set([...alike(19_999), [new Witness(), 'other']]));

  sink.didNotReceive().take(new Set(alike(20_000)));
  expect(comparisons).toBeLessThan(100_000);
});

test('a pair that is met again is not compared again', () => {
  const sink = newSink();
  const fanOut = () => nested(16, new Witness(), (next) => [next, next]);
  sink.take(fanOut());

  sink.received().take(fanOut());
  expect(comparisons).toBeLessThan(32);
});

test('nor when a choice has failed in between', () => {
  const sink = newSink();
  const fanOut = (between: unknown) => nested(12, new Witness(), (next) => [next, between, next]);
  sink.take(fanOut(1));

  sink.received().take(fanOut(Arg.anyOf(0, 1)));
  expect(comparisons).toBeLessThan(32);
});

test('nor is one that was found different', () => {
  const sink = newSink();
  const [wanted, found] = [1, 2].map((n) => new Box([new Witness(), n]));
  sink.take(found);

  sink.didNotReceive().take(Arg.anyOf(wanted, ...times(200, () => wanted)));
  expect(comparisons).toBeLessThan(32);
});

test.each<[string, (n: number) => unknown, ((value: never) => unknown)?]>([
  ['an object', (n) => ({ n, rest: new Witness() })],
  ['arrays of two lengths', (n) => times(n, () => new Witness())],
  ['a Map', (n) => new Map<number, unknown>().set(0, n).set(1, new Witness())],
  ['Maps of two sizes', (n) => new Map(times(n, (key) => [key, new Witness()]))],
  ['Sets of two sizes', (n) => new Set(times(n, () => new Witness()))],
  ['a Set', (n) => new Set([[n], [0, new Witness()]])],
  ['Arg.like', (n) => ({ n, rest: new Witness() }), (partial) => Arg.like(partial)],
  ['Arg.allOf', () => new Witness(), (witness) => Arg.allOf<unknown>(0, witness)],
])('a verdict on %s stops at the first difference', (_, make, matching = (value) => value) => {
  const sink = newSink();
  sink.take(make(1));

  sink.didNotReceive().take(matching(make(2) as never));
  expect(comparisons).toBe(0);
});

test('a verdict on arguments that act stops there too', () => {
  const sink = newSink();
  sink.take(
    2,
    new Witness(),
    Arg.do(() => {}),
  );

  sink.take(1, new Witness(), 0);
  expect(comparisons).toBe(0);
});

describe('recording a call', () => {
  /** How often one call asks a Proxy of `target` for its keys. */
  function looksAt(target: object, argumentsWith: (watched: object) => unknown[]) {
    let looks = 0;
    newSink().take(...argumentsWith(new Proxy(target, { ownKeys: () => (looks++, Reflect.ownKeys(target)) })));
    return looks;
  }

  test.each<[string, unknown]>([
    ['primitives', [1, 'a', true, null, 1n]],
    ['objects and arrays', { a: { b: [{}, []] }, c: 1 }],
    ['1,000 values', times(999, String)],
    ['32 levels', nested(32, 1)],
  ])('simple data with %s takes less looking than data that has to be copied', (_, data) => {
    const looksBeside = (last: unknown) => looksAt({ id: 1 }, (watched) => [watched, data, last]);
    expect(looksBeside(0)).toBeLessThan(looksBeside(new Date(0)));
  });

  test.each([{}, []])('a cycle through %o is not followed for long', (link) => {
    let looks = 0;
    const watched = new Proxy(link, { getPrototypeOf: () => (looks++, Reflect.getPrototypeOf(link)) });
    newSink().take(Object.assign(link, [watched]));
    expect(looks).toBeLessThan(100);
  });
});
