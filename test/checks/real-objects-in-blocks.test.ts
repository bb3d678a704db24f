import { Arg, CheckError, Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';
import { expectMisuse, untyped } from '../substitute/cast.js';
import { expectDoubt, expectNoDoubt } from '../substitute/doubting.js';

class Port {
  #address = 'port-1';
  readonly id = 1;
  send() {}
  flush() {
    return true;
  }
  address() {
    return this.#address;
  }
  open() {
    return new Port();
  }
  relay() {
    this.send();
    return this;
  }
}

function opened(port: object = new Port()) {
  const sub = untyped({ values: { port } });
  sub.open().returns(port);
  sub.open();
  return sub;
}

test.each([
  ['an instance', () => new Port()],
  ['a plain object', () => ({ send() {} })],
])('a call on %s that a substitute gave is refused in a block', (_, make) => {
  const sub = opened(make());
  expectMisuse(() => Received.inOrder(() => sub.open().send(2)), 'sub.open() gives a real object, so its .send(…)');
  expectMisuse(() => Received.inOrder(() => [sub.open(), sub.port.send(2)]), 'sub.port gives a real object');
  expectMisuse(() => Received.never(() => [sub.close(), sub.port.send(2)]), 'sub.port gives a real object');
});

test('one that gives a result is a doubt, unless a line takes that result', () => {
  expectDoubt(() => {
    const sub = opened();
    Received.inOrder(() => sub.open().flush());
  }, 'no line of this block');

  expectNoDoubt(() => {
    const sub = opened();
    sub.connect({ to: 'port-1' }, 1);
    Received.inOrder(() => sub.connect({ to: sub.open().address() }, sub.port.id));
  });
});

test('the object itself still serves as an argument', () => {
  const port = new Port();
  const sub = opened(port);
  sub.close(port);
  Received.inOrder(() => sub.close(sub.open()));
  Received.inOrder(() => sub.close(Arg.same(sub.open())));

  sub.drop(new Port());
  expect(() => Received.inOrder(() => sub.drop(sub.port))).toThrow(CheckError);
});

test('an object that real code gave is not run', () => {
  const port = Substitute.forPartsOf(Port);
  port.open().flush();
  expectMisuse(() => Received.inOrder(() => port.open().flush()), 'Port.open() gives a real object');
});

test('what a method calls is no link after it, also when it was called through call or apply', () => {
  const port = Substitute.forPartsOf(Port);
  port.relay.call(port).open();
  port.received().relay().open();
  expect(() => port.received().relay().send()).toThrow(CheckError);
});

test('a check that a doubt has refused marks no call as checked', () => {
  const sub = untyped({ doubts: 'fail' });
  sub.send();
  sub.send(1);
  expectMisuse(() => sub.received(1).send(), 'only to the letter');
  expectMisuse(() => Received.inOrder(() => sub.send()), 'only to the letter');
  sub.received().send(1);
  expect(() => Received.nothingElse(sub)).toThrow(CheckError);
});
