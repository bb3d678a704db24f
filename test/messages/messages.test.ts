import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { failureFor, nested, newSink, thrownBy, times, type Sink } from '../matching/comparing.js';

const messageOf = (work: () => unknown) => thrownBy(work).message;

function sinkThatTook(...values: unknown[]) {
  const sink = newSink();
  for (const value of values) sink.take(value);
  return sink;
}

describe('a wrong count', () => {
  test('names the one nested difference', () => {
    const users = Substitute.for<{ save(user: object): void }>({ name: 'users' });
    users.save({ id: 7, name: 'Ada', address: { city: 'Bergen' } });
    expect(messageOf(() => users.received(1).save({ id: 7, name: 'Ada', address: { city: 'Oslo' } })))
      .toMatchInlineSnapshot(`
      "Expected exactly 1 call matching
        users.save({ id: 7, name: 'Ada', address: { city: 'Oslo' } })
      but received none.

      Nearest calls, with the arguments that differ between stars:
        users.save(*{ id: 7, name: 'Ada', address: { city: 'Bergen' } }*)
          argument 1, address.city: expected 'Oslo', was 'Bergen'"
    `);
  });

  test('lists the nearest call first, and folds repeats', () => {
    const sink = newSink();
    sink.take('b', 9);
    sink.take('a', { id: 2 });
    sink.take('b', 9);
    sink.take('a');
    sink.take('a', { id: 1 }, true);
    expect(messageOf(() => sink.received().take('a', { id: 1 }))).toMatchInlineSnapshot(`
      "Expected at least 1 call matching
        sink.take('a', { id: 1 })
      but received none.

      Nearest calls, with the arguments that differ between stars:
        sink.take('a', *{ id: 2 }*)
          argument 2, id: expected 1, was 2
        sink.take('a', *nothing*)
          argument 2: expected { id: 1 }, was missing
        sink.take('a', { id: 1 }, *true*)
          argument 3: expected nothing, was true
        sink.take(*'b'*, *9*)  (2 times)
          argument 1: expected 'a', was 'b'
          argument 2: expected { id: 1 }, was 9"
    `);
  });

  test('with too many calls, lists those that matched', () => {
    const sink = sinkThatTook(1, 'a', 2, 1);
    expect(messageOf(() => sink.didNotReceive().take(Arg.any('number')))).toMatchInlineSnapshot(`
      "Expected no call matching
        sink.take(Arg.any('number'))
      but received 3.

      Matching calls:
        sink.take(1)  (2 times)
        sink.take(2)"
    `);
  });

  test('with too few, lists those that matched and those that came near', () => {
    const sink = sinkThatTook(1, 2);
    expect(messageOf(() => sink.received(2).take(1))).toMatchInlineSnapshot(`
      "Expected exactly 2 calls matching
        sink.take(1)
      but received 1.

      Matching calls:
        sink.take(1)

      Nearest calls, with the arguments that differ between stars:
        sink.take(*2*)
          argument 1: expected 1, was 2"
    `);
  });

  test("with no call to the member, lists the substitute's other calls", () => {
    const sink = newSink();
    expect(messageOf(() => sink.receivedWithAnyArgs().take())).toMatchInlineSnapshot(`
      "Expected at least 1 call matching
        sink.take(Arg.all())
      but received none.

      sink received no calls at all."
    `);
    sink.other(1);
    expect(messageOf(() => sink.received().take(1))).toMatchInlineSnapshot(`
      "Expected at least 1 call matching
        sink.take(1)
      but received none.

      Other calls to sink:
        sink.other(1)"
    `);
  });

  test.each([
    [{ atLeast: 3 }, 'at least 3 calls'],
    [{ atMost: 1 }, 'at most 1 call'],
    [{ atLeast: 3, atMost: 1_000 }, '3 to 1,000 calls'],
  ])('words the range %j', (range, words) => {
    expect(messageOf(() => sinkThatTook(1, 1).received(range).take(1))).toContain(`Expected ${words} matching`);
  });

  test('words assignments, reads, functions and chains', () => {
    const dial = Substitute.for<{ mode: string; part(id: number): { (turns: number): void } }>({ name: 'dial' });
    dial.mode = 'rad';
    dial.part(7)(1);
    expect(messageOf(() => (dial.received().mode = 'deg'))).toMatchInlineSnapshot(`
      "Expected at least 1 assignment matching
        dial.mode = 'deg'
      but received none.

      Nearest assignments, with the arguments that differ between stars:
        dial.mode = *'rad'*
          the value: expected 'deg', was 'rad'"
    `);
    expect(messageOf(() => Received.read(dial, 'mode'))).toMatchInlineSnapshot(`
      "Expected at least 1 read of
        dial.mode
      but received none."
    `);
    expect(messageOf(() => Received.by(dial.part(7))(2))).toMatchInlineSnapshot(`
      "Expected at least 1 call matching
        dial.part(7)(2)
      but received none.

      Nearest calls, with the arguments that differ between stars:
        dial.part(7)(*1*)
          argument 1: expected 2, was 1"
    `);
  });

  test('says which arguments changed after the call', () => {
    const sink = newSink();
    const [list, user] = [[1], { id: 1 }];
    sink.take(list, 0, user);
    list.pop();
    expect(messageOf(() => sink.received().take([], 0, user))).toMatchInlineSnapshot(`
      "Expected at least 1 call matching
        sink.take([], 0, { id: 1 })
      but received none.

      Nearest calls, with the arguments that differ between stars:
        sink.take(*[1]*, 0, { id: 1 })
          argument 1, length: expected 0, was 1
          argument 1, [0]: expected nothing, was 1
          argument 1 changed after the call; it is shown as it was then"
    `);
    user.id++;
    expect(messageOf(() => sink.didNotReceive().take(Arg.all()))).toMatchInlineSnapshot(`
      "Expected no call matching
        sink.take(Arg.all())
      but received 1.

      Matching calls:
        sink.take([1], 0, { id: 1 })
          argument 1 and argument 3 changed after the call; they are shown as they were then"
    `);
  });

  test('says so when a predicate does not answer the same way twice', () => {
    let asked = 0;
    expect(
      failureFor(
        Arg.is(() => asked++ > 0),
        1,
      ).message,
    ).toContain('Does a predicate answer differently each time?');
  });

  test('shows where each call came from, with callSites', () => {
    const sink = Substitute.for<Sink>({ callSites: true });
    sink.take(1);
    expect(messageOf(() => sink.received().take(2))).toMatch(/take\(\*1\*\) {2}at .*messages\.test\.ts:\d+\n/);
  });
});

