import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, newCalculator, untyped, type Untyped } from './cast.js';

const times = <Result>(count: number, work: () => Result) => Array.from({ length: count }, work);

describe('verbs', () => {
  test('returns gives each value in turn, repeats the last, and holds for those arguments alone', () => {
    const calculator = newCalculator();
    calculator.add(1, 2).returns(3, 4);
    expect(times(3, () => calculator.add(1, 2))).toEqual([3, 4, 4]);
    expect(String(calculator.add(2, 1))).toContain('not configured');
  });

  test('returns and resolves with nothing give undefined', async () => {
    const sub = untyped();
    sub.run().returns();
    sub.save().resolves();
    expect(sub.run()).toBeUndefined();
    await expect(sub.save()).resolves.toBeUndefined();
  });

  test('steps that are added later come next', () => {
    const sub = untyped();
    const sequence = sub.next().returns(1);
    times(3, () => sub.next());
    sequence.returns(2, 3);
    expect(times(2, () => sub.next())).toEqual([2, 3]);
  });

  test('returnsForAnyArgs ignores the arguments', () => {
    const sub = untyped();
    sub.add(1, 2).returnsForAnyArgs(3).returnsForAnyArgs(4);
    expect([sub.add(), sub.add(7, 8, 9)]).toEqual([3, 4]);
  });

  test.each(['returnsFrom', 'mimicks'] as const)('%s computes the answer', (verb) => {
    const calculator = newCalculator();
    calculator.add(Arg.any(), Arg.any())[verb]((a, b) => a * b);
    expect(calculator.add(3, 4)).toBe(12);
  });

  test('resolves and rejects make a fresh promise when the call comes', async () => {
    const calculator = newCalculator();
    const [first, second] = [new Error('first'), new Error('second')];
    calculator.load(0).rejects(new Error('never used, so never unhandled'));
    calculator.load(1).rejects(first, second).resolves('a', 'b');

    const outcomes = await Promise.allSettled(times(5, () => calculator.load(1)));
    expect(outcomes.map((outcome: Untyped) => outcome.reason ?? outcome.value)).toEqual([first, second, 'a', 'b', 'b']);
    expect(calculator.load(1)).not.toBe(calculator.load(1));
  });

  test('throws throws each error in turn, and the call counts', () => {
    const calculator = newCalculator();
    calculator.clear().throws(new Error('first'), new Error('second'));
    expect(() => calculator.clear()).toThrow('first');
    expect(() => calculator.clear()).toThrow('second');
    calculator.received(2).clear();
  });

  test('callsBase lets some arguments through to the real member', () => {
    const math = Substitute.forwardingTo(Math);
    math.abs(Arg.any()).returns(0);
    when(math).abs(-2).callsBase();
    expect([math.abs(-1), math.abs(-2)]).toEqual([0, 2]);
  });

  test('does is no step: it runs on every matching call', () => {
    const calculator = newCalculator();
    const seen: number[][] = [];
    calculator
      .add(1, Arg.any())
      .returns(1)
      .does((...args) => seen.push(args))
      .returns(2);
    expect([calculator.add(1, 5), calculator.add(1, 6), calculator.add(1, 7)]).toEqual([1, 2, 2]);
    calculator.add(2, 8);
    expect(seen.join(' ')).toBe('1,5 1,6 1,7');
  });

  test.each<[string, (call: Untyped) => unknown, string]>([
    ['returnsFrom with a value', (call) => call.returnsFrom(3), '.returnsFrom((a, b) => …)'],
    ['does with nothing', (call) => call.does(), 'does takes a function'],
    ['throws with nothing', (call) => call.throws(), ".throws(new Error('no connection'))"],
    ['callsBase with nothing real', (call) => call.callsBase(), 'Substitute.forPartsOf'],
    ['returnsForAnyArgs late in a sequence', (call) => call.returns(1).returnsForAnyArgs(2), 'Start the sequence'],
  ])('%s is refused, and the substitute works as before', (_, misuse, text) => {
    const sub = untyped();
    sub.add(0).returns(0);
    expectMisuse(() => misuse(sub.add(1)), text);
    expect(sub.receivedCalls()).toEqual([]);
    when(sub).add(1).returns(2);
    expect([sub.add(0), sub.add(1)]).toEqual([0, 2]);
  });
});

