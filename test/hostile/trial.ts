// Runs in a process of its own: puts one hostile value through the library, and prints what came of it.
import { inspect, types } from 'node:util';
import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { counters, HOSTILE_VALUES, type Outcome } from './values.js';

interface Sink {
  value: unknown;
  take(...values: unknown[]): unknown;
  give(): unknown;
}

const texts: string[] = [];
let longestDiff = 0;

function outcomeOf(check: () => unknown): Outcome {
  try {
    check();
    return 'match';
  } catch (error) {
    if (!(error instanceof CheckError) && !(error instanceof UsageError)) throw error;
    texts.push(error.message);
    const { expected, actual } = error as CheckError;
    const diff = inspect([expected, actual], {
      depth: null,
      maxArrayLength: null,
      maxStringLength: null,
      getters: true,
    });
    longestDiff = Math.max(longestDiff, diff.length);
    return error instanceof CheckError ? 'mismatch' : 'refusal';
  }
}

function checked(expected: unknown, actual: unknown) {
  const sink = Substitute.for<Sink>();
  sink.take(actual);
  return outcomeOf(() => sink.received(1).take(expected));
}

function stubbed(expected: unknown, actual: unknown) {
  const sink = Substitute.for<Sink>({ strict: true });
  for (let count = 0; count < 10; count++) when(sink).take('other', count).returns(0);
  when(sink).take(expected).returns(1);
  return outcomeOf(() => sink.take(actual));
}

/** Whether the value comes back untouched as a result, an error, a property and a captured argument. */
function comesBack(value: unknown) {
  const sink = Substitute.for<Sink>();
  const captor = Arg.capture<unknown>();
  // `throws` calls a function for its error, so a value that is one has to come from another.
  when(sink)
    .give()
    .returns(value)
    .throws(typeof value === 'function' ? () => value : value);
  when(sink)
    .take(captor)
    .returnsFrom((argument) => argument);
  sink.value = value;

  const results = [sink.give(), sink.take(value), sink.value, captor.value];
  try {
    sink.give();
  } catch (error) {
    results.push(error);
  }
  texts.push(Substitute.explain(sink));
  return results.map((result) => result === value);
}

/** Each failure that has to print the value, and has nothing to hold it against. */
function describes(value: unknown, other: unknown) {
  const sink = Substitute.for<Sink>();
  texts.push(String(sink.take(value)), String(Arg.not(value)));
  sink.take(other);
  return [
    () => sink.received().take(0),
    () =>
      sink.received().take(
        Arg.is(() => {
          throw value;
        }),
      ),
    () =>
      sink.received().take(
        Arg.satisfies(() => {
          throw value;
        }),
      ),
    () => sink.received().take(Arg.is((argument: { missing: unknown }) => argument.missing === 0)),
    () => sink.received().take(Arg.like({ missing: 0 })),
    () => sink.received().give(),
    () => sink.didNotReceive().take(Arg.any()),
    () => Received.inOrder(() => sink.take(Arg.any())),
    () => Received.nothingElse(sink),
  ].map(outcomeOf);
}

const prototypes = () =>
  [Object, Array, Function, Map, Error].map(({ prototype }) => Reflect.ownKeys(prototype).map(String)).join();

async function trialOf(name: string) {
  const before = prototypes();
  // In boxes, since awaiting a value reads its `then`.
  const make = async (n: number) => {
    const made = HOSTILE_VALUES[name]!.make(n);
    return [types.isPromise(made) ? await made : made];
  };
  const [[value], [twin], [other]] = [await make(1), await make(1), await make(2)];

  const results = comesBack(value);
  const failures = describes(value, other);
  const gettersRun = counters.getters;
  const against = (actual: unknown) => [checked(value, actual), stubbed({ value }, { value: actual })];
  return {
    results,
    failures,
    gettersRun,
    itself: against(value),
    twins: against(twin),
    others: against(other),
    strangers: [checked(value, {}), checked({}, value)],
    polluted: prototypes() !== before,
    longestDiff,
    texts,
  };
}

export type Trial = Awaited<ReturnType<typeof trialOf>>;

process.stdout.write(JSON.stringify(await trialOf(process.argv[2]!)));
