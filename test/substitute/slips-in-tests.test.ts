import { JSDOM } from 'jsdom';
import { Arg, CheckError, Received, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectMisuse, untyped, type Untyped } from './cast.js';
import { expectDoubt, expectNoDoubt } from './doubting.js';

test('never has a doubt about a chain that was written as two statements', () => {
  const scenario = (code: number) => () => {
    const res = untyped();
    res.status(500);
    res.json('oops');
    res.status(200);
    Received.never(() => res.status(code).json(Arg.any()));
  };
  expectDoubt(scenario(500), 'when(sub).status(Arg.all()).returns(sub)');
  expectNoDoubt(scenario(200));
});

test('a matcher in an answer is a doubt, and the stub stands', () => {
  expectDoubt(() => untyped().find().returns({ id: Arg.any() }), 'gives a matcher to the code under test');
  expectDoubt(
    () =>
      untyped()
        .find()
        .resolves(1, [expect.any(Date)]),
    '.resolves([Any(Date)])',
  );
  expectNoDoubt(() => untyped().find().returns({ id: 1, owner: untyped() }));

  const db = untyped({ doubts: 'fail' });
  expectMisuse(() => db.find().returns(1, Arg.any()), 'gives a matcher');
  expect(db.find()).toBe(1);
});

test('a member of Arg with no parentheses is refused', () => {
  const sub = untyped();
  sub.go(1);
  expectMisuse(() => sub.didNotReceive().go(Arg.any), 'has no parentheses');
  expectMisuse(() => sub.didNotReceive().go({ id: Arg.all }), 'has no parentheses');
  expectMisuse(() => when(sub).go(Arg.any).returns(1), 'has no parentheses');
  sub.didNotReceive().go(Number);
});

describe('a substitute that is changed after it was passed', () => {
  const afterSaving = (check: (repo: Untyped, order: Untyped) => unknown) => () => {
    const [repo, order] = [untyped(), untyped({ name: 'order', values: { id: 1 } })];
    order.status = 'open';
    repo.save(order);
    order.status = 'paid';
    check(repo, order);
  };

  test('is a doubt for a check that reads what changed', () => {
    const text = "It was changed after that call:\n  order.status = 'paid'";
    expectDoubt(
      afterSaving((repo) => repo.received().save(Arg.like({ status: 'paid' }))),
      text,
    );
    expectDoubt(
      afterSaving((repo) => repo.didNotReceive().save(Arg.is((x) => x.status === 'open'))),
      text,
    );
  });

  test('is none for one that does not', () => {
    expectNoDoubt(afterSaving((repo) => repo.received().save(Arg.like({ id: 1 }))));
    expectNoDoubt(afterSaving((repo, order) => repo.received().save(Arg.is((x) => x === order))));
    expectNoDoubt(afterSaving((repo, order) => repo.received().save(Arg.is(order))));
  });
});

describe('a check on another placeholder than the code got is refused', () => {
  test('further down the chain, and beside an argument that is written out again', () => {
    const [repo, order] = [untyped(), { total: 1 }];
    repo.of(order, { lock: true }).lines().save();
    repo.of(order, { lock: false }).lines().didNotReceive().save();
    order.total = 2;

    expectMisuse(() => repo.of(order, { lock: true }).lines().didNotReceive().save(), 'another substitute');
  });

  test('after a chain with a matcher has taken the place of a narrower one', () => {
    const db = untyped();
    db.table('users').find(1).returns('Ada');
    db.table('users').drop();
    when(db).table(Arg.any()).find(1).returns('any row');

    expectMisuse(() => db.table('users').didNotReceive().drop(), 'another substitute');
  });

  test('after the argument has changed', () => {
    const [repo, order] = [untyped(), { total: 1 }];
    repo.of(order).save();
    repo.of({ total: 3 }).didNotReceive().save();
    order.total = 2;

    expectMisuse(() => repo.of(order).didNotReceive().save(), 'Received.never(() => sub.of(…).method(…))');
    expectMisuse(() => repo.of(order).didNotReceive().save(), 'another substitute');
    expect(() => Received.never(() => repo.of(order).save())).toThrow(CheckError);
  });

  test('after a narrower chain was configured', () => {
    const db = untyped();
    db.table(Arg.any()).find().returns(7);
    db.table('a').find();
    when(db).table('a').count().returns(1);
    expectMisuse(() => db.table('a').didNotReceive().find(), 'another substitute');
  });
});

test('a member with no parentheses in a block is a doubt, unless a line uses it', () => {
  const scenario = (block: (sub: Untyped) => unknown) => () => {
    const sub = untyped({ name: 'door' });
    sub.frame.lock.open(sub.handlers.onOpen);
    Received.inOrder(() => block(sub));
  };
  expectDoubt(
    scenario((sub) => [sub.frame.lock.open(Arg.any()), sub.close]),
    'door.close has no parentheses',
  );
  expectNoDoubt(scenario((sub) => sub.frame.lock.open(sub.handlers.onOpen)));
  expectNoDoubt(scenario(({ frame: { lock } }) => lock.open.call(lock, Arg.any())));
  expectNoDoubt(scenario(({ frame: { lock } }) => lock.open.apply(lock, [Arg.any()])));
});

test('catch is refused as a link, and still takes a handler', async () => {
  const sub = untyped();
  sub.get(1);
  expectMisuse(() => sub.received().get(1).catch(Arg.any()), 'cannot be a link');
  expect(await sub.received().get(1).catch(Number)).toBeUndefined();
});

test('a method that a copy of the substitute lacks is a doubt', () => {
  const scenario = (configure: (props: Untyped) => unknown) => () => {
    const props = untyped({ name: 'props' });
    configure(props);
    const copy = { ...props };
    expect(copy).not.toBe(props);
    props.didNotReceive().onDelete();
  };
  expectDoubt(scenario(Boolean), 'when(props).onDelete(Arg.all()).returns()');
  expectNoDoubt(scenario((props) => when(props).onDelete(Arg.all()).returns()));
  expectNoDoubt(() => {
    const props = untyped();
    expect(props).not.toEqual(untyped());
    props.didNotReceive().onDelete();
  });
});

test('a check that is awaited with no call says what it lacks', async () => {
  await expect(async () => untyped().received(1)).rejects.toThrow('it lacks its call');
});

test('a DOM element is shown by its markup', () => {
  const { document } = new JSDOM('<button>a</button><button>b</button>').window;
  const [sub, [first, second]] = [untyped(), document.querySelectorAll('button')];
  sub.focus(first);
  expect(() => sub.received().focus(second)).toThrow('expected <button>b</button>, was <button>a</button>');
});