describe('the way of a call', () => {
  test('it is recorded, then actions run oldest first, then the newest stub answers', () => {
    const sub = untyped();
    const log: string[] = [];
    sub.run(Arg.any()).returnsFrom(() => log.push('old stub'));
    sub.run(Arg.any()).does(() => log.push(`first action, ${sub.receivedCalls().length} call`));
    sub.run(Arg.any()).returnsFrom(() => log.push('new stub'));
    sub.run(Arg.do(() => log.push('second action')));
    sub.run(1);
    expect(log).toEqual(['first action, 1 call', 'second action', 'new stub']);
  });

  test('the result of a callback ranks among the stubs by age', () => {
    const sub = untyped();
    sub.run(Arg.any()).returns('older stub');
    sub.run(Arg.invokeAndReturn());
    sub.run(Arg.invoke());
    expect(sub.run(() => 'callback')).toBe('callback');
    sub.run(Arg.any()).returns('newer stub');
    expect(sub.run(() => 'callback')).toBe('newer stub');
  });

  test('an answer may call its own substitute', () => {
    const sub = untyped();
    sub.factorial(Arg.any()).returnsFrom((n: number) => n * sub.factorial(n - 1));
    when(sub).factorial(0).returns(1);
    expect(sub.factorial(4)).toBe(24);
    sub.received(5).factorial(Arg.any());
  });

  test('an action may configure its own substitute: a new stub answers at once, a new action the next call', () => {
    const sub = untyped();
    let runs = 0;
    when(sub)
      .run()
      .does(() =>
        when(sub)
          .run()
          .returns(runs + 10)
          .does(() => runs++),
      );
    expect([sub.run(), runs]).toEqual([10, 0]);
    expect([sub.run(), runs]).toEqual([10, 1]);
  });

  test('an action that throws ends the call, which counts and uses up no step', () => {
    const sub = untyped();
    const failures = [new Error('once')];
    sub.run().returns(1, 2);
    when(sub)
      .run()
      .does(() => {
        if (failures.length > 0) throw failures.pop();
      });
    expect(() => sub.run()).toThrow('once');
    expect(sub.run()).toBe(1);
    sub.received(2).run();
  });

  test('what a predicate asks of a substitute is no call of the code under test', () => {
    const [sub, user] = [untyped({ strict: true }), untyped()];
    let actions = 0;
    when(user)
      .role()
      .returns('admin', 'guest')
      .does(() => actions++);
    const isAdmin = Arg.is((who: Untyped) => who.role() === 'admin');
    sub.admit(isAdmin).returns(true);
    sub.admit(isAdmin, Arg.capture());

    expect(sub.admit(user)).toBe(true);
    expectFailure(() => sub.admit(Substitute.forwardingTo({}), user), 'no stub');
    sub.received(1).admit(isAdmin);
    expectFailure(() => sub.received().admit(isAdmin, 1), 'sub.admit');
    expect([user.receivedCalls(), actions, user.role()]).toEqual([[], 0, 'admin']);
    Received.read(user, 'role', 1);
  });
});

describe('a call that configures', () => {
  test('is not received, and nor are the calls and reads of its chain', () => {
    const sub = untyped();
    sub.add(1).returns(1);
    sub.mode.returns('deg');
    sub.db().users.find(1).name.returns('Ada');
    sub.db().users.find(Arg.is(2)).returns(null);
    Received.nothingElse(sub);
    for (const key of ['add', 'mode', 'db']) Received.read(sub, key, 0);
    Received.read(sub.db(), 'users', 0);
  });

  test('leaves the equal calls before it, and the calls among its arguments', () => {
    const sub = untyped();
    sub.add(1);
    const pending = sub.add(2);
    sub.add(3);
    pending.returns(0);
    sub.add(1).returns(sub.id());
    expect(sub.receivedCalls()).toEqual([
      { member: 'add', args: [1] },
      { member: 'add', args: [3] },
      { member: 'id', args: [] },
    ]);
  });

  test('is taken back once, however often its placeholder is configured', () => {
    const sub = untyped();
    sub.add(1);
    const call = sub.add(1);
    call.returns(1);
    call.returns(2);
    sub.received(1).add(1);
    expect(sub.add(1)).toBe(2);
  });

  test('leaves a link of its chain that was used for more', () => {
    const sub = untyped();
    const users = sub.users();
    users.count();
    users.find(1).returns('Ada');
    users.find(Arg.is(2)).returns('Bob');
    sub.received(1).users();
  });

  test('leaves a link whose method was taken off it and used for more', () => {
    const sub = untyped();
    const { find } = sub.users();
    find(1);
    find(2).returns('Ada');
    find(Arg.is(3)).returns('Bob');
    sub.received(1).users();
  });

  test('leaves nothing in a captor', () => {
    const sub = untyped();
    const captor = Arg.capture();
    sub.add(captor);
    sub.add(1).returns(2);
    sub.add(3);
    expect(captor.values).toEqual([3]);
  });

  test('is any call that holds a matcher, at any depth', () => {
    const sub = untyped({ fallback: () => expect.unreachable() });
    sub.save({ lines: [new Map([['id', Arg.any()]])] }).returns(1);
    sub.save(expect.any(Number));
    expect(sub.receivedCalls()).toEqual([]);
    expect(sub.save({ lines: [new Map([['id', 7]])] })).toBe(1);
  });

  test('gives the answer once it has one, and a verb on a substitute there points to when', () => {
    const [sub, child] = [untyped(), untyped({ name: 'child' })];
    sub.child().returns(child);
    sub.same().returns(child.part);
    expectMisuse(() => sub.child().returns(1), 'when(sub).method(…).returns(…)');
    expectMisuse(() => sub.same().throws(1), 'when(sub).method(…).throws(…)');
    expect(sub.child()).toBe(child);
    expect(String(child.part)).toContain('not configured');
  });
});

