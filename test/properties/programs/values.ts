// Arguments, and the ways to ask for one. Each way is given twice: for the library, and as a plain test for the model.
import { Arg } from 'tsubstitute';
import type { Value, Wording } from './generate.js';

export class Item {
  constructor(public n: unknown) {}
}

/** A value as it was at some moment. Every object here has one field, `n`. */
export interface Seen {
  readonly original: unknown;
  readonly n?: Seen;
}

/** A value with the source that would make it. */
export interface Written {
  readonly value: unknown;
  readonly source: string;
}

export interface Wanted extends Written {
  accepts(argument: Seen): boolean;
}

export const VARIABLES_SOURCE = 'const data = { n: 0 }, item = new Item(0), outer = new Item(data);';
export type Variables = ReturnType<typeof newVariables>;

export function newVariables() {
  const data: Item = { n: 0 };
  return { data, item: new Item(0), outer: new Item(data) };
}

export function see(original: unknown): Seen {
  return original instanceof Object ? { original, n: see((original as Item).n) } : { original };
}

/** The very same object always matches, changed or not. */
function areEqual(one: Seen, other: Seen): boolean {
  if (one.original === other.original) return true;
  const isOneClass = one.original instanceof Item === other.original instanceof Item;
  return one.n !== undefined && other.n !== undefined && isOneClass && areEqual(one.n, other.n);
}

const holding = ({ value, source }: Written, isInstance: boolean): Written =>
  isInstance
    ? { value: new Item(value), source: `new Item(${source})` }
    : { value: { n: value }, source: `{ n: ${source} }` };

function copyOf({ original, n }: Seen): Written {
  return n ? holding(copyOf(n), original instanceof Item) : { value: original, source: String(original) };
}

export function write(value: Value, variables: Variables): Written {
  if (typeof value === 'object') return holding(write(value.n, variables), value.form === 'instance');
  return { value: typeof value === 'string' ? variables[value] : value, source: String(value) };
}

export function want({ value, source }: Written, { style, n }: Wording): Wanted {
  const as = (source: string, value: unknown, accepts: Wanted['accepts']) => ({ source, value, accepts });
  const equals = (expected: Seen) => (argument: Seen) => areEqual(expected, argument);
  const isSame = ({ original }: Seen) => original === value;
  const isItem = ({ original }: Seen) => original instanceof Item;
  const hasN = (argument?: Seen) => argument?.n?.original === n;
  const now = see(value);
  const copy = copyOf(now);

  switch (style) {
    case 'value':
      return as(source, value, equals(now));
    case 'copy':
      return as(copy.source, copy.value, equals(see(copy.value)));
    case 'not':
      return as(`Arg.not(${source})`, Arg.not(value), (argument) => !areEqual(now, argument));
    case 'same':
      return as(`Arg.same(${source})`, Arg.same(value), isSame);
    case 'isSame':
      return as(
        `Arg.is((x) => x === ${source})`,
        Arg.is((x) => x === value),
        isSame,
      );
    case 'anyItem':
      return as('Arg.any(Item)', Arg.any(Item), isItem);
    case 'like':
      return as(`Arg.like({ n: ${n} })`, Arg.like({ n }), hasN);
    case 'likeItem':
      return as(`Arg.like(Item, { n: ${n} })`, Arg.like(Item, { n }), (argument) => isItem(argument) && hasN(argument));
    case 'reads':
      return as(
        `Arg.is((x) => x.n === ${n})`,
        Arg.is((x: Item) => x.n === n),
        hasN,
      );
    case 'readsDeep':
      return as(
        `Arg.is((x) => x.n.n === ${n})`,
        Arg.is((x: { n: Item }) => x.n.n === n),
        (argument) => hasN(argument.n),
      );
    default:
      return as('Arg.any()', Arg.any(), () => true);
  }
}