describe('a wrong order', () => {
  const inOrder = (sink: Sink, ...values: unknown[]) =>
    messageOf(() => Received.inOrder(() => values.forEach((value) => sink.take(value))));

  test('shows both orders, and marks where they part', () => {
    expect(inOrder(sinkThatTook('open', 'close', 'run'), 'open', 'run', 'close')).toMatchInlineSnapshot(`
      "Expected these calls in this order
        1. sink.take('open')
      > 2. sink.take('run')
        3. sink.take('close')
      but the matching calls came in this order
        1. sink.take('open')
      > 2. sink.take('close')
        3. sink.take('run')

      They part at call 2: expected sink.take('run'), was sink.take('close')."
    `);
  });

  test('names a call too many', () => {
    expect(inOrder(sinkThatTook('open', 'open'), 'open')).toMatchInlineSnapshot(`
      "Expected these calls in this order
        1. sink.take('open')
      but the matching calls came in this order
        1. sink.take('open')
      > 2. sink.take('open')

      They part at call 2: sink.take('open') is one matching call too many."
    `);
  });

  test('lists the near misses of a call that never came', () => {
    expect(inOrder(sinkThatTook('open', 'clone'), 'open', 'close')).toMatchInlineSnapshot(`
      "Expected these calls in this order
        1. sink.take('open')
      > 2. sink.take('close')
      but the matching calls came in this order
        1. sink.take('open')

      They part at call 2: expected sink.take('close'), but no more matching calls came.

      Near misses for call 2, with the arguments that differ between stars:
        sink.take(*'clone'*)
          argument 1: expected 'close', was 'clone'"
    `);
    expect(inOrder(newSink(), 'open')).toMatchInlineSnapshot(`
      "Expected these calls in this order
      > 1. sink.take('open')
      but received none of them."
    `);
  });

  test('shows the part of a long order that matters', () => {
    const steps = times(40, (index) => index);
    expect(inOrder(sinkThatTook(...steps.filter((step) => step !== 20)), ...steps)).toMatchInlineSnapshot(`
      "Expected these calls in this order
        (16 earlier calls)
        17. sink.take(16)
        18. sink.take(17)
        19. sink.take(18)
        20. sink.take(19)
      > 21. sink.take(20)
        22. sink.take(21)
        23. sink.take(22)
        24. sink.take(23)
        25. sink.take(24)
        26. sink.take(25)
        and 14 more calls
      but the matching calls came in this order
        (16 earlier calls)
        17. sink.take(16)
        18. sink.take(17)
        19. sink.take(18)
        20. sink.take(19)
      > 21. sink.take(21)
        22. sink.take(22)
        23. sink.take(23)
        24. sink.take(24)
        25. sink.take(25)
        26. sink.take(26)
        and 13 more calls

      They part at call 21: expected sink.take(20), was sink.take(21)."
    `);
  });
});

