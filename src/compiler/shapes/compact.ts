import type { MemberEntry, Shape, TypeShape } from '../../typed/shape-format.js';

/**
 * The same shape, without the entries that nothing refers to, and with one entry for all that behave alike. To TypeScript,
 * `Observable<A>` and `Observable<B>` are two types. A shape goes into the test's code, where its size slows each run.
 */
export function compacted(shape: Shape): Shape {
  // At first all entries are in one group. A group is split for as long as its entries refer to different groups.
  let groups = shape.map(() => 0);
  for (let count = 0, numbers = new Map<string, number>(); ; count = numbers.size) {
    const before = groups;
    numbers = new Map();
    groups = shape.map((type) => numberIn(numbers, JSON.stringify(withPositions(type, (it) => before[it] as number))));
    if (numbers.size === count) break;
  }

  const typesByGroup = new Map(shape.map((type, position) => [groups[position] as number, type]));
  const positions = new Map([[groups[0] as number, 0]]);
  const kept: TypeShape[] = [];
  for (const group of positions.keys()) {
    kept.push(withPositions(typesByGroup.get(group) as TypeShape, (it) => numberIn(positions, groups[it] as number)));
  }
  return kept;
}

/** The entries that this one refers to. */
export function positionsIn(type: TypeShape): number[] {
  const positions = new Map<number, number>();
  withPositions(type, (position) => numberIn(positions, position));
  return [...positions.keys()];
}

/** A copy in which each position of another entry has gone through `move`. Empty lists are left out. */
function withPositions(type: TypeShape, move: (position: number) => number): TypeShape {
  const one = (position: number | undefined): number | undefined =>
    position === undefined ? undefined : move(position);
  const each = (entries: readonly MemberEntry[] = []): MemberEntry[] | undefined =>
    entries.length > 0 ? entries.map(([key, position, ...rest]) => [key, move(position), ...rest]) : undefined;
  switch (type.kind) {
    case 'undefined':
    case 'null':
      return { ...type, or: one(type.or) };
    case 'promise':
      return { ...type, of: move(type.of) };
    case 'parameters':
      return { ...type, parameters: type.parameters.map(([name, position]) => [name, move(position)]) };
    case 'object':
    case 'tuple':
      return {
        ...type,
        methods: each(type.methods),
        symbolMethods: each(type.symbolMethods),
        properties: each(type.properties),
        call: one(type.call),
        awaited: one(type.awaited),
        stringIndex: one(type.stringIndex),
        numberIndex: one(type.numberIndex),
      };
    default:
      return type;
  }
}

/** The number that a key has, or else the next one. */
export function numberIn<Key>(numbers: Map<Key, number>, key: Key): number {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}
