import { EventEmitter } from 'node:events';
import { EventEmitter as EventEmitter3 } from 'eventemitter3';
import { Arg, Raise, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

const newHandler = () => Substitute.for<() => void>();

describe("eventemitter3's third argument", () => {
  const [a, b] = [{ name: 'a' }, { name: 'b' }];
  type Script = (emitter: EventEmitter3, handler: () => void) => unknown;
  const SCRIPTS: Record<string, [Script, string]> = {
    "is the handler's this": [(it, handler) => it.on('x', handler, a).addListener('x', handler, b), 'abab'],
    'also for once': [(it, handler) => it.once('x', handler, a).on('x', handler), 'a--'],
    'says which to remove': [(it, handler) => it.on('x', handler, a).on('x', handler, b).off('x', handler, a), 'bb'],
    'by identity': [(it, handler) => it.on('x', handler, a).removeListener('x', handler, { name: 'a' }), 'aa'],
    'all that have it': [(it, handler) => it.on('x', handler, a).on('x', handler, a).off('x', handler, a), ''],
    'or all, without it': [(it, handler) => it.on('x', handler, a).on('x', handler, b).off('x', handler), ''],
    'or only once': [(it, handler) => it.once('x', handler, a).on('x', handler, a).off('x', handler, a, true), 'aa'],
  };

  test.each(Object.entries(SCRIPTS))('%s', (_, [script, expected]) => {
    const run = (emitter: EventEmitter3, fire: () => void) => {
      let seen = '';
      script(emitter, function (this: { name: string }) {
        seen += this === (emitter as object) ? '-' : this.name;
      });
      fire();
      fire();
      return seen;
    };
    const [real, sub] = [new EventEmitter3(), Substitute.for<EventEmitter3>()];
    expect([run(real, () => real.emit('x')), run(sub, () => Raise.event(sub, 'x'))]).toEqual([expected, expected]);
  });

  test('is not taken from options, which are written out anew for off', () => {
    const map = Substitute.for<Record<'on' | 'off', (name: string, handler: () => void, options: object) => void>>();
    const handler = newHandler();
    map.on('zoom', handler, { passive: true });
    map.off('zoom', handler, { passive: true });
    expect(Raise.event(map, 'zoom')).toBe(0);
  });
});

describe.each([
  ['a forwarded EventEmitter', () => Substitute.forwardingTo(new EventEmitter())],
  ['a forwarded eventemitter3', () => Substitute.forwardingTo(new EventEmitter3() as unknown as EventEmitter)],
  ['a partial EventEmitter', () => Substitute.forPartsOf(EventEmitter)],
])('on %s, a once handler', (_, make) => {
  test('is spent by the real emit', () => {
    const [emitter, spent, fresh] = [make(), newHandler(), newHandler()];
    emitter.once('x', spent).once('y', fresh).emit('x');
    emitter.once('x', fresh);
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'y')]).toEqual([1, 1]);
    spent.received(1)();
  });

  test('is spent for the real emit by Raise', () => {
    const [emitter, handler] = [make(), newHandler()];
    emitter.once('x', handler);
    expect([Raise.event(emitter, 'x'), emitter.emit('x')]).toEqual([1, false]);
    handler.received(1)();
  });

  test('leaves the same function subscribed with on', () => {
    const [emitter, handler] = [make(), newHandler()];
    emitter.once('x', handler).on('x', handler).once('y', handler).on('y', handler).emit('x');
    expect([Raise.event(emitter, 'x'), Raise.event(emitter, 'y'), Raise.event(emitter, 'y')]).toEqual([1, 2, 1]);
    emitter.emit('y');
    expect(emitter.listenerCount('y')).toBe(1);
  });

  test('is still raised where a stub kept it from the real emitter', () => {
    const emitter = make();
    when(emitter).once(Arg.all()).returns(emitter);
    emitter.once('x', newHandler()).emit('x');
    expect(Raise.event(emitter, 'x')).toBe(1);
  });
});

test('a once handler is spent by an emit that the substitute never saw', () => {
  const real = new EventEmitter();
  const emitter = Substitute.forwardingTo(real);
  emitter.once('x', newHandler());
  real.emit('x');
  expect(Raise.event(emitter, 'x')).toBe(0);
});

test('on a forwarded EventTarget, it runs once between dispatchEvent and Raise', () => {
  const [target, handler] = [Substitute.forwardingTo(new EventTarget()), newHandler()];
  for (const type of ['x', 'y']) target.addEventListener(type, handler, { once: true });
  target.dispatchEvent(new Event('x'));
  target.clearReceivedCalls();
  expect([Raise.event(target, 'x'), Raise.event(target, 'y')]).toEqual([0, 1]);
  handler.clearReceivedCalls();
  target.dispatchEvent(new Event('y'));
  handler.didNotReceiveWithAnyArgs()();
});

test('emit on a plain substitute fires nothing, and so spends nothing', () => {
  const emitter = Substitute.for<EventEmitter>();
  emitter.once('x', newHandler());
  emitter.emit('x');
  expect(Raise.event(emitter, 'x')).toBe(1);
});
