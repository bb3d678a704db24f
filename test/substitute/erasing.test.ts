// The short form erases the calls and reads that the test made to configure, and none that the code under test made.
import { Arg, Received } from 'tsubstitute';
import { expect, test } from 'vitest';
import { expectFailure, untyped } from './cast.js';

test('a verb on a property erases one read, and leaves the earlier ones', () => {
  const sub = untyped();
  void sub.mode;
  sub.mode.returns('deg');

  Received.read(sub, 'mode', 1);
  expectFailure(() => Received.read(sub, 'mode', 0), 'sub.mode');
});

test('a verb on a call erases one read of its method', () => {
  const sub = untyped();
  sub.add(1);
  sub.add(2).returns(3);

  Received.read(sub, 'add', 1);
  expectFailure(() => Received.read(sub, 'add', 0), 'sub.add');
});

test('a method that came as the value of a property keeps the read that first gave it', () => {
  const [sub, props] = [untyped(), untyped()];
  props.onSave = sub.save;
  props.onSave(1).returns(true);

  Received.read(sub, 'save', 1);
});

test('a chain of function calls is erased whole', () => {
  const curried = untyped();
  curried(1)(2).returns(3);

  expectFailure(() => curried.received()(1), 'but received none');
  expect(curried(1)(2)).toBe(3);
  curried.received(1)(1);
});

test('a call stays when its result was assigned to and called before the test configured it', () => {
  const db = untyped();
  const table = db.table('users');
  table.limit = 10;
  table.find(1);
  table.find(2).returns('Ada');

  expectFailure(() => db.didNotReceive().table('users'), "table('users')");
});

test('a second verb on a kept placeholder erases nothing more', () => {
  const db = untyped();
  const row = db.table('users').find(1);
  row.does(() => {});
  db.table('users').find(2);
  row.returns('Ada');

  db.received(1).table('users');
  expectFailure(() => db.didNotReceive().table('users'), "table('users')");
});

test("a read in a predicate does not make the code's own read look like the start of a configuration", () => {
  const app = untyped();
  const { users } = app;
  users.find(1);
  app.start(app);
  app.received().start(Arg.is((given: typeof app) => given.users !== undefined));
  users.find(2).returns('Ada');

  Received.read(app, 'users', 1);
});
