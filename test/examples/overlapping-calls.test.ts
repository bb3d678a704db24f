import { Arg, Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Handler {
  handle(item: number): Promise<void>;
}

type Loop = (handler: Handler, items: number[]) => Promise<unknown>;

const inTurn: Loop = async (handler, items) => {
  for (const item of items) await handler.handle(item);
};

const inPoolOfThree: Loop = (handler, items) => {
  const left = [...items];
  const work = async () => {
    while (left.length > 0) await handler.handle(left.shift()!);
  };
  return Promise.all([work(), work(), work()]);
};

const withPromiseAll: Loop = (handler, items) => Promise.all(items.map((item) => handler.handle(item)));

const withAsyncForEach: Loop = async (handler, items) => items.forEach(async (item) => await handler.handle(item));

async function handlerAfter(loop: Loop) {
  const scheduler = Substitute.forScheduler();
  const handler = Substitute.for<Handler>({ name: 'handler' });
  handler.handle(Arg.any()).resolves().via(scheduler, { delay: 100 });

  void loop(handler, [1, 2, 3, 4, 5]);
  await scheduler.runUntilIdle();

  handler.received(5).handle(Arg.any());
  return handler;
}

test('a loop handles its items one after another', async () => {
  const handler = await handlerAfter(inTurn);
  Received.oneAtATime(() => handler.handle(Arg.any()));
});

test('a pool handles three at once', async () => {
  const handler = await handlerAfter(inPoolOfThree);
  Received.inParallel(3, () => handler.handle(Arg.any()));
});

test.each([withPromiseAll, withAsyncForEach])('$name fails both', async (loop) => {
  const handler = await handlerAfter(loop);
  const handling = () => handler.handle(Arg.any());
  expect(() => Received.oneAtATime(handling)).toThrow('but the most at once was 5');
  expect(() => Received.inParallel({ atMost: 3 }, handling)).toThrow('Expected at most 3 calls in flight at once');
});
