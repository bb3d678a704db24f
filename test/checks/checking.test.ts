import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, newCalculator, untyped, type Untyped } from '../substitute/cast.js';

function addedTwice() {
  const calculator = newCalculator();
  calculator.add(1, 2);
  calculator.add(3, 4);
  calculator.add(1, 2);
  return calculator;
}

describe('counting calls', () => {
  test.each([undefined, 2, { atLeast: 2 }, { atMost: 2 }, { atLeast: 2, atMost: 2 }, { atLeast: 0, atMost: Infinity }])(
    'two calls fit %o',
    (times) => {
      expect(() => addedTwice().received(times).add(1, 2)).not.toThrow();
    },
  );

  test.each([0, 1, 3, { atLeast: 3 }, { atMost: 1 }, { atMost: 0 }, { atLeast: 3, atMost: 4 }])(
    'two calls do not fit %o',
    (times) => expectFailure(() => addedTwice().received(times).add(1, 2), 'but received 2.'),
  );

  test('no call fits zero and an upper limit, and nothing else', () => {
    const calculator = addedTwice();
    calculator.received(0).add(2, 1);
    calculator.received({ atMost: 1 }).add(2, 1);
    calculator.didNotReceive().add(2, 1);
    expectFailure(() => calculator.received().add(2, 1), 'but received none.');
    expectFailure(() => calculator.didNotReceive().add(3, 4), 'but received 1.');
  });

  test.each(
    [
      ...[-1, 1.5, NaN, Infinity, '2', null, true, {}, [2], { atleast: 1 }, { atLeast: 1, atmost: 1 }],
      ...[{ atLeast: -1 }, { atLeast: Infinity }, { atMost: 1.5 }, { atMost: '3' }, { atLeast: 3, atMost: 2 }],
    ].map((times): [Untyped] => [times]),
  )('the count %o is refused', (times) => {
    const calculator = addedTwice();
    expectMisuse(() => calculator.received(times), /received takes a whole number[^]*sub\.received\(2\)\.method/);
    expectMisuse(() => Received.by(calculator, times), 'Received.by takes');
    expectMisuse(() => Received.read(calculator, 'mode', times), 'Received.read takes');
    calculator.received(2).add(1, 2);
  });

  test('didNotReceive takes no count', () => {
    expectMisuse(() => untyped().didNotReceive(1), 'sub.didNotReceive().method(…)');
  });

  test('with any arguments, those that are written are ignored', () => {
    const calculator = addedTwice();
    calculator.receivedWithAnyArgs(3).add();
    calculator.receivedWithAnyArgs().add(0, 0);
    calculator.didNotReceiveWithAnyArgs().clear();
    expectFailure(() => calculator.receivedWithAnyArgs(2).add(1, 2), 'but received 3.');
    expectFailure(() => calculator.didNotReceiveWithAnyArgs().add(0, 0), 'but received 3.');
  });

  test('an omitted argument is undefined, and an extra one differs', () => {
    const sub = untyped();
    sub.save({ id: 1 }, undefined);
    sub.save({ id: 1 }, 2);
    sub.received(1).save({ id: 1 });
    sub.didNotReceive().save();
    sub.didNotReceive().save({ id: 1 }, 2, 3);
  });

  test('a check records nothing and sets no mode, so it may be kept, and may read the substitute', () => {
    const sub = untyped({ values: { id: 7 } });
    const once = sub.received(1);
    sub.run(7);
    once.run(sub.id);
    once.run(7);
    expect(sub.receivedCalls()).toEqual([{ member: 'run', args: [7] }]);
  });

  test('a check on a chain makes the calls of that chain', () => {
    const sub = untyped();
    sub.users().find(1);
    sub.users().received(1).find(1);
    sub.received(2).users();
  });

  test('an optional call is checked as older compile targets write it', () => {
    const view: Untyped = addedTwice().received(2);
    view.add.call(view, 1, 2);
    expectFailure(() => view.add.apply(view, [3, 4]), 'but received 1.');
  });

  test('a captor takes from the calls of a passing check alone, and from each once', () => {
    const calculator = addedTwice();
    const second = Arg.capture<number>();
    expectFailure(() => calculator.received(1).add(1, second), 'but received 2.');
    expect(second.values).toEqual([]);
    calculator.received().add(3, second);
    calculator.received().add(Arg.any(), second);
    expect(second.values).toEqual([2, 4, 2]);
  });

  test('the nearest call differs in the fewest arguments, then in the deepest place, then came first', () => {
    const sub = untyped();
    for (const args of [
      [{ a: 0, b: 1 }, { a: 0 }],
      ['flat', { a: 1 }],
      [{ a: 0, b: 0 }, { a: 1 }],
      [{ a: 2, b: 1 }, { a: 1 }],
      [{ a: 3, b: 1 }, { a: 1 }],
    ]) {
      sub.save(...args);
    }
    const order = ['a: 2', 'a: 3', 'a: 0, b: 0', "*'flat'*", '*{ a: 0 }*'].map((text) =>
      text.replace(/[*{}]/g, '\\$&'),
    );
    expectFailure(() => sub.received().save({ a: 1, b: 1 }, { a: 1 }), new RegExp(order.join('[^]*')));
  });

  test('a failure tells a missing argument from an extra one, and from undefined', () => {
    const sub = untyped();
    sub.save(1, undefined);
    sub.load(1);
    sub.send(1, 2);
    expectFailure(() => sub.received().save(1, 2), 'argument 2: expected 2, was undefined');
    expectFailure(() => sub.received().load(1, 2), 'argument 2: expected 2, was missing');
    expectFailure(() => sub.received().load(1, Arg.any('string')), "expected Arg.any('string'), was undefined");
    expectFailure(() => sub.received().send(1), 'argument 2: expected nothing, was 2');
    expectFailure(() => sub.received().send(1, undefined), 'argument 2: expected undefined, was 2');
  });

  test('nesting past the limit is refused where the verdict needs it, and the very same object matches', () => {
    const nested = () => Array.from({ length: 1_500 }).reduce((inner) => [inner], []);
    const [sub, deep] = [untyped(), nested()];
    sub.save(1, deep);
    sub.received(1).save(1, deep);
    expectMisuse(() => sub.didNotReceive().save(1, nested()), '1,000 levels');
    expectFailure(() => sub.received().save(2, nested()), 'but received none.');
  });

  test('a matcher that the verdict never reached does not keep a failure from being reported', () => {
    const sub = untyped();
    sub.save(1, 'a');
    const later = Arg.is(() => Promise.resolve(true));
    expectFailure(() => sub.received().save(2, later), /but received none[^]*sub\.save\(1, 'a'\)/);
  });

  test('a failure folds equal calls of one member, and lists ten', () => {
    const sub = untyped();
    for (let id = 0; id < 12; id++) sub.find(id);
    sub.find(0);
    sub.load(0);
    expectFailure(
      () => sub.received().find(-1),
      /find\(\*0\*\) {2}\(2 times\)[^]*find\(\*9\*\)\n.*\n +and 2 more calls/,
    );
    expectFailure(() => sub.received().save(), /find\(0\) {2}\(2 times\)[^]*and 3 more calls/);
  });
});

