import { Arg, CheckError, Received, UsageError, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { newSink, passes, thrownBy } from '../matching/comparing.js';

describe('Arg.do', () => {
  test('needs no verb, and acts once for each call whose arguments all match', () => {
    const sink = newSink();
    const seen: unknown[] = [];
    sink.take(
      Arg.do((value) => seen.push(value)),
      'wanted',
    );

    sink.take(1, 'wanted');
    sink.take(2, 'other');
    sink.take(3, 'wanted');
    expect(seen).toEqual([1, 3]);
  });

  test('runs oldest first, after the call is recorded and before the answer, which it does not give', () => {
    const sink = newSink();
    const steps: unknown[] = [];
    sink.take(Arg.any()).returnsFrom(() => steps.push('answer') && 'result');
    sink.take(Arg.do(() => steps.push(`${sink.receivedCalls().length} call`)));
    sink.take(Arg.do(() => steps.push('newer')));

    expect(sink.take(1)).toBe('result');
    expect(steps).toEqual(['1 call', 'newer', 'answer']);
  });

  test('acts once with a verb after it, and not again in a check', () => {
    const sink = newSink();
    const action = vi.fn();
    const doing = Arg.do(action);
    sink.take(doing).returns('result');

    expect(sink.take(1)).toBe('result');
    sink.received().take(doing);
    expect(action.mock.calls).toEqual([[1]]);
  });

  test('does not run while the test configures through when, or lists calls in a block', () => {
    const sink = newSink();
    const action = vi.fn();
    sink.take(1);
    sink.take(Arg.do(action));

    when(sink).take(1).returns(2);
    Received.inOrder(() => sink.take(1));
    expect(action).not.toHaveBeenCalled();
  });

  test('passes its error on to the caller, and the call still counts', () => {
    const sink = newSink();
    sink.take(
      Arg.do(() => {
        throw new RangeError('full');
      }),
    );

    expect(() => sink.take(1)).toThrow(RangeError);
    sink.received(1).take(1);
  });
});

describe('Arg.capture', () => {
  test('in a stub, keeps the originals in call order', () => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    const last = { id: 2 };
    sink.take(captor);

    sink.take(undefined);
    expect(captor.value).toBeUndefined();
    sink.take(last);
    expect(captor.values).toEqual([undefined, last]);
    expect(captor.value).toBe(last);
  });

  test('in checks, keeps call order whichever check came first, and takes no call twice', () => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    sink.take('first');
    sink.other('second');
    sink.take('third');

    sink.received().other(captor);
    sink.received().take(captor);
    sink.received().take(captor);
    expect(captor.values).toEqual(['first', 'second', 'third']);
  });

  test('takes nothing from a call whose other arguments differ, or in a check that fails', () => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    sink.take('a', 1);
    sink.take('b', 2);

    expect(passes(() => sink.received(2).take(captor, 1))).toBe(false);
    expect(captor.values).toEqual([]);
    sink.received().take(captor, 2);
    expect(captor.values).toEqual(['b']);
  });

  test('gives up what it took from a call that was a configuration', () => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    sink.take(captor);
    sink.take('configured').returns(1);
    sink.take('called');
    expect(captor.values).toEqual(['called']);
  });

  test('has no value before it captured one', () => {
    const captor = Arg.capture<unknown>();
    captor.values.push('changing the list changes nothing');
    expect(() => captor.value).toThrow(CheckError);
  });

  test('works in Received.inOrder', () => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    sink.other();
    sink.take(1);
    Received.inOrder(() => {
      sink.other();
      sink.take(captor);
    });
    expect(captor.values).toEqual([1]);
  });

  test.each<[string, (captor: unknown) => unknown, unknown, unknown[]]>([
    ['an object', (captor) => ({ id: captor }), { id: 1 }, [1]],
    ['a missing key', (captor) => ({ id: captor }), {}, [undefined]],
    ['Arg.like', (captor) => Arg.like({ user: { id: captor } }), { user: { id: 1, age: 2 } }, [1]],
    ['Arg.allOf', (captor) => Arg.allOf(Arg.any(), captor), 1, [1]],
    ['an Arg.allOf that fails', (captor) => Arg.allOf(captor, 2), 1, []],
    ['the choice that matched', (captor) => Arg.anyOf([0, 0], [captor, 2]), [1, 2], [1]],
    ['a choice that failed', (captor) => Arg.anyOf([captor, 0], Arg.any()), [1, 2], []],
    ['a choice after another capture', (captor) => [captor, Arg.anyOf(0, 2)], [1, 2], [1]],
    ['Arg.not', (captor) => Arg.not([captor, 0]), [1, 2], []],
    ['a Map', (captor) => new Map([['id', captor]]), new Map([['id', 1]]), [1]],
    ['a Set whose first member is wanted', (captor) => new Set([captor, Arg.is(1)]), new Set([1, 2]), [2]],
    ['a Set whose last member is wanted', (captor) => new Set([captor, Arg.is(2)]), new Set([1, 2]), [1]],
    ['a Set after another capture', (captor) => [captor, new Set([[1], [2]])], [0, new Set([[1], [2]])], [0]],
  ])('nested in %s', (_, holding, argument, values) => {
    const sink = newSink();
    const captor = Arg.capture<unknown>();
    sink.take(holding(captor));
    sink.take(argument);
    expect(captor.values).toEqual(values);
  });

  test('two captors in two stubs each get the call', () => {
    const sink = newSink();
    const [one, other] = [Arg.capture<unknown>(), Arg.capture<unknown>()];
    sink.take(one);
    sink.take(other);
    sink.take(1);
    expect([one.values, other.values]).toEqual([[1], [1]]);
  });
});