describe('properties', () => {
  test('take every verb', async () => {
    const sub = untyped();
    let reads = 0;
    sub.mode
      .returns('deg')
      .returnsFrom(() => 'rad')
      .throws(new Error('gone'))
      .does(() => reads++);
    sub.ready.resolves(true);
    expect([sub.mode, sub.mode, await sub.ready]).toEqual(['deg', 'rad', true]);
    expect(() => sub.mode).toThrow('gone');
    expect(reads).toBe(3);
  });

  test('an assignment is the newest stub, and hides no action', () => {
    const calculator = newCalculator();
    let reads = 0;
    when(calculator)
      .mode.returns('deg')
      .does(() => reads++);
    calculator.mode = 'rad';
    expect([calculator.mode, reads]).toEqual(['rad', 1]);
    when(calculator).mode.returns('grad');
    expect(calculator.mode).toBe('grad');
  });

  test('an assignment of a matcher is a configuration', () => {
    const sub = untyped({ values: { mode: 'deg' } });
    const [first, second] = [Arg.capture(), Arg.capture()];
    sub.mode = first;
    when(sub).mode = second;
    sub.mode = when(sub).mode = Arg.any();
    expect(sub.mode).toBe('deg');
    sub.mode = 'rad';
    expect([first.values, second.values]).toEqual([['rad'], ['rad']]);
    sub.received(1).mode = Arg.any();
  });
});

describe('when', () => {
  test('works whatever answers the call has, and runs nothing', () => {
    const sub = untyped({ strict: true });
    sub
      .add(Arg.any())
      .throws(new Error('the stub ran'))
      .does((n: number) => expect(sub.receivedCalls()).toEqual([{ member: 'add', args: [n] }]));
    when(sub).add(1).returns(2);
    expect(sub.add(1)).toBe(2);
  });

  test('configures a function, a property and an assignment that is not recorded', () => {
    const sub = untyped();
    when(sub)(1).returns(2);
    when(sub)(1, 1)(2).returns(3);
    when(sub.method)(1).returns(4);
    when(sub).child.mode = 'deg';
    expect([sub(1), sub(1, 1)(2), sub.method(1), sub.child.mode]).toEqual([2, 3, 4, 'deg']);
    sub.child.didNotReceive().mode = Arg.any();
  });

  test.each([undefined, 5, () => 0])('configures a method that the value %s hid', (value) => {
    const sub = untyped();
    sub.run = value;
    when(sub).run().returns(1);
    expect(sub.run()).toBe(1);
  });

  test('configures the function substitute that a property holds', () => {
    const handler = untyped();
    const sub = untyped({ values: { handler } });
    when(sub).handler(1).returns(2);
    expect([handler(1), sub.handler]).toEqual([2, handler]);
  });

  test('reads an optional call as older compile targets write it', () => {
    const sub = untyped();
    const view = when(sub);
    view.add.call(view, 1).returns(2);
    view.add.apply(view, [2]).returns(3);
    view.rpc.call('ping').returns(4);
    expect([sub.add(1), sub.add(2), sub.rpc.call('ping')]).toEqual([2, 3, 4]);
  });

  test('refuses what is no substitute, and a call in place of one', () => {
    const sub = untyped();
    expectMisuse(() => when({}), 'when(sub).method(…).returns(…)');
    expectMisuse(() => when(sub.add(1)).returns(2), 'when(sub).add(1).returns(…)');
    expect(sub.receivedCalls()).toEqual([]);
  });
});

