import { Arg, CheckError, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

interface Counter {
  next(name?: string): number;
  load(): Promise<number>;
  run(work: () => number): number;
  mode: string;
}

const newCounter = (options = {}) => Substitute.for<Counter>({ name: 'counter', fallback: () => 0, ...options });
const answers = (counter: Counter, count: number) => Array.from({ length: count }, () => counter.next());

describe('once and times', () => {
  test('answer before standing stubs, oldest first, and then the standing one answers again', () => {
    const counter = newCounter();
    when(counter).next().returns(1).once();
    when(counter).next().returns(9);
    when(counter).next().returns(2).times(2);

    expect(answers(counter, 5)).toEqual([1, 2, 2, 9, 9]);
  });

  test('keep a stub used, when they are added after it has answered', () => {
    const counter = newCounter();
    const answering = when(counter).next().returns(1);
    expect(Substitute.explain(counter)).toContain('Stubs never used');

    counter.next();
    answering.once();

    expect(Substitute.explain(counter)).toContain('(answered by #1)');
    expect(Substitute.explain(counter)).not.toContain('Stubs never used');
    expect(answers(counter, 2)).toEqual([1, 0]);
  });

  test('leave the call unconfigured once they are used up', () => {
    const counter = newCounter();
    when(counter).next().returns(1).once();
    expect(answers(counter, 2)).toEqual([1, 0]);
  });

  test('are used up only by calls that match, and not by a predicate', () => {
    const [counter, other] = [newCounter(), Substitute.for<{ use(counter: Counter): void }>()];
    when(counter).next('a').returns(1).once();
    other.use(counter);
    other.received().use(Arg.is((given) => given.next('a') === 1));

    expect([counter.next('b'), counter.next('a'), counter.next('a')]).toEqual([0, 1, 0]);
  });

  test('say how often the last answer of a sequence is given', () => {
    const counter = newCounter();
    when(counter).next().returns(1, 2).times(2).returns(3).once().returns(4);
    expect(answers(counter, 6)).toEqual([1, 2, 2, 3, 4, 4]);
  });

  test('come before Arg.invokeAndReturn, which then answers again', () => {
    const counter = newCounter();
    when(counter).run(Arg.any()).returns(1).once();
    counter.run(Arg.invokeAndReturn());
    expect([counter.run(() => 5), counter.run(() => 5)]).toEqual([1, 5]);
  });

  test('work with via', async () => {
    const [counter, scheduler] = [newCounter(), Substitute.forScheduler()];
    when(counter).load().resolves(1).via(scheduler, { delay: 5 }).once();
    const first = counter.load();
    await scheduler.advanceBy(5);
    expect([await first, await counter.load()]).toEqual([1, 0]);
  });

  test('give a property its earlier value back', () => {
    const counter = newCounter({ values: { mode: 'deg' } });
    when(counter).mode.returns('rad').once();
    expect([counter.mode, counter.mode]).toEqual(['rad', 'deg']);
  });

  test('are named when a strict substitute has used one up, and by explain', () => {
    const counter = Substitute.for<Counter>({ name: 'counter', strict: true });
    when(counter).next().returns(1).times(2);
    when(counter).next('a').returns(2).once();
    answers(counter, 2);

    expect(() => counter.next()).toThrow(CheckError);
    expect(() => counter.next()).toThrow('counter.next()\n    It is used up, after 2 calls.');
    expect(Substitute.explain(counter)).toContain("returns(1).times(2)\n  #2 counter.next('a').returns(2).once()");
  });

  test.each([0, -1, 1.5, '2', undefined])('times(%s) is refused, and the stub stands', (times) => {
    const counter = newCounter();
    const stub = when(counter).next().returns(1);
    expect(() => stub.times(times as never)).toThrow('times takes a whole number from 1 up');
    expect(answers(counter, 2)).toEqual([1, 1]);
  });

  test('are refused where there is no answer to limit', () => {
    const stubbing = () => when(newCounter()).next() as any; // eslint-disable-line @typescript-eslint/no-explicit-any
    expect(() => stubbing().does(Number).once()).toThrow(UsageError);
    expect(() => stubbing().returns(1).once().times(2)).toThrow('limits the answer before it');
    expect(() => stubbing().returns(1).once(2)).toThrow('once takes no argument');
  });
});

describe('throws and rejects', () => {
  function thrownBy(action: () => unknown) {
    try {
      action();
    } catch (error) {
      return error;
    }
  }

  class Refusal {}
  function OldError() {}
  OldError.prototype = Object.create(Error.prototype);

  test.each([RangeError, class Busy extends Error {}, Refusal, OldError])('construct %o for each call', (type) => {
    const counter = newCounter();
    when(counter).next().throws(type);
    const [first, second] = [thrownBy(counter.next), thrownBy(counter.next)];

    expect(first).toBeInstanceOf(type);
    expect(second).toBeInstanceOf(type);
    expect(first).not.toBe(second);
  });

  test('call a function for each call, and not before', () => {
    const counter = newCounter();
    let count = 0;
    when(counter)
      .next()
      .throws(() => ++count);

    expect([count, thrownBy(counter.next), thrownBy(counter.next)]).toEqual([0, 1, 2]);
  });

  test('take a substitute for the error itself', () => {
    const [counter, error] = [newCounter(), Substitute.for<Error>()];
    when(counter).next().throws(error);
    expect(thrownBy(counter.next)).toBe(error);
    expect(error.receivedCalls()).toEqual([]);
  });

  test('rejects does the same, through via too, and gives a plain Error by default', async () => {
    const [counter, scheduler] = [newCounter(), Substitute.forScheduler({ mode: 'immediate' })];
    when(counter)
      .load()
      .rejects(RangeError)
      .rejects(() => 'made')
      .via(scheduler)
      .rejects();

    await expect(counter.load()).rejects.toBeInstanceOf(RangeError);
    await expect(counter.load()).rejects.toBe('made');
    await expect(counter.load()).rejects.toStrictEqual(new Error());
  });
});

describe('clearSubstitute(part)', () => {
  function used() {
    const [counter, seen] = [newCounter({ values: { mode: 'deg' } }), [] as unknown[]];
    when(counter)
      .next(Arg.do((name) => seen.push(name)))
      .returns(1);
    counter.mode = 'rad';
    counter.next('first');
    const report = () => ({ calls: counter.receivedCalls().length, answer: counter.next('second'), seen });
    return { counter, report };
  }

  test.each([
    ['calls', { calls: 0, answer: 1, seen: ['first', 'second'] }, 'rad'],
    ['stubs', { calls: 1, answer: 0, seen: ['first', 'second'] }, 'deg'],
    ['actions', { calls: 1, answer: 1, seen: ['first'] }, 'rad'],
  ] as const)('forgets the %s alone', (part, expected, mode) => {
    const { counter, report } = used();
    counter.clearSubstitute(part);
    expect([report(), counter.mode]).toEqual([expected, mode]);
  });

  test('refuses another name, and forgets nothing', () => {
    const { counter, report } = used();
    expect(() => counter.clearSubstitute('stub' as never)).toThrow("takes nothing, 'calls', 'stubs' or 'actions'");
    expect(report()).toEqual({ calls: 1, answer: 1, seen: ['first', 'second'] });
  });

  test('can be handed to a hook as it is', () => {
    const { counter, report } = used();
    counter.clearSubstitute({ task: {} } as never);
    expect(report()).toEqual({ calls: 0, answer: 0, seen: ['first'] });
    expect(counter.clearSubstitute).toHaveLength(0);
  });
});