describe('Arg.invoke', () => {
  test('calls the function that was passed, and leaves the answer alone', () => {
    const sink = newSink();
    const callback = vi.fn(() => 'ignored');
    sink.take(Arg.all()).returns('answer');
    sink.take('file', Arg.invoke(null, 'text'));

    expect(sink.take('file', callback)).toBe('answer');
    sink.take('other file', callback);
    expect(callback.mock.calls).toEqual([[null, 'text']]);
  });

  test('in a check, calls it after the act', () => {
    const sink = newSink();
    const callback = vi.fn();
    sink.take({ onDone: callback });
    sink.received().take({ onDone: Arg.invoke(1) });
    expect(callback.mock.calls).toEqual([[1]]);
  });

  test('refuses what is no function, and shows a way that works', () => {
    const sink = newSink();
    sink.take(Arg.invoke());
    const error = thrownBy(() => sink.take(7));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toContain("Arg.allOf(Arg.any('function'), Arg.invoke(…))");

    const callback = vi.fn();
    sink.other(Arg.allOf<unknown>(Arg.any('function'), Arg.invoke()));
    sink.other(7);
    sink.other(callback);
    expect(callback).toHaveBeenCalledOnce();
  });
});

describe('Arg.invokeAndReturn', () => {
  test("makes the function's result the answer, undefined too", () => {
    const sink = newSink();
    sink.take(Arg.invokeAndReturn(2, 3));
    expect(sink.take((a: number, b: number) => a * b)).toBe(6);
    expect(sink.take(() => undefined)).toBeUndefined();
  });

  test('answers over an older stub, and yields to a newer one', () => {
    const sink = newSink();
    const work = vi.fn(() => 'invoked');
    sink.take(Arg.any()).returns('older');
    sink.take(Arg.invokeAndReturn());
    expect(sink.take(work)).toBe('invoked');

    sink.take(Arg.any()).returns('newer');
    expect(sink.take(work)).toBe('newer');
    expect(work).toHaveBeenCalledTimes(2);
  });

  test("passes the function's error on", () => {
    const sink = newSink();
    sink.take(Arg.invokeAndReturn('{'));
    expect(() => sink.take(JSON.parse)).toThrow(SyntaxError);
  });
});
