import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Table {
  find(id: number): string;
  remove(id: number): void;
  readonly size: number;
}

const database = () => Substitute.for<{ table(name: string): Table }>({ name: 'db' });

test.each(['received', 'didNotReceive', 'receivedWithAnyArgs', 'receivedCalls', 'clearSubstitute'] as const)(
  '%s after a call that holds a matcher is refused',
  (check) => {
    const db = database();
    db.table('users').remove(1);

    expect(() => db.table(Arg.any())[check]).toThrow(UsageError);
    expect(() => db.table(Arg.any())[check]).toThrow(`db.table('users').${check}()`);
    db.received(1).table('users');
  },
);

test('a check after when is refused, unless the type has a member of that name', () => {
  // @ts-expect-error: a configuration has no checks
  expect(() => when(database()).received().table('users')).toThrow(UsageError);

  const inbox = Substitute.for<{ received(id: number): boolean }>({ own: ['received'] });
  when(inbox).received(7).returns(true);
  expect(inbox.received(7)).toBe(true);
});

test('a chain that a matcher configured can be checked while one argument reached it', () => {
  const db = database();
  db.table(Arg.any()).find(1).returns('Ada');
  db.table('users').remove(1);

  db.table('users').received(1).remove(1);
  expect(() => db.table('users').received().remove(2)).toThrow(CheckError);
});

test('once different arguments share it, a check is refused, and a chain for each tells them apart', () => {
  const db = database();
  db.table(Arg.any()).find(1).returns('Ada');
  db.table('orders').remove(1);

  expect(() => db.table('users').received().remove(1)).toThrow('db.table(Arg.any()) is one substitute');
  expect(() => Received.read(db.table('users'), 'size', 0)).toThrow(UsageError);

  when(db).table('users').find(1).returns('Ada');
  db.table('users').didNotReceive().remove(1);
});

test('a block is refused on a shared chain too, and holds while one argument reached it', () => {
  const [db, ui] = [database(), Substitute.forDispatcher()];
  db.table(Arg.any()).find(1).returns('Ada');
  const users = ui.invoke(() => db.table('users'));
  ui.invoke(() => users.remove(1));
  Received.inOrder(() => db.table('users').remove(1));
  Received.on(ui, () => db.table('users').remove(1));

  ui.invoke(() => db.table('orders'));
  const line = () => db.table('orders').remove(1);
  expect(() => Received.inOrder(line)).toThrow('db.table(Arg.any()) is one substitute');
  expect(() => Received.on(ui, line)).toThrow('db.table(Arg.any()) is one substitute');
});

test('a check is refused where the code under test got its placeholder before a matcher configured the chain', () => {
  const db = database();
  const users = db.table('users');
  db.table(Arg.any()).find(1).returns('Ada');
  users.remove(1);

  expect(() => db.table('users').didNotReceive().remove(1)).toThrow("db.table('users') gave another substitute before");
});

test('a placeholder that other arguments got before does not stand in the way', () => {
  const db = database();
  db.table('orders').remove(1);
  db.table(Arg.any()).find(1).returns('Ada');

  db.table('users').didNotReceive().remove(1);
});