describe('assignments', () => {
  test('are checked by value, count and matcher, apart from calls and reads', () => {
    const sub = untyped();
    sub.mode = 'deg';
    sub.mode = 'rad';
    sub[0] = 1;
    sub.received(1).mode = 'deg';
    sub.received(2).mode = Arg.any('string');
    sub.receivedWithAnyArgs(2).mode = 0;
    sub.received()['0'] = 1;
    expectFailure(() => (sub.received().mode = 'grad'), "sub.mode = 'grad'");
    expectFailure(() => (sub.didNotReceive()[0] = 1), 'sub[0] = 1');
    expect([sub.mode, sub.receivedCalls()]).toEqual(['rad', []]);
  });
});

describe('reads', () => {
  test('Received.read counts them', () => {
    const sub = untyped();
    void [sub.mode, sub.mode, sub[1]];
    Received.read(sub, 'mode');
    Received.read(sub, 'mode', 2);
    Received.read(sub, 1, 1);
    expectFailure(() => Received.read(sub, 'mode', 1), 'sub.mode\nbut received 2.');
    expectFailure(() => Received.read(sub, 'level'), 'sub.level\nbut received none.');
    expectMisuse(() => Received.read(sub, sub.mode), "Received.read(sub, 'mode')");
    expectMisuse(() => Received.read(sub, 'then', 0), 'is not recorded');
  });

  class Gauge {
    get level() {
      return 1;
    }
  }

  test.each<[string, () => Untyped]>([
    ['values', () => untyped({ values: { level: 1 } })],
    ['an assignment', () => Object.assign(untyped(), { level: {} })],
    ['a class', () => Substitute.for(Gauge)],
    ['a real getter', () => Substitute.forPartsOf(Gauge)],
    ['a real field', () => Substitute.forwardingTo({ level: 1 })],
  ])('a bare check throws at once on a property known from %s', (_, create) => {
    const sub = create();
    sub.didNotReceive().level;
    expectFailure(() => sub.received().level, 'level\nbut received none.');
    sub.level;
    sub.received(1).level;
    expectFailure(() => sub.didNotReceive().level, 'level\nbut received 1.');
  });

  test('a method that was only passed around, or is unset, does not fail didNotReceive', async () => {
    const sub = untyped({ values: { onClose: undefined, onOpen: null } });
    void [sub.run, sub.onClose?.(), sub.onOpen?.()];
    sub.didNotReceive().run();
    sub.didNotReceive().onClose();
    sub.didNotReceive().onOpen();
    await expect(Promise.resolve(sub.received(1).run)).resolves.toBeDefined();
  });
});

