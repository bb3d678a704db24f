import assert from 'node:assert';
import { format, inspect, promisify } from 'node:util';
import { Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';
import { expectMisuse, untyped, type Untyped } from './cast.js';

class Basket {
  size = 1;

  *[Symbol.iterator]() {
    yield 'tea';
  }

  toString() {
    return 'a basket';
  }

  toJSON() {
    return { size: this.size };
  }
}

describe.each<[string, () => Untyped]>([
  ['a substitute', () => untyped()],
  ['a strict substitute', () => untyped({ strict: true })],
  ['one that is not callable', () => untyped({ callable: false, values: { size: 1 } })],
  ['one for a class', () => Substitute.for(Basket, { strict: true })],
  ['a partial one', () => Substitute.forPartsOf(Basket)],
  ['a forwarding one', () => Substitute.forwardingTo(new Basket())],
  ['a placeholder', () => untyped().find(1)],
])('%s', (_, create) => {
  test('can be printed, which records nothing', () => {
    const sub = create();
    const texts = [String(sub), JSON.stringify(sub), inspect(sub), format('%s %o %j', sub, sub, sub)];
    texts.push(inspect(sub, { showProxy: true, depth: 1 }));
    expect(texts).not.toContain('');
    Received.nothingElse(sub);
  });

  test('equals itself and no other, and a diff of it records nothing', () => {
    const [sub, other] = [create(), create()];
    expect({ sub }).toEqual({ sub });
    expect(sub).not.toEqual(other);
    expect(sub).not.toStrictEqual(other);
    expect(sub).not.toEqual({});
    assert.notDeepStrictEqual(sub, other);
    expect(() => expect({ sub }).toEqual({ sub: other })).toThrow('to deeply equal');
    Received.nothingElse(sub, other);

    const holder = untyped();
    holder.take(sub);
    holder.received(1).take(sub);
    holder.didNotReceive().take(other);
  });
});

describe('what is shown', () => {
  test('is the properties that have a value, with no read counted and no stub used up', () => {
    const sub = untyped({ values: { id: 1, run: () => 1 } });
    sub.mode.returns('deg', 'rad');
    sub.level = 2;
    sub.child.size.returns(3);
    sub.add(1).returns(2);
    sub.unconfigured;

    expect(JSON.stringify(sub)).toBe('{"id":1,"mode":"deg","level":2}');
    expect(inspect(sub)).toBe("[substitute sub] { id: 1, mode: 'deg', level: 2 }");
    Received.read(sub, 'mode', 0);
    expect({ ...sub }).toEqual({ id: 1, add: sub.add, run: sub.run, mode: 'deg', level: 2 });
  });

  test('is the name where there is no value', () => {
    class Mailer {}
    const subs = [Substitute.for(), Substitute.for(Mailer), Substitute.forPartsOf(Mailer)];
    const names = ['[substitute]', '[substitute Mailer]', '[substitute Mailer]'];
    expect(subs.map((sub) => inspect(sub))).toEqual(names);
    expect(subs.map(String)).toEqual(names);
  });

  test('is what the real thing makes of itself', () => {
    const date = Substitute.forwardingTo(new Date(5));
    expect([+date, JSON.stringify(date)]).toEqual([5, '"1970-01-01T00:00:00.005Z"']);
    expect(`${Substitute.forPartsOf(Basket)}`).toBe('a basket');
  });

  test('ends where a value leads back to the substitute', () => {
    const [sub, other] = [untyped(), untyped({ name: 'other' })];
    sub.owner = { sub };
    sub.other = other;
    other.back = sub;
    expect(JSON.parse(JSON.stringify(sub))).toEqual({
      owner: expect.stringContaining('{ sub: '),
      other: { back: '[substitute sub]' },
    });
    expect(inspect(sub, { depth: null })).toContain('owner: { sub: [substitute sub] }');
  });
});

describe('reflection', () => {
  test('in finds what was configured, and what the class has', () => {
    const sub = untyped();
    sub.add(1).returns(2);
    sub.mode = undefined;
    sub.other();
    expect(['add', 'mode', 'other', 'received', 'valueOf'].filter((key) => key in sub)).toEqual([
      'add',
      'mode',
      'valueOf',
    ]);
    expect(Symbol.iterator in Substitute.for(Basket)).toBe(true);
  });

  test('a deleted property is gone until it is given a value or a stub', () => {
    const sub = untyped({ values: { id: 1 } });
    delete sub.id;
    delete sub.run;
    delete sub.received;
    expect([sub.id, sub.run, 'id' in sub, Object.keys(sub)]).toEqual([undefined, undefined, false, []]);
    sub.id = 2;
    when(sub).run().returns(3);
    expect([sub.id, sub.run()]).toEqual([2, 3]);
    sub.received(1).run();
  });

  test('defineProperty gives a value or a getter', () => {
    const sub = untyped();
    Object.defineProperty(sub, 'id', { value: 1 });
    Object.defineProperty(sub, 'fixed', { value: 2, configurable: false });
    Object.defineProperty(sub, 'next', {
      get() {
        return this.id + 1;
      },
    });
    expect([sub.id, sub.fixed, sub.next]).toEqual([1, 2, 2]);
    expect(Object.getOwnPropertyDescriptor(sub, 'id')).toMatchObject({ value: 1, enumerable: true });
    expect(Object.getOwnPropertyDescriptor(sub, 'other')).toBeUndefined();
    expect([Reflect.set(sub, 'fixed', 3), Reflect.deleteProperty(sub, 'fixed')]).toEqual([false, false]);
  });

  test('its prototype cannot be changed', () => {
    const sub = Substitute.for(Basket);
    expect([Reflect.setPrototypeOf(sub, null), Reflect.setPrototypeOf(sub, Basket.prototype)]).toEqual([false, true]);
    expect(untyped()).toBeInstanceOf(Function);
  });

  test.each([Object.freeze, Object.seal, Object.preventExtensions])('it goes on working after %o', (lock) => {
    for (const sub of [untyped(), Substitute.for(Basket)]) {
      const prototype = Object.getPrototypeOf(sub);
      sub.mode = 'deg';
      lock(sub);
      sub.mode = 'rad';
      sub.add(1).returns(2);

      expect([Object.isExtensible(sub), Object.keys(sub), sub.mode, sub.add(1)]).toEqual([false, ['mode'], 'rad', 2]);
      expect(Object.getPrototypeOf(sub)).toBe(prototype);
      expect(inspect(sub)).toContain("mode: 'rad'");
      sub.received(1).add(1);
    }
  });

  test('a view cannot be changed', () => {
    const sub = untyped();
    for (const view of [sub.received(), when(sub)]) {
      expect(() => Object.freeze(view)).toThrow(TypeError);
      expect(() => delete view.name).toThrow(TypeError);
      expect([Reflect.defineProperty(view, 'a', {}), Reflect.setPrototypeOf(view, null)]).toEqual([false, false]);
    }
  });

  test("a runner's toContain sees the items of a substitute that has some", () => {
    const sub = untyped();
    sub[Symbol.iterator]().returnsFrom(() => ['tea'].values());
    expect(sub).toContain('tea');
    expect(Substitute.forPartsOf(Basket)).toContain('tea');
  });

  test('promisify calls a method', async () => {
    const sub = untyped();
    when(sub)
      .read(expect.any(Function))
      .returnsFrom((done: Untyped) => done(null, 'text'));
    expect(await promisify(sub.read)()).toBe('text');
  });

  test("a runner's spy hides the calls from a check, which says so", () => {
    const sub = untyped({ values: { run: () => 1 } });
    vi.spyOn(sub, 'run').mockReturnValue(2);
    expect(sub.run()).toBe(2);
    expectMisuse(() => sub.didNotReceive().run(), 'whose calls go unseen');
  });
});
