import { Arg, CheckError, Received, Substitute, UsageError } from 'tsubstitute';
import { expect, test } from 'vitest';
import { failureOf, topFrameOf } from './failure.js';

interface List {
  title: string;
  add(item: number): void;
  clear(): void;
}

function setUp() {
  return { ui: Substitute.forDispatcher({ name: 'ui' }), list: Substitute.for<List>({ name: 'list' }) };
}

test('holds for calls and assignments in work that the dispatcher ran, whatever other calls did', () => {
  const { ui, list } = setUp();
  ui.invoke(() => list.add(1));
  ui.beginInvoke(() => {
    list.add(2);
    list.title = 'two';
  });
  ui.doEvents();
  list.add(3);
  Received.on(ui, () => {
    list.title = Arg.any();
    list.add(Arg.is((item) => item < 3));
  });
  list.received().add(3);
  Received.nothingElse(list);
});

test('a captor takes from each matching call', () => {
  const { ui, list } = setUp();
  ui.invoke(() => [1, 2].forEach((item) => list.add(item)));
  const item = Arg.capture<number>();
  Received.on(ui, () => list.add(item));
  expect(item.values).toEqual([1, 2]);
});

test('fails if one matching call came without access, such as after an await', async () => {
  const { ui, list } = setUp();
  await ui.runUntil(
    ui.invokeAsync(async () => {
      list.add(1);
      await undefined;
      list.add(2);
    }),
  );
  const error = await failureOf(() => Received.on(ui, () => list.add(Arg.any())));
  expect(error).toBeInstanceOf(CheckError);
  expect(error.message).toMatchInlineSnapshot(`
    "Expected every call matching
      list.add(Arg.any())
    to come on ui, but 1 of 2 did not.

    On no dispatcher:
      list.add(2)

    Only the work that ui runs has access, and async work loses it at its first await."
  `);
  expect(topFrameOf(error)).toContain('received-on.test.ts');
});

test('names the dispatchers that had access instead, and tells apart two of one name', async () => {
  const { ui, list } = setUp();
  Substitute.forDispatcher({ name: 'worker' }).invoke(() => list.add(1));
  Substitute.forDispatcher({ name: 'ui' }).invoke(() => list.add(2));
  list.add(3);
  const error = await failureOf(() => Received.on(ui, () => list.add(Arg.any())));
  expect(error.message).toMatchInlineSnapshot(`
    "Expected every call matching
      list.add(Arg.any())
    to come on ui, but 3 of 3 did not.

    On worker or another ui:
      list.add(1)
      list.add(2)

    On no dispatcher:
      list.add(3)

    Only the work that ui runs has access, and async work loses it at its first await."
  `);
});

test('fails if any line was not received', () => {
  const { ui, list } = setUp();
  ui.invoke(() => list.add(1));
  expect(() => Received.on(ui, () => [list.add(1), list.clear()])).toThrow(
    'Expected at least 1 call matching\n  list.clear()\nbut received none.',
  );
  expect(() => Received.on(ui, () => list.add(2))).toThrow('expected 2, was 1');
});

test.each([undefined, {}, Substitute.for<object>(), Substitute.forScheduler()])(
  'what is no dispatcher is refused (%#)',
  async (other) => {
    const { list } = setUp();
    const error = await failureOf(() => Received.on(other as never, () => list.clear()));
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).toMatch(
      /^Received.on takes what Substitute.forDispatcher\(\) gives, but got .*\n {2}Received/,
    );
  },
);

test('an empty block is refused', () => {
  expect(() => Received.on(setUp().ui, () => {})).toThrow('The block of Received.on calls no substitute');
});
