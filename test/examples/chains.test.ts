import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Context {
  request(id: number): { user(): { readonly name: string } };
}

function verify(greet: (context: Context, id: number) => string) {
  const context = Substitute.for<Context>({ name: 'context' });
  context.request(7).user().name.returns('Ada');

  const greeting = greet(context, 7);

  expect(greeting).toBe('Hello, Ada');
  context.received(1).request(7);
}

test('a chain is configured in one line', () => {
  verify((context, id) => `Hello, ${context.request(id).user().name}`);
});

test('another argument in the chain does not give that answer', () => {
  expect(() => verify((context, id) => `Hello, ${context.request(id + 1).user().name}`)).toThrow("to be 'Hello, Ada'");
});
