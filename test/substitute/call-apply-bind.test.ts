// `x.call(a, 1)` may be a call of the function `x`, or of its method `call`. The same goes for `apply` and `bind`.
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Untyped } from './cast.js';

describe('a call of the function', () => {
  test('apply with no list is a call with no arguments', () => {
    const done = untyped();
    done.apply(null);

    done.received(1)();
    expectFailure(() => done.didNotReceive()(), 'sub()');
  });

  test('apply takes an arguments object', () => {
    const done = untyped();
    const pass: Untyped = function () {
      // eslint-disable-next-line prefer-rest-params, prefer-spread -- as older wrappers do
      done.apply(null, arguments);
    };
    pass(1, 2);

    done.received(1)(1, 2);
    expectFailure(() => done.didNotReceive()(1, 2), 'sub(1, 2)');
  });

  test('in a block, call is a line', () => {
    const sub = untyped();
    sub.open();
    const block = () => {
      sub.open();
      sub.close.call(sub, 1);
    };

    expectFailure(() => Received.inOrder(block), 'sub.close(1)');
    sub.close(1);
    Received.inOrder(block);
  });

  test('with a matcher, call only configures', () => {
    const sub = untyped();
    sub.find.call(sub, Arg.any()).returns('Ada');

    expectFailure(() => sub.receivedWithAnyArgs().find(), 'but received none');
    expect(sub.find(1)).toBe('Ada');
  });

  test('in a block, bind does not stand for a call', () => {
    const sub = untyped();
    sub.save(1);

    expectFailure(() => Received.inOrder(() => sub.save.bind(sub, 1)), 'bind');
  });

  test('a property that holds a function with bound arguments cannot be checked', () => {
    const save = Substitute.forwardingTo((table: string, id: number) => `${table} ${id}`);
    const props = untyped();
    props.onSave = save.bind(null, 'users');
    props.onSave(7);

    expectMisuse(() => props.didNotReceive().onSave(7), 'onSave');
    save.received(1)('users', 7);
  });
});

describe('a call of a method of that name', () => {
  class Rpc {
    call(self: unknown, id: number) {
      return [self, id];
    }
  }

  test.each([
    ['the option values', () => untyped({ values: { call: () => [] } })],
    ['the class', () => Substitute.for(Rpc, { callable: true })],
    ['the real object', () => Substitute.forwardingTo(new Rpc(), { callable: true })],
    ['the option callable', () => untyped({ callable: false })],
  ])('is no call of the function where %s says so', (_, make) => {
    const rpc: Untyped = make();
    rpc.call(null, 1);

    expect(rpc.receivedCalls()).toEqual([{ member: 'call', args: [null, 1] }]);
    expectFailure(() => rpc.received()(1), 'but received none');
  });

  test.each([
    ['a third argument', [null, [1], 2], [1]],
    ['a string for a list', [null, 'ab'], ['a', 'b']],
  ])('apply with %s is no call of the function', (_, args, passed) => {
    const order = untyped();
    order.apply(...args);

    order.received(1).apply(...args);
    expectFailure(() => order.received()(...passed), 'but received none');
  });

  test('in a block, its first argument counts', () => {
    const rpc = untyped();
    rpc.call('add');

    Received.inOrder(() => rpc.call('add'));
    expectFailure(() => Received.inOrder(() => rpc.call('remove')), "call('remove')");
  });

  const configured = () => {
    const socket = untyped();
    when(socket)(Arg.all()).returns(1);
    return socket;
  };

  test.each([
    ['with null', () => untyped(), [null]],
    ['on a property', () => untyped().socket, [8080]],
    ['with no argument, under a fallback', () => untyped({ fallback: () => undefined }), []],
    ['with a port, under a fallback', () => untyped({ fallback: () => undefined }), [8080]],
    ['with a port, on a substitute that is also called', configured, [8080]],
  ])('nothingElse sees bind %s', (_, make, args) => {
    const socket = make();
    socket.bind(...args);

    expectFailure(() => Received.nothingElse(socket), 'bind(');
    socket.received(1).bind(...args);
    Received.nothingElse(socket);
  });
});