describe('chains', () => {
  test('share their first links, and hold for their own arguments', () => {
    const sub = untyped({ strict: true });
    when(sub).table('a').find(1).returns('a1');
    when(sub).table('a').size.returns(2);
    when(sub).table('b').find(1).returns('b1');
    expect([sub.table('a').find(1), sub.table('a').size, sub.table('b').find(1)]).toEqual(['a1', 2, 'b1']);
    expectFailure(() => sub.table('c'), "sub.table('c')");
  });

  test('with a matcher lead all matching calls to one placeholder', () => {
    const sub = untyped();
    sub.table(Arg.any()).size.returns(1);
    sub.table(Arg.any()).find(1).returns(2);
    expect([sub.table('a').size, sub.table('b').find(1)]).toEqual([1, 2]);
  });

  test('for certain arguments do not leak into one with a matcher', () => {
    const sub = untyped();
    sub.table(Arg.any()).size.returns(1);
    expectMisuse(() => sub.table('a').count().returns(2), 'go through when');
    expectMisuse(() => sub.table('a').count(Arg.any()), 'go through when');
    expect(sub.receivedCalls()).toEqual([]);
    when(sub).table('a').size.returns(2);
    expect([sub.table('a').size, sub.table('b').size]).toEqual([2, 1]);
  });

  test('with a matcher do not follow a stub for other arguments', () => {
    const [sub, other] = [untyped(), untyped()];
    sub.table(Arg.not('a')).returns(other);
    sub.table(Arg.any()).size.returns(1);
    expect(sub.table('a').size).toBe(1);
  });

  test('go on to a substitute that is the answer', () => {
    const [sub, users] = [untyped(), untyped()];
    sub.users(Arg.any()).returns(users);
    sub.admins = users;
    when(sub).users(1).find(1).returns('Ada');
    when(sub).admins.find(2).returns('Bob');
    expect([users.find(1), users.find(2)]).toEqual(['Ada', 'Bob']);
  });

  test('through a plain object keep its other members, and leave it unchanged', () => {
    const config = { host: 'a', port: 1, connect: () => 'real' };
    const sub = untyped({ values: { config } });
    sub.load().returns(config);
    when(sub).config.port.returns(2);
    when(sub).config.connect().returns('stub');
    when(sub).load().host.returns('b');

    expect([sub.config.host, sub.config.port, sub.config.connect()]).toEqual(['a', 2, 'stub']);
    expect([sub.load().host, sub.load().port, config.port]).toEqual(['b', 1, 1]);
    sub.clearReceivedCalls();
    expectFailure(() => sub.config.received().connect(), 'sub.config.connect()');
  });
});

describe('clearing', () => {
  test('clearReceivedCalls forgets calls, assignments and reads, and keeps stubs and values', () => {
    const sub = untyped();
    sub.add(1).returns(1, 2);
    sub.add(1);
    sub.mode = 'deg';
    sub.mode;
    sub.child.find(1).save();
    sub.clearReceivedCalls();

    Received.nothingElse(sub);
    Received.read(sub, 'mode', 0);
    expect([sub.add(1), sub.mode]).toEqual([2, 'deg']);
  });

  test('clearSubstitute leaves it as it was made, placeholders included', () => {
    const sub = untyped({ values: { mode: 'deg', one: () => 1 }, own: ['received'] });
    const [child, { received }] = [sub.child(), sub];
    child.find(1).returns(1);
    when(sub).one().returns(2).does(expect.unreachable);
    sub.mode = 'rad';
    sub.level = 1;
    sub.clearSubstitute();

    Received.nothingElse(sub);
    expect([sub.mode, sub.one(), Object.keys(sub)]).toEqual(['deg', 1, ['mode', 'one']]);
    expect(sub.child()).toBe(child);
    expect(String(child.find(1))).toContain('not configured');
    received();
    Received.by(sub, 1).received();
  });

  test('it reaches every one of many placeholders', () => {
    const sub = untyped();
    for (let id = 0; id < 20; id++) sub.find(id).save();
    expectFailure(() => Received.nothingElse(sub), 'received 40 more calls');
    sub.clearReceivedCalls();
    Received.nothingElse(sub);
  });

  test('a placeholder from before it takes back no later call', () => {
    const sub = untyped();
    const found = sub.find(1);
    sub.clearReceivedCalls();
    sub.find(2);
    found.returns(1);
    sub.received(1).find(2);
  });

  test('a method is cleared alone, with its placeholders', () => {
    const sub = untyped();
    sub.find(1).save();
    sub.find(2).returns(2);
    sub.other();
    sub.find.clearReceivedCalls();
    expect(sub.receivedCalls()).toEqual([{ member: 'other', args: [] }]);
    sub.find(1).didNotReceive().save();
    sub.find.clearSubstitute();
    expect(sub.find(2)).not.toBe(2);
  });

  test("a child is cleared without its parent's reads of it", () => {
    const sub = untyped();
    sub.child.clearReceivedCalls();
    Received.read(sub, 'child', 1);
  });
});
