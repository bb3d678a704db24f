// Members whose names or callers look like those of a tool, and are not.
import { runInThisContext } from 'node:vm';
import { Received, when } from 'tsubstitute';
import { test } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Untyped } from './cast.js';

test('a name that starts with a doubled letter is not hidden', () => {
  const sub = untyped();
  sub.ssl?.(true);

  sub.received(1).ssl(true);
  expectFailure(() => sub.didNotReceive().ssl(true), 'ssl(true)');
});

test('reads of a symbol key are counted', () => {
  const [sub, key] = [untyped(), Symbol('token')];
  sub[key] = 'abc';
  void sub[key];

  Received.read(sub, key, 1);
  expectFailure(() => Received.read(sub, key, 0), 'token');
});

test.each([
  '/app/node_modules/widgets/index.js',
  '/app/src/expect/index.js',
  '/app/node_modules/vitest/node_modules/widgets/index.js',
])('code in %s is not taken for a test runner', (filename) => {
  const element = untyped();
  runInThisContext('(element) => element.hasAttribute?.("open")', { filename })(element);

  element.received(1).hasAttribute('open');
  expectFailure(() => element.didNotReceive().hasAttribute('open'), "hasAttribute('open')");
});

test.each([
  'received',
  'receivedWithAnyArgs',
  'didNotReceive',
  'didNotReceiveWithAnyArgs',
  'receivedCalls',
  'clearReceivedCalls',
  'clearSubstitute',
])('%s after when is refused, and not taken for a member to configure', (name) => {
  expectMisuse(() => (when(untyped()) as Untyped)[name](), name);
});
