import { Arg, CheckError, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, expectMisuse, untyped, type Untyped } from './cast.js';
import { expectDoubt, expectNoDoubt } from './doubting.js';

describe('a matcher that was turned into something else', () => {
  const lost: [string, () => unknown, string][] = [
    ['a template', () => `/users/${Arg.any()}`, 'was turned into text'],
    ['a sum', () => '/users/' + Arg.is((id) => id > 0), 'was turned into text'],
    ['a joined list', () => ['users', Arg.any('number')].join('/'), 'was turned into text'],
    ['JSON', () => JSON.stringify({ id: Arg.any() }), 'was turned into text'],
    ['a URL', () => new URL(`http://localhost/${Arg.any()}`), 'was turned into text'],
    ['a template, nested', () => ({ paths: [`/users/${Arg.any()}`] }), 'was turned into text'],
    ['a template, under Arg.not', () => Arg.not(`/users/${Arg.any()}`), 'was turned into text'],
    ["an object's key", () => ({ [Arg.any()]: 1 }), 'was turned into text'],
    ['a spread', () => ({ ...Arg.any(), a: 1 }), 'Arg.like({ id: 7 })'],
    ['a spread, under Arg.like', () => Arg.like({ user: { ...Arg.any(), a: 1 } }), 'was spread into an object'],
  ];

  test.each(lost)('%s is refused in a check, a link, a block and a stub', (_, argument, text) => {
    const sub = untyped();
    sub.get('/users/7').put({ a: 1, b: 2 });

    expectMisuse(() => sub.didNotReceive().get(argument()), text);
    expectMisuse(() => sub.received().get('/users/7').put(argument()), text);
    expectMisuse(() => Received.never(() => sub.get(argument())), text);
    expectMisuse(() => Received.never(() => sub.get('/users/7').put(argument())), text);
    expectMisuse(() => sub.get(argument()).returns(1), text);
    expect(sub.receivedCalls()).toEqual([{ member: 'get', args: ['/users/7'] }]);
  });

  test('a number is refused at once', () => {
    expectMisuse(() => Arg.any() * 2, 'Arg.any() was used as a number');
  });

  test('printing one still works, and so does checking a call that really had that text', () => {
    const sub = untyped();
    sub.log(`expected ${Arg.any('string')}`);
    sub.received(1).log("expected Arg.any('string')");
    sub.didNotReceive().log('expected nothing');
  });
});

describe('a matcher as a key', () => {
  const startsWithA = () => Arg.is((key: string) => key.startsWith('a'));

  test('matches the keys of assignments', () => {
    const map = untyped();
    map.didNotReceive()[Arg.any()] = Arg.any();
    map.a1 = 1;
    map.b1 = 1;

    map.received(2)[Arg.any()] = 1;
    map.received(1)[startsWithA()] = 1;
    map.didNotReceive()[Arg.any()] = 2;
    expectFailure(() => (map.didNotReceive()[Arg.any()] = Arg.any()), 'sub[Arg.any()] = Arg.any()\nbut received 2.');
    Received.nothingElse(map);
  });

  test('matches an index as a number', () => {
    const list = untyped();
    list[0] = 'x';
    list.received(1)[Arg.any('number')] = 'x';
    list.didNotReceive()[Arg.not(0)] = 'x';
    expect(() => (list.didNotReceive()[Arg.is(0)] = 'x')).toThrow(CheckError);
  });

  test('matches the keys of calls and reads, in blocks and links too', async () => {
    const sub = untyped();
    sub.add(1).total = 3;
    sub.drop(2);

    sub.received(1)[startsWithA()](1);
    sub.didNotReceive()[startsWithA()](2);
    expect(() => sub.didNotReceive()[Arg.any()](2)).toThrow(CheckError);
    expect(() => Received.never(() => sub[Arg.any()](2))).toThrow(CheckError);
    expect(() => Received.never(() => (sub.add(1)[Arg.any()] = 3))).toThrow(CheckError);
    Received.inOrder(() => [sub[Arg.any()](1), sub.drop(2)]);
    expect(() => Received.inOrder(() => [sub.drop(2), sub[Arg.any()](1)])).toThrow(CheckError);
    await expect(Received.eventually(() => sub.didNotReceive()[startsWithA()], { timeout: 0 })).rejects.toThrow(
      CheckError,
    );
  });

  test('configures the members that match, old and new', () => {
    const [map, assigned] = [untyped({ values: { a1: 0, b1: 0 } }), [] as unknown[]];
    map[startsWithA()].returns(1);
    when(map).a3.returns(3);
    when(map)[Arg.is('run')](5).returns('ran').once();
    map[Arg.any()] = Arg.do((value) => assigned.push(value));
    map.c = 7;

    expect([map.a1, map.a2, map.a3, map.b1, map.run(5), assigned]).toEqual([1, 1, 3, 0, 'ran', [7]]);
    expect(map.run(5)).not.toBe('ran');

    map.clearSubstitute();
    map.d = 8;
    expect(map.a4).not.toBe(1);
    expect(assigned).toEqual([7]);
  });

  test('is refused in the middle of a chain', () => {
    const db = untyped();
    db.users.find(1);
    expectMisuse(() => db[Arg.any()].didNotReceive().find(1), 'stands for several members');
    expectMisuse(() => db[Arg.any()].find(1).returns(2), 'stands for several members');
    expectMisuse(() => when(db)[Arg.any()].find(1).returns(2), 'stands for several members');
  });
});

describe('where any arguments will do', () => {
  test('a matcher that acts still does, once for each call', () => {
    const [sub, seen] = [untyped(), [] as string[]];
    sub.read('a', Arg.invoke('text')).returnsForAnyArgs(1);

    expect(sub.read('b', (text: string) => seen.push(`b ${text}`))).toBe(1);
    sub.read('a', (text: string) => seen.push(`a ${text}`));
    expect(seen).toEqual(['b text', 'a text']);
  });

  test('a captor captures, at any depth', () => {
    const [sub, id, to, body] = [untyped(), Arg.capture(), Arg.capture(), Arg.capture()];
    sub.send(7, { to: ['ada'], subject: 'Hello' }).end('done');
    sub
      .receivedWithAnyArgs()
      .send(id, { to: [to], subject: 'other' })
      .end(body);
    expect([id.values, to.values, body.values]).toEqual([[7], ['ada'], ['done']]);
  });

  test('a matcher that would narrow a check is a doubt', () => {
    const scenario = (matcher: () => unknown) => () => {
      const sub = untyped();
      sub.send({ id: 7 });
      sub.receivedWithAnyArgs().send({ id: matcher() });
    };
    expectDoubt(
      scenario(() => Arg.is(8)),
      'receivedWithAnyArgs ignores the arguments, and so the matchers in\n  sub.send({ id: Arg.is(8) })',
    );
    expectNoDoubt(scenario(() => Arg.is(7)));
    expectNoDoubt(scenario(() => Arg.any('string')));
  });

  test('a matcher that would narrow a stub is a doubt, and the stub stands', () => {
    let sub: Untyped;
    expectDoubt(() => (sub = untyped()).send(Arg.like({ id: 8 })).returnsForAnyArgs(1), 'To heed them, use returns.');
    expectNoDoubt(() => untyped().send(Arg.any(), 8).returnsForAnyArgs(1));

    sub = Substitute.for({ doubts: 'fail' });
    expect(() => sub.send(Arg.is(8)).returnsForAnyArgs(1)).toThrow('ignores the arguments');
    expect(sub.send(7)).toBe(1);
  });
});
