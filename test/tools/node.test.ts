// If one of these fails, Node has changed something that src/tools/node.ts or src/scheduling/run-to-end/ relies on.
import assert from 'node:assert';
import { createHook } from 'node:async_hooks';
import { expect, test } from 'vitest';
import { NODE_FRAMES } from '../../src/tools/node.js';

function reportedDuring(work: () => void): { type: string; resource: object; stack: string }[] {
  const reported: ReturnType<typeof reportedDuring> = [];
  const init = (_id: number, type: string, _trigger: number, resource: object) =>
    void reported.push({ type, resource, stack: String(new Error().stack) });
  const hook = createHook({ init }).enable();
  work();
  hook.disable();
  return reported;
}

test('a timer has its function, delay and interval under the names that we read', () => {
  const work = () => {};
  const [timer] = reportedDuring(() => void setInterval(work, 60_000).unref());
  expect(timer).toMatchObject({
    type: 'Timeout',
    resource: { _onTimeout: work, _idleTimeout: 60_000, _repeat: 60_000 },
  });
  clearInterval(timer?.resource as NodeJS.Timeout);
});

test('the stack of a promise names the hooks, and the built-in that made it', () => {
  const stacks = reportedDuring(() => void Promise.race([1])).map(({ stack }) => stack);
  expect(stacks).toContainEqual(expect.stringMatching(/node:internal\/async_hooks[^]*\.race \(<anonymous>\)/));
});

test('the frames of assert tell throws from doesNotThrow', () => {
  let stack = '';
  const noteStack = () => (stack = String(new Error().stack));

  assert.throws(() => assert.fail(noteStack()));
  expect(stack).toMatch(NODE_FRAMES.expectingError);
  expect(stack).not.toMatch(NODE_FRAMES.forbiddingError);

  assert.doesNotThrow(noteStack);
  expect(stack).toMatch(NODE_FRAMES.forbiddingError);
});
