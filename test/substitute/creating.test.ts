import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectFailure, expectMisuse, newCalculator, untyped, type Untyped } from './cast.js';

abstract class Clock {
  constructor() {
    throw new Error('the constructor ran');
  }

  abstract zone(): string;

  now(): number {
    throw new Error('a method ran');
  }

  get year(): number {
    throw new Error('a getter ran');
  }
}

describe('Substitute.for', () => {
  test('a function type is callable', () => {
    const parse = Substitute.for<(text: string) => number>();
    parse('1').returns(1);
    expect(parse('1')).toBe(1);
    parse.received(1)('1');
    expectFailure(() => parse.received()('2'), "substitute('2')");
  });

  test('a class type is constructible', () => {
    const Client = untyped();
    new Client('a').get().returns(1);
    expect(new Client('a').get()).toBe(1);
    new (Client.received(1))('a');
    expectFailure(() => new (Client.received())('b'), "sub('b')");
  });

  test('a member is constructible, and a primitive answer gives an object as for any constructor', () => {
    const sdk = untyped();
    new (when(sdk).Client)(1).returns(5);
    expect(new sdk.Client(1)).toEqual({});
    new (sdk.received(1).Client)(1);
    expectFailure(() => new (sdk.didNotReceive().Client)(1), 'sub.Client(1)');
  });

  test('a class gives an instance of it, under its name, and none of its code runs', () => {
    const clock = Substitute.for(Clock);
    clock.zone().returns('UTC');
    clock.year.returns(2030);

    expect(clock).toBeInstanceOf(Clock);
    expect(clock.constructor).toBe(Clock);
    expect(typeof clock).toBe('object');
    expect([clock.zone(), clock.year, String(clock.now())]).toEqual(['UTC', 2030, '[Clock.now() is not configured]']);
  });

  test('a class that has a reserved name keeps it, but is never thenable', async () => {
    class Inbox {
      received(id: number) {
        return id;
      }
      then() {}
    }
    const inbox = Substitute.for(Inbox);
    (inbox as Inbox).received(1);
    Received.by(inbox, 1).received(1);
    expect(await (inbox as unknown)).toBe(inbox);
  });

  test.each([
    ['an arrow function', () => (Substitute as Untyped).for(() => 1), 'takes a class'],
    ['a substitute', () => Substitute.for(untyped() as typeof Clock), 'takes a class'],
    ['a class that is not yet defined', () => (Substitute as Untyped).for(undefined, {}), 'takes a class'],
    ['a name alone', () => (Substitute as Untyped).for('users'), 'Substitute.for({ strict: true })'],
    ['null', () => (Substitute as Untyped).for(null), 'an object of options'],
    ['an unknown option', () => untyped({ stict: true } as Untyped), "has no option 'stict'"],
    ['an option of the wrong type', () => untyped({ strict: 1 } as Untyped), 'strict takes a boolean'],
    ['own as a string', () => untyped({ own: 'then' } as Untyped), "{ own: ['then'] }"],
    ['own with a number', () => untyped({ own: [1] } as Untyped), 'a list of names'],
  ])('refuses %s', (_, create, text) => expectMisuse(create, text));
});