describe('a check that could not be true is refused:', () => {
  test('one that is two members deep', () => {
    const sub = untyped();
    sub.child.run();
    expectMisuse(() => sub.received().child.run(), 'sub.child.received().run(…)');
    expectMisuse(() => sub.didNotReceive().child.run(), 'one member deep');
    expectMisuse(() => (sub.received().child.mode = 1), 'sub.child.received().mode');
    expectMisuse(() => sub.received().child.__id, 'one member deep');
    expectMisuse(() => sub.received().child.call('ping'), 'sub.child.received().call(…)');
    sub.child.received(1).run();
  });

  test('one on a plain function, even after it was replaced', () => {
    const sub = untyped();
    sub.run = () => 1;
    expectMisuse(() => sub.didNotReceive().run(), 'when(sub).run(Arg.all()).returnsFrom(fn)');
    sub.run();
    sub.run = undefined;
    expectMisuse(() => sub.didNotReceive().run(), 'whose calls go unseen');
    sub.clearReceivedCalls();
    sub.didNotReceive().run();
  });

  test('one on a plain function that a stub or a getter gave', () => {
    const sub = untyped();
    when(sub).run.returnsFrom(() => () => 1);
    const real: Untyped = Substitute.forwardingTo(Object.defineProperty({}, 'run', { get: () => () => 1 }));
    for (const each of [sub, real]) {
      each.run();
      expectMisuse(() => each.didNotReceive().run(), 'whose calls go unseen');
    }
  });

  test('one for calls of a property', () => {
    const sub = untyped({ values: { mode: 'deg' } });
    expectMisuse(() => sub.didNotReceive().mode(), "Received.read(sub, 'mode')");
  });

  test('one on a member whose calls went to several functions', () => {
    const sub = untyped();
    sub.run(1);
    sub.run = untyped();
    expectFailure(() => sub.didNotReceive().run(1), 'but received 1.');
    sub.run(2);
    expectMisuse(() => sub.didNotReceive().run(1), 'fn.received()(…)');
  });

  test.each([{}, null, undefined, 5, () => 1])('one on %o', (value: Untyped) => {
    expectMisuse(() => Received.by(value), 'Received.by takes a substitute');
    expectMisuse(() => Received.read(value, 'mode'), 'Received.read takes a substitute');
    expectMisuse(() => Received.nothingElse(untyped(), value), 'Received.nothingElse takes a substitute');
  });
});

test('a member that holds a function substitute is checked through it', () => {
  const sub = untyped({ values: { handler: untyped({ name: 'handler' }) } });
  sub.didNotReceive().handler(1);
  sub.handler(1);
  sub.received(1).handler(1);
  expectFailure(() => sub.didNotReceive().handler(1), 'handler(1)');
});

test('receivedCalls lists the calls in order, with the very arguments, and is a copy', () => {
  const sub = untyped();
  const user = { id: 1 };
  sub.save(user);
  sub(1);
  sub.save(2);
  sub.child.run();
  sub.receivedCalls()[2].args.pop();
  expect(sub.receivedCalls()).toStrictEqual([
    { member: 'save', args: [user] },
    { member: '()', args: [1] },
    { member: 'save', args: [2] },
  ]);
  expect(sub.receivedCalls()[0].args[0]).toBe(user);
  expect(sub.save.receivedCalls()).toHaveLength(2);
});

describe('Received.nothingElse', () => {
  test('holds once passing checks have matched every call', () => {
    const calculator = addedTwice();
    calculator.received(2).add(1, 2);
    expectFailure(() => calculator.received(2).add(3, 4), 'but received 1.');
    expectFailure(() => Received.nothingElse(calculator), /1 more call\.[^]*matched:\n {2}calculator\.add\(3, 4\)$/);
    Received.inOrder(() => calculator.add(3, 4));
    Received.nothingElse(calculator);
    calculator.add(1, 2);
    expectFailure(() => Received.nothingElse(calculator), 'calculator.add(1, 2)');
  });

  test('covers each substitute, its assignments and its placeholders, but no read', () => {
    const [one, other] = [untyped(), untyped({ name: 'other' })];
    one.mode;
    Received.nothingElse(one, other);
    other.child.run();
    one.mode = 1;
    expectFailure(() => Received.nothingElse(one, other), 'other.child.run()\n  sub.mode = 1');
  });

  test('lets a call go under either of its readings', () => {
    const [one, other] = [untyped(), untyped()];
    for (const sub of [one, other]) sub.call(null, 1);
    expectFailure(() => Received.nothingElse(one), '1 more call.');
    one.received()(1);
    other.received().call(null, 1);
    Received.nothingElse(one, other);
  });

  test('needs a substitute', () => {
    expectMisuse(() => (Received as Untyped).nothingElse(), 'Received.nothingElse(mailer, users)');
  });
});