describe('other failures', () => {
  test('calls that no check matched', () => {
    const sink = sinkThatTook(1, 2, 2);
    sink.received().take(1);
    expect(messageOf(() => Received.nothingElse(sink))).toMatchInlineSnapshot(`
      "Expected nothing beyond the calls that were checked, but received 2 more calls.

      Calls that no passing check matched:
        sink.take(2)  (2 times)"
    `);
  });

  test('an empty captor', () => {
    expect(messageOf(() => Arg.capture<number>().value)).toMatchInlineSnapshot(`
      "Expected the captor to hold a value, but it captured nothing.

      A captor takes an argument only from a call whose other arguments all match.
      Put it in a stub before the act, sub.send(captor), or in a check after it, sub.received().send(captor)."
    `);
  });

  test('a strict substitute', () => {
    const sink = Substitute.for<Sink & { mode: string }>({ name: 'sink', strict: true });
    when(sink).take('a', 1).returns(1);
    when(sink).take('b', 3).returns(2);
    expect(messageOf(() => sink.take('a', 2))).toMatchInlineSnapshot(`
      "A strict substitute has no stub for
        sink.take('a', 2)
      To allow it: when(sink).take('a', 2).returns(…)

      Nearest stubs, with the arguments that differ between stars:
        sink.take('a', *1*)
          argument 2: expected 1, was 2
        sink.take(*'b'*, *3*)
          argument 1: expected 'b', was 'a'
          argument 2: expected 3, was 2"
    `);
    expect(messageOf(() => `${sink.mode}`)).toMatchInlineSnapshot(`
      "A strict substitute has no value for
        sink.mode
      To give it one: when(sink).mode.returns(…)"
    `);
  });

  test('misuse of matchers', () => {
    expect(messageOf(() => Arg.is(async () => true))).toMatchInlineSnapshot(`
      "Arg.is(async () => true) got a promise, and matching cannot wait for one.
      Make the function synchronous, or capture the argument and await your assertion on it:
        const argument = Arg.capture();
        sub.received().save(argument);
        await verify(argument.value);"
    `);
    expect(messageOf(() => newSink().take(Arg.all(), 1))).toMatchInlineSnapshot(`
      "Arg.all() stands for all the remaining arguments, so it can only be the last one:
        sub.log('error', Arg.all())
      For a single value, use Arg.any()."
    `);
    expect(messageOf(() => sinkThatTook(nested(1_001, 1)).received().take(nested(1_001, 1)))).toMatchInlineSnapshot(`
      "Arguments are compared to a depth of 1,000 levels, and these are nested deeper.
      Match the very object with Arg.same(value), or a part of it with Arg.like({ … }) or Arg.is(predicate)."
    `);
  });
});