describe('options', () => {
  test('values start properties off, and are no assignments', () => {
    const calculator = newCalculator({ values: { mode: 'deg', memory: 0 } });
    expect([calculator.mode, calculator.memory]).toEqual(['deg', 0]);
    calculator.didNotReceive().mode = Arg.any();
  });

  test('a function in values answers with the substitute as this, is recorded, and yields to a stub', () => {
    const calculator = newCalculator({
      values: {
        memory: 10,
        add(a, b) {
          return a + b + this.memory!;
        },
      },
    });
    when(calculator).add(0, 0).returns(-1);
    expect([calculator.add(1, 2), calculator.add(0, 0)]).toEqual([13, -1]);
    calculator.received(1).add(1, 2);
  });

  test('values may be an instance, and may hold substitutes', () => {
    const child = untyped();
    class Fake {
      child = child;
      double(n: number) {
        return 2 * n;
      }
    }
    const sub = untyped({ values: new Fake() });
    expect([sub.double(2), sub.constructor]).toEqual([4, Object]);
    expect(sub.child).toBe(child);
  });

  test('strict refuses an unconfigured call, lists the nearest stub first, and records the call', () => {
    const calculator = newCalculator({ strict: true });
    when(calculator).add(1, 2).returns(3);
    calculator.add(Arg.is(8), 9).returns(17);

    expect(calculator.add(1, 2)).toBe(3);
    expectFailure(() => calculator.add(1, 3), /when\(calculator\)\.add\(1, 3\)[^]*add\(1, \*2\*\)[^]*\*9\*/);
    calculator.received(1).add(1, 3);
  });

  test('strict refuses the value of an unconfigured property only when it is used', () => {
    const sub = untyped({ strict: true });
    const { mode } = sub;
    expectFailure(() => `${mode}`, 'no value for\n  sub.mode');
    expectFailure(() => sub.count > 1, 'when(sub).count.returns');
    expectFailure(() => [...sub.items], 'sub.items');
    expectFailure(() => sub.child.run(), 'sub.child.run()');

    sub.mode.returns('deg');
    when(sub).run().returns(1);
    expect([`${sub.mode}`, String(sub)]).toEqual(['deg', '[substitute sub]']);
    expect(String(sub.run)).toContain('sub.run');
  });

  test('strict takes a matching action for a configuration', () => {
    const sub = untyped({ strict: true });
    sub.send('a', Arg.capture());
    sub.send('b', Arg.capture());
    sub.send('a', 1);
    expectFailure(() => sub.send('c', 1), "sub.send('c', 1)");
  });

  test('fallback answers what no stub does', () => {
    const sub = untyped({ fallback: (call) => call });
    when(sub).add(1).returns(2);
    expect([sub.add(1), sub.add(2), sub(3)]).toEqual([2, { member: 'add', args: [2] }, { member: '()', args: [3] }]);
    expect([...sub.items]).toEqual([]);
  });

  test('own makes a reserved or hidden name an ordinary member', () => {
    const sub = untyped({ own: ['received', 'returns', 'ngOnInit'] });
    when(sub).returns(1).returns(2);
    sub.received('mail');
    sub.ngOnInit();

    expect(sub.returns(1)).toBe(2);
    Received.by(sub, 1).received('mail');
    Received.by(sub, 1).ngOnInit();
  });

  test('callable decides what typeof says', () => {
    const kinds = [untyped(), untyped({ callable: false }), Substitute.for(Clock, { callable: true })];
    expect(kinds.map((sub) => typeof sub)).toEqual(['function', 'object', 'function']);
    expect(typeof untyped({ callable: false }).method).toBe('function');
  });

  test.each([true, false])('snapshotArguments: %s', (snapshotArguments) => {
    const sub = untyped({ snapshotArguments });
    const list = [1];
    sub.save(list);
    list.push(2);
    sub.received(snapshotArguments ? 1 : 0).save([1]);
    sub.received(snapshotArguments ? 0 : 1).save([1, 2]);

    sub.find({ id: Arg.any() }).returns(1);
    expect(sub.find({ id: 7 })).toBe(1);
  });

  test('callSites adds the line of each call to messages', () => {
    const [plain, sited] = [untyped(), untyped({ callSites: true })];
    for (const sub of [plain, sited]) sub.add(1);
    expectFailure(() => sited.received().add(2), /sub\.add\(\*1\*\) +at .*creating\.test\.ts:\d+/);
    expect(() => plain.received().add(2)).not.toThrow('.test.ts');
  });
});

