import { Arg, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

interface Ui {
  post(work: () => void): void;
  run(work: (row: number) => string | Promise<string>): Promise<string>;
}

function setUp() {
  const ui = Substitute.for<Ui>({ name: 'ui' });
  const list = Substitute.for<{ add(item: string): void }>({ name: 'list' });
  return { ui, list, dispatcher: Substitute.forDispatcher() };
}

describe('Arg.invokeOnAndReturn', () => {
  test("queues the work, and answers with a promise of the work's result", async () => {
    const { ui, list, dispatcher } = setUp();
    ui.run(Arg.invokeOnAndReturn(dispatcher, 7));
    const show = (row: number) => (list.add('a'), `row ${row}`);
    const results = Promise.all([ui.run(show), ui.run(async (row) => `later ${row}`)]);

    list.didNotReceive().add('a');
    expect(dispatcher.pending[0]?.description).toBe('Arg.invokeOnAndReturn(show)');
    expect(await dispatcher.runUntil(results)).toEqual(['row 7', 'later 7']);
    Received.on(dispatcher, () => list.add('a'));
  });

  test('gives an error to the promise, and not to the control', async () => {
    const { ui, dispatcher } = setUp();
    ui.run(Arg.invokeOnAndReturn(dispatcher, 7));
    const results = Promise.allSettled([ui.run(() => expect.fail('sync')), ui.run(async () => expect.fail('async'))]);
    await dispatcher.runUntilIdle();
    expect(await results).toMatchObject([{ reason: { message: 'sync' } }, { reason: { message: 'async' } }]);
  });

  test('rejects at a shutdown, which nobody need handle', async () => {
    const { ui, dispatcher } = setUp();
    ui.run(Arg.invokeOnAndReturn(dispatcher, 7));
    const [before] = [ui.run(String), ui.run(String)];
    dispatcher.shutdown();
    await dispatcher.runUntilIdle();
    await expect(before).rejects.toMatchObject({ name: 'AbortError' });
    await expect(ui.run(String)).rejects.toThrow('dispatcher has shut down');
  });

  test('gives way to a newer stub, and its calls can be checked for overlap', async () => {
    const { ui, dispatcher } = setUp();
    ui.run(Arg.invokeOnAndReturn(dispatcher, 7));
    await dispatcher.runUntil(Promise.all([ui.run(String), ui.run(String)]));
    Received.inParallel(2, () => ui.run(Arg.any()));
    expect(() => Received.oneAtATime(() => ui.run(Arg.any()))).toThrow('the most at once was 2');

    when(ui).run(Arg.any()).resolves('stubbed');
    expect(await ui.run(String)).toBe('stubbed');
  });

  test('refuses what is no scheduler, and an argument that is no function', () => {
    const { ui, dispatcher } = setUp();
    expect(() => Arg.invokeOnAndReturn(ui as never)).toThrow(UsageError);
    ui.run(Arg.invokeOnAndReturn(dispatcher, 7));
    expect(() => ui.run(1 as never)).toThrow(
      'Arg.invokeOnAndReturn(…) calls the argument in its place, but that was 1',
    );
  });
});

describe('work that two matchers run', () => {
  function runTwice(between?: (made: ReturnType<typeof setUp>) => void) {
    const made = setUp();
    const { ui, list, dispatcher } = made;
    ui.post(Arg.invoke());
    between?.(made);
    ui.post(Arg.invokeOn(dispatcher));
    ui.post(() => list.add('a'));
    dispatcher.doEvents();
    return made;
  }

  test('is named as the reason by Received.on', () => {
    const { list, dispatcher } = runTwice();
    expect(() => Received.on(dispatcher, () => list.add('a'))).toThrowErrorMatchingInlineSnapshot(`
      [CheckError: Expected every call matching
        list.add('a')
      to come on dispatcher, but 1 of 2 did not.

      On no dispatcher:
        list.add('a')

      The function passed to ui.post is run by Arg.invoke(…), and again by Arg.invokeOn(…).
      Every matching action runs: a newer one does not replace an older one. Remove the older one first:
        ui.clearSubstitute('actions')]
    `);
  });

  test('and by a count that is too high', () => {
    const { list } = runTwice();
    expect(() => list.received(1).add('a')).toThrow('is run by Arg.invoke(…), and again by Arg.invokeOn(…).');
  });

  test('runs once after the fix that the message shows', () => {
    const { list, dispatcher } = runTwice(({ ui }) => ui.clearSubstitute('actions'));
    list.received(1).add('a');
    Received.on(dispatcher, () => list.add('a'));
  });

  test('is not blamed where one function was passed twice, or for calls that it did not make', () => {
    const { ui, list } = setUp();
    const work = () => list.add('a');
    ui.post(Arg.invoke());
    ui.post(work);
    ui.post(work);
    expect(() => list.received(1).add('a')).toThrow(/^(?![^]*again by)[^]*received 2/);

    const twice = runTwice();
    twice.list.add('b');
    expect(() => Received.on(twice.dispatcher, () => twice.list.add('b'))).toThrow(
      'Only the work that dispatcher runs',
    );
  });
});
