// Random programs, as data. Each has a few calls that its steps share, so that its checks are often about calls it made.
import fc from 'fast-check';

type Made<Source> = Source extends fc.Arbitrary<infer Value> ? Value : never;

const oneOf = <const Choices extends unknown[]>(...choices: Choices) => fc.constantFrom<Choices[number]>(...choices);
const upTo = <Item>(maxLength: number, item: fc.Arbitrary<Item>, minLength = 0) =>
  fc.array(item, { minLength, maxLength, size: 'max' });
const record = <Parts extends Record<string, fc.Arbitrary<unknown>>>(parts: Parts) =>
  fc.record(parts, { noNullPrototype: true }) as fc.Arbitrary<{ [Key in keyof Parts]: Made<Parts[Key]> }>;

const bit = fc.nat(1);
/** The objects that steps pass and change. The third holds the first. */
const variable = oneOf('data', 'item', 'outer');
const newObject = record({ form: oneOf('plain', 'instance'), n: fc.oneof(bit, variable) });
const value = fc.oneof(bit, bit, variable, variable, newObject, oneOf(0, undefined));

/** How a stub or a check writes an argument. Some of these test whether the argument's field `n` is this `n`. */
const wording = record({
  style: fc.oneof(
    { weight: 3, arbitrary: oneOf('value', 'value', 'value', 'any') },
    { weight: 1, arbitrary: oneOf('omitted', 'all', 'not', 'same', 'isSame', 'anyItem') },
    { weight: 1, arbitrary: oneOf('copy', 'like', 'likeItem', 'reads', 'readsDeep') },
  ),
  n: bit,
});

const linkOf = (...members: string[]) => record({ member: oneOf(...members), args: upTo(2, value) });

/** `sub.status(1).open().send(2)`: who is called, one of the program's ways, and one of its ends. */
const path = record({
  // 0 and 1 are the program's two substitutes. The others are objects that its latest calls and reads gave.
  on: oneOf(0, 0, 0, 0, 0, 0, 0, 1, 2, 3, 4),
  way: fc.option(fc.nat(2), { freq: 2, nil: undefined }),
  end: fc.nat(2),
  /** Stops before the end. */
  isCut: oneOf(false, false, false, true),
  wordings: upTo(4, wording),
  /** Takes the place of all but the wordings: the path that the code under test called this many calls ago. */
  echo: oneOf(undefined, undefined, 1, 1, 2, 3),
});

const times = oneOf(undefined, undefined, undefined, 0, 0, 0, 1, 1, 1, 2, { atLeast: 2 }, { atMost: 1 });
const on = path.map(({ on }) => on);
const assignment = record({ on, value: fc.oneof(bit, variable), wording });
const line = fc.oneof({ weight: 5, arbitrary: path }, { weight: 1, arbitrary: assignment });
const form = oneOf('when', 'short');

const stepOf = <const Kind, Parts extends Record<string, fc.Arbitrary<unknown>>>(
  weight: number,
  kind: Kind,
  parts: Parts,
) => ({ weight, arbitrary: record({ kind: fc.constant(kind), ...parts }) });

const step = fc.oneof(
  // The code under test.
  stepOf(30, 'call', { path, through: oneOf('direct', 'direct', 'direct', 'call', 'apply', 'bind') }),
  stepOf(3, 'assign', { assignment }),
  stepOf(3, 'read', { on }),
  stepOf(8, 'change', { variable, n: bit }),
  // The test.
  stepOf(6, 'stub', { path, form, answers: upTo(3, fc.nat(999), 1), limit: oneOf(undefined, undefined, 1, 2) }),
  stepOf(4, 'stubWay', { path, form, answer: oneOf('itself', 'itself', 'first', 'second', 'real') }),
  stepOf(4, 'stubChain', { path, form }),
  stepOf(1, 'stubProperty', { on, form }),
  stepOf(2, 'action', { path }),
  stepOf(1, 'print', { on }),
  stepOf(2, 'clear', { on, part: oneOf('receivedCalls', 'everything', 'calls', 'stubs', 'actions') }),
  stepOf(26, 'received', { path, times }),
  stepOf(6, 'receivedAfterCall', { path, times }),
  stepOf(3, 'spied', { path }),
  stepOf(1, 'clearAllMocks', {}),
  stepOf(2, 'receivedWithAnyArgs', { path, times }),
  stepOf(3, 'assigned', { assignment, times }),
  stepOf(2, 'wasRead', { on, times }),
  stepOf(8, 'never', { path }),
  stepOf(5, 'inOrder', { lines: upTo(3, line, 1) }),
  stepOf(3, 'nothingElse', { on }),
);

const kind = oneOf('plain', 'plain', 'class', 'partial', 'forwarding');

function withEchoes(steps: Step[]): Step[] {
  const called: Path[] = [];
  const echoed = (path: Path): Path => ({ ...((path.echo && called.at(-path.echo)) || path), wordings: path.wordings });
  return steps.map((step) => {
    if (step.kind === 'call') called.push(step.path);
    else if ('path' in step) return { ...step, path: echoed(step.path) };
    else if ('lines' in step)
      return { ...step, lines: step.lines.map((line) => ('end' in line ? echoed(line) : line)) };
    return step;
  });
}

export const program = record({
  kinds: fc.tuple(kind, kind),
  doubts: oneOf('allow', 'fail'),
  hasSpies: oneOf(false, true),
  ways: upTo(3, upTo(2, linkOf('status', 'status', 'open', 'open', 'relay'), 1), 1),
  ends: upTo(3, linkOf('send', 'send', 'find'), 1),
  // With fewer kinds of step, those that are left meet each other more often.
  steps: fc
    .tuple(upTo(60, step), upTo(15, step))
    .map(([steps, unwanted]) =>
      steps.filter(
        ({ kind }) => kind === 'call' || kind === 'received' || unwanted.every((other) => other.kind !== kind),
      ),
    )
    .map(withEchoes),
});

export type Program = Made<typeof program>;
export type Step = Made<typeof step>;
export type Path = Made<typeof path>;
export type Assignment = Made<typeof assignment>;
export type Value = Made<typeof value>;
export type Wording = Made<typeof wording>;
export type Times = Made<typeof times>;