describe('Substitute.defaults', () => {
  test('hold for substitutes made later, until undone', () => {
    const earlier = untyped();
    const undo = Substitute.defaults({ strict: true });
    const [during, lenient] = [untyped(), untyped({ strict: false })];
    const withFallback = untyped({ fallback: () => 0 });
    undo();

    expectFailure(() => during.run(), 'strict');
    for (const sub of [earlier, lenient, withFallback, untyped()]) expect(() => sub.run()).not.toThrow();
  });

  test('stack, and are undone in any order', () => {
    const undoFirst = Substitute.defaults({ name: 'first', callable: false });
    onTestFinished(Substitute.defaults({ name: 'second', strict: undefined }));
    expect([String(Substitute.for()), typeof Substitute.for()]).toEqual(['[substitute second]', 'object']);
    undoFirst();
    undoFirst();
    expect([String(Substitute.for()), typeof Substitute.for()]).toEqual(['[substitute second]', 'function']);
  });

  test('refuse bad options and change nothing', () => {
    expectMisuse(() => (Substitute as Untyped).defaults(), 'an object of options');
    expectMisuse(() => Substitute.defaults({ strict: true, nme: 'x' } as Untyped), "no option 'nme'");
    expect(() => untyped().run()).not.toThrow();
  });
});

describe('Substitute.explain', () => {
  test('lists stubs, calls with the stub that answered, and stubs never used', () => {
    const sub = untyped();
    sub.add(1, 2).returns(3).throws('no');
    sub.child().load(Arg.any()).resolves('a');
    sub.mode.returnsFrom(() => 1);
    sub.add(1, 2);
    sub.add(2, 2);
    sub.child().load(1);
    sub.level = 1;

    expect(Substitute.explain(sub)).toMatchInlineSnapshot(`
      "sub has 3 stubs and received 5 calls.

      Stubs, oldest first:
        #1 sub.add(1, 2).returns(3).throws('no')
        #2 sub.child().load(Arg.any()).resolves('a')
        #3 sub.mode.returnsFrom(() => 1)

      Calls:
        sub.add(1, 2)  (answered by #1)
        sub.add(2, 2)  (no stub)
        sub.child()  (part of a configured chain)
        sub.child().load(1)  (answered by #2)
        sub.level = 1

      Stubs never used:
        #3 sub.mode.returnsFrom(() => 1)"
    `);
    expect(sub.receivedCalls()).toHaveLength(3);
  });

  test('refuses what is no substitute', () => {
    expectMisuse(() => Substitute.explain({}), 'Substitute.explain takes a substitute');
  });
});

test('a substitute that nothing refers to is collected, even while its matchers and arguments live', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  const [matcher, argument] = [Arg.any(), new Map()];
  const references = [untyped(), Substitute.forPartsOf(class {}), Substitute.forwardingTo({})].map((sub: Untyped) => {
    when(sub).find(matcher).returns(1);
    for (let id = 0; id < 20; id++) when(sub).find(argument, id).returns(id);
    sub.find(argument, 1);
    sub.find(2);
    sub.received(1).find(2);
    Received.inOrder(() => sub.find(matcher));
    expect(JSON.stringify(sub)).toBe('{}');
    return new WeakRef(sub);
  });

  // The optimising compiler can hold an object while it works in the background.
  for (let round = 0; round < 50 && references.some((reference) => reference.deref()); round++) {
    await new Promise(setImmediate);
    collect();
  }
  expect(references.map((reference) => reference.deref() === undefined)).toEqual([true, true, true]);
});

test('clearReceivedCalls lets go of the arguments', async () => {
  setFlagsFromString('--expose-gc');
  const sub = untyped({ fallback: () => undefined });
  const references = [(value: object) => sub.save(1, value), (value: object) => (sub.user = value)].map((use) => {
    const value = {};
    use(value);
    return new WeakRef(value);
  });
  sub.user = undefined;
  sub.clearReceivedCalls();

  await new Promise(setImmediate);
  runInNewContext('gc')();
  expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  expect(sub.receivedCalls()).toEqual([]);
});