describe('size', () => {
  test('at most 10 calls are listed, and the rest are counted', () => {
    const sink = sinkThatTook(...times(1_500, (id) => ({ id, kind: id === 900 ? 'a' : 'b' })));
    const listed = (message: string) =>
      message
        .split('\n')
        .slice(3)
        .filter((line) => line.startsWith('  sink.'));

    const none = messageOf(() => sink.received().take({ id: -1, kind: 'a' }));
    expect(listed(none)).toHaveLength(10);
    expect(listed(none)[0]).toContain('id: 900');
    expect(none).toMatch(/and 1,490 more calls$/);
    expect(listed(messageOf(() => sink.didNotReceive().take(Arg.any())))).toHaveLength(10);
    expect(listed(messageOf(() => sink.received().other()))).toHaveLength(10);
    expect(
      listed(messageOf(() => sink.received(99).take({ id: Arg.is((id: number) => id < 50), kind: 'b' }))),
    ).toHaveLength(10);
  });

  test('long messages stay under 10,000 characters, and still count what they leave out', () => {
    const bulky = (seed: number) =>
      Object.fromEntries(times(50, (n) => [`${'key'.repeat(30)}${n}`, `${seed}`.padEnd(200, '\0')]));
    const sink = sinkThatTook(...times(30, bulky));
    const strict = Substitute.for<Sink>({ strict: true });
    for (const stub of times(30, bulky)) when(strict).take(stub).returns(1);

    for (const failing of [
      () => sink.received().take(bulky(-1)),
      () => sink.received(9).take(Arg.anyOf(bulky(0), ...times(5, bulky))),
      () => sink.didNotReceive().take(Arg.any()),
      () => Received.inOrder(() => times(20, (seed) => sink.take(bulky(seed === 10 ? -1 : seed)))),
      () => strict.take(bulky(-1)),
    ]) {
      const message = messageOf(failing);
      expect(message.length).toBeLessThan(10_000);
      expect(message).toMatch(/and \d+ more (call|stub)s$/);
    }
  });
});

describe('building a message', () => {
  test('runs no getter, and shows what the verdict read', () => {
    const sink = newSink();
    const [read, unread] = [vi.fn(() => 2), vi.fn()];
    const getters = { a: { enumerable: true, get: read }, b: { enumerable: true, get: unread } };
    sink.take(Object.defineProperties({}, getters));

    expect(messageOf(() => sink.received().take({ a: 1, b: Arg.not(1) }))).toContain(
      'argument 1, a: expected 1, was 2',
    );
    expect(messageOf(() => sink.received().take(Arg.like({ a: 1 })))).toContain('argument 1, a: expected 1, was 2');
    expect(messageOf(() => sink.received().take(0))).toContain('was { a: [getter], b: [getter] }');
    expect(read).toHaveBeenCalledTimes(2);
    expect(unread).not.toHaveBeenCalled();
  });

  test("runs no getter in a choice that the verdict never tried, nor an error's", () => {
    const get = vi.fn();
    const error = Object.defineProperty(new Error(), 'message', { get });
    failureFor(
      [0, Arg.anyOf({ a: 1 }), new Error('a')],
      [1, Object.defineProperty({}, 'a', { enumerable: true, get }), error],
    );
    expect(get).not.toHaveBeenCalled();
  });

  test('happens only on failure', () => {
    const [describe, matches] = [vi.fn(), vi.fn((value: unknown) => value === 1)];
    sinkThatTook(1, 2)
      .received(1)
      .take(Arg.matches({ matches, describe, describeNonMatch: describe }));
    expect(describe).not.toHaveBeenCalled();
    expect(matches).toHaveBeenCalledTimes(2);
  });

  test('records no call that a predicate makes', () => {
    const inner = newSink();
    failureFor(
      Arg.is((value: Sink) => value.take() === 1),
      inner,
    );
    expect(inner.receivedCalls()).toEqual([]);

    const strict = Substitute.for<Sink>({ strict: true });
    when(strict)
      .take(Arg.is((value: Sink) => Object.is(value.other(), 1)))
      .returns(1);
    expect(() => strict.take(inner)).toThrow(CheckError);
    expect(inner.receivedCalls()).toEqual([]);
  });
});

