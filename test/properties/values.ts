import fc from 'fast-check';

export const SEEDED = { seed: 20_240_607, numRuns: 200 };

export class Box {
  constructor(readonly content: unknown) {}
}

class Secret {
  readonly #content: unknown;
  constructor(content: unknown) {
    this.#content = content;
  }
  reveal() {
    return this.#content;
  }
}

/** Makes a new value of the same content each time. */
export type Recipe = () => unknown;

const constant =
  (value: unknown): Recipe =>
  () =>
    value;

// Few leaves and keys, so that two random values are often equal or nearly so.
const simpleLeaf = fc.constantFrom<unknown>(0, -0, 1, NaN, '', 'a', '1', true, null, 1n);
const simpleKey = fc.constantFrom('a', 'b', '0', 'length');
const oddKey = fc.constantFrom<PropertyKey>(
  'a',
  'b',
  '__proto__',
  'constructor',
  'valueOf',
  'toString',
  Symbol.for('a'),
);

const listOf = (item: fc.Arbitrary<Recipe>, wrap = (items: unknown[]): unknown => items) =>
  fc.array(item, { maxLength: 3 }).map(
    (items): Recipe =>
      () =>
        wrap(items.map((make) => make())),
  );

const entriesOf = <Key>(
  key: fc.Arbitrary<() => Key>,
  item: fc.Arbitrary<Recipe>,
  wrap: (entries: [Key, unknown][]) => unknown,
) =>
  fc.array(fc.tuple(key, item), { maxLength: 3 }).map(
    (entries): Recipe =>
      () =>
        wrap(entries.map(([key, item]) => [key(), item()])),
  );

const keys = (key: fc.Arbitrary<PropertyKey>) => key.map((value) => () => value);

/** Acyclic and plain, with no `undefined` and no key that fast-deep-equal trips over. */
export const simpleData = fc.letrec<{ value: Recipe }>((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    simpleLeaf.map(constant),
    listOf(tie('value')),
    entriesOf(keys(simpleKey), tie('value'), Object.fromEntries),
  ),
})).value;

function recipes(leaf: fc.Arbitrary<Recipe>) {
  return fc.letrec<{ value: Recipe }>((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      listOf(tie('value')),
      listOf(tie('value'), (items) => new Set(items)),
      listOf(tie('value'), (items) => (items.push(items), items)),
      listOf(tie('value'), ([item]) => [item, item]),
      listOf(tie('value'), ([item]) => new Box(item)),
      listOf(tie('value'), ([cause]) => new Error('failure', { cause })),
      entriesOf(tie('value'), tie('value'), (entries) => new Map(entries)),
      entriesOf(keys(oddKey), tie('value'), Object.fromEntries),
      entriesOf(keys(oddKey), tie('value'), (entries) => Object.setPrototypeOf(Object.fromEntries(entries), null)),
    ),
  })).value;
}

const contentLeaf = fc.oneof(
  simpleLeaf.map(constant),
  fc.constant(constant(undefined)),
  fc.constantFrom(0, 1, NaN).chain((n) =>
    fc.constantFrom<Recipe>(
      () => new Date(n),
      () => new RegExp(`${n}`),
      () => Object(n),
      () => Float64Array.of(n),
      () => Buffer.from(`${n}`),
      () => new URLSearchParams({ n: `${n}` }),
    ),
  ),
);

/** Whatever is compared by content. */
export const content = recipes(contentLeaf);

const fail = () => {
  throw new Error('no access');
};

const awkwardLeaf = fc.oneof(
  contentLeaf,
  fc.string({ unit: 'binary' }).map(constant),
  fc.constantFrom<Recipe>(
    () => new Secret(1),
    () => new (class Box {})(),
    () => Symbol('a'),
    () => () => {},
    () => new WeakMap(),
    () => new Proxy({}, { ownKeys: fail }),
    () => Object.defineProperty({}, 'a', { enumerable: true, get: fail }),
    () => {
      const { proxy, revoke } = Proxy.revocable([], {});
      revoke();
      return proxy;
    },
  ),
);

/** The same, with what hides its state or cannot be read among it. */
export const anyValue = recipes(awkwardLeaf);
