// In a block, a call leads to the object that the code under test got from it, and to no other.
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { test } from 'vitest';
import { expectFailure, untyped } from '../substitute/cast.js';

test('a second line of one member leads to what the second call gave', () => {
  const [pool, first, second, spare] = [untyped(), untyped(), untyped(), untyped()];
  pool.connect().returns(first, second, spare);
  pool.connect().open();
  pool.connect();
  spare.open();
  const block = () => {
    pool.connect().open();
    pool.connect().open();
  };

  expectFailure(() => Received.inOrder(block), 'open()');
  second.open();
  Received.inOrder(block);
});

test('a line passes over earlier calls with other arguments', () => {
  const [pool, used, spare] = [untyped(), untyped(), untyped()];
  pool.connect('main').returns(used, spare);
  pool.connect('replica');
  pool.connect('main');
  spare.open();
  const block = () => pool.connect('main').open();

  expectFailure(() => Received.inOrder(block), 'open()');
  used.open();
  Received.inOrder(block);
});

test('a call that threw does not cut off the optional call after it', () => {
  const pool = untyped();
  when(pool).connect().throws(new Error('refused'));
  try {
    pool.connect();
  } catch {
    // The code under test gives up.
  }

  Received.inOrder(() => pool.connect());
  expectFailure(() => Received.inOrder(() => pool.connect()?.open()), 'open()');
});

test('calls whose replies still wait on a scheduler are in flight together', () => {
  const api = untyped();
  api.load(Arg.any()).resolves('row').via(Substitute.forScheduler(), { delay: 10 });
  api.load(1);
  Received.oneAtATime(() => api.load(Arg.any()));

  api.load(2);
  expectFailure(() => Received.oneAtATime(() => api.load(Arg.any())), 'load(2)');
});