describe('the error', () => {
  const strict = Substitute.for<Sink>({ strict: true });
  const invoking = newSink();
  invoking.take(Arg.invoke());

  test.each<[string, typeof CheckError, () => unknown]>([
    ['a count', CheckError, () => newSink().received().take()],
    ['an order', CheckError, () => Received.inOrder(() => newSink().take())],
    ['nothingElse', CheckError, () => Received.nothingElse(sinkThatTook(1))],
    ['a read', CheckError, () => Received.read(newSink(), 'take')],
    ['a strict call', CheckError, () => strict.take()],
    ['a captor', CheckError, () => Arg.capture<number>().value],
    ['a bad count', UsageError, () => newSink().received(-1)],
    ['a bad matcher', UsageError, () => Arg.like(7 as never)],
    ['a misplaced Arg.all', UsageError, () => newSink().take(Arg.all(), 1)],
    ['nothing to invoke', UsageError, () => invoking.take(1)],
  ])("of %s is of its family, and starts at the user's line", (_, family, failing) => {
    const error = thrownBy(failing);
    expect([error instanceof family, error instanceof Error, error.name]).toEqual([true, true, family.name]);
    expect(error instanceof CheckError).not.toBe(error instanceof UsageError);
    expect(error.stack!.split('\n').find((line) => /^\s+at /.test(line))).toContain('messages.test.ts');
  });
});

describe('expected and actual, for the diff of a runner', () => {
  const sidesOf = ({ expected, actual }: CheckError) => [expected, actual];

  test('are the lists of arguments', () => {
    const sides = (n: number) => ({ list: [n, undefined], at: new Date(n), map: new Map([[n, new Set([n])]]) });
    expect(sidesOf(failureFor(sides(1), sides(2)))).toStrictEqual([[sides(1)], [sides(2)]]);
  });

  test('show a matcher that was content as what it matched', () => {
    const sink = newSink();
    sink.take({ id: 7, name: 'Ada' }, 1, 2);
    const error = thrownBy(() => sink.received().take({ id: Arg.any(), name: Arg.any('number') }, Arg.all()));
    expect(sidesOf(error)).toEqual([
      [{ id: 7, name: "Arg.any('number')" }, 1, 2],
      [{ id: 7, name: 'Ada' }, 1, 2],
    ]);
  });

  test('are absent where no one call is nearest', () => {
    expect(thrownBy(() => sinkThatTook(1, 2).received().take(3))).not.toHaveProperty('expected');
    expect(thrownBy(() => newSink().received().take(3))).not.toHaveProperty('expected');
    expect(sidesOf(thrownBy(() => sinkThatTook(1, [2]).received().take([3])))).toEqual([[[3]], [[2]]]);
  });

  test('hold nothing that runs code', () => {
    class User {
      readonly sink = newSink();
      readonly run = () => {};
    }
    const [user] = failureFor(0, new User()).actual as [object];
    expect([user.constructor.name, { ...user }]).toEqual(['User', { sink: '<sink>', run: '[function run]' }]);
  });

  test('are the places that differ, where the arguments are too large', () => {
    const large = (last: string) => ({ rows: times(5_000, (id) => (id < 4_999 ? 'row' : last)) });
    expect(sidesOf(failureFor(large('a'), large('b')))).toEqual([
      { 'argument 1, rows[4999]': "'a'" },
      { 'argument 1, rows[4999]': "'b'" },
    ]);
  });

  test('leave out the bulk in which nothing differs', () => {
    const large = (id: number) => ({ id, rows: times(5_000, () => 0), text: 'a'.repeat(1e6) });
    const sides = sidesOf(failureFor(large(1), large(2)));
    expect(sides).toMatchObject([[{ id: 1 }], [{ id: 2 }]]);
    expect(JSON.stringify(sides).length).toBeLessThan(20_000);
  });
});
