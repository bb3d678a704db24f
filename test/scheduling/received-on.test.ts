import { Arg, CheckError, Received, Substitute, UsageError } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { failureOf, topFrameOf } from '../checks/failure.js';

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

describe('a line that led to several substitutes', () => {
  interface Board {
    list(id: number): List;
    action(id: number): () => void;
    show(list: List): void;
  }

  function twoLists() {
    const [ui, board] = [Substitute.forDispatcher(), Substitute.for<Board>({ name: 'board' })];
    const lists = ui.invoke(() => [board.list(1), board.list(2)] as const);
    return { ui, board, lists };
  }

  test.each<[string, (board: Board) => unknown]>([
    ['a call', (board) => board.list(Arg.any()).clear()],
    ['an assignment', (board) => (board.list(Arg.any()).title = 'a')],
    ['a call of its own', (board) => board.action(Arg.any())()],
  ])('is refused if %s follows', async (_, line) => {
    const { ui, board } = twoLists();
    ui.invoke(() => [board.action(1), board.action(2)]);

    const failure = await failureOf(() => Received.on(ui, () => line(board)));
    expect(failure).toBeInstanceOf(UsageError);
    expect(failure.message).toMatch(/^board.\w+\(Arg.any\(\)\) led to several substitutes/);
    expect(topFrameOf(failure)).toContain('received-on.test.ts');
  });

  test('can be checked itself, and a line for each checks what follows', () => {
    const { ui, board, lists } = twoLists();
    ui.invoke(() => lists[0].clear());
    lists[1].clear();

    Received.on(ui, () => board.list(Arg.any()));
    Received.on(ui, () => board.list(1).clear());
    expect(() => Received.on(ui, () => board.list(2).clear())).toThrow(CheckError);
  });

  test('matches each of them as an argument', () => {
    const { ui, board, lists } = twoLists();
    const line = () => board.show(board.list(Arg.any()));
    ui.invoke(() => board.show(lists[0]));
    Received.on(ui, line);

    board.show(lists[1]);
    expect(() => Received.on(ui, line)).toThrow('1 of 4 did not');
  });
});
