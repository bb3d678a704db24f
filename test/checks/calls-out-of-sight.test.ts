import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, onTestFinished, test } from 'vitest';
import { inspect } from 'node:util';
import { untyped, type Untyped } from '../substitute/cast.js';
import { warnings } from '../substitute/doubting.js';

describe('bind on a substitute for a function', () => {
  test('gives a function of its own each time, for equal arguments too', () => {
    const [onSave, row] = [Substitute.for<(row: object) => void>(), Arg.capture<object>()];
    const rows = [{ id: 1 }, { id: 1 }];
    const [first, second] = rows.map((each) => onSave.bind(null, each));
    second?.();

    expect(first).not.toBe(second);
    onSave.received(1)(row);
    expect(row.value).toBe(rows[1]);
    onSave.didNotReceive()(Arg.same(rows[0]!));
  });

  test('a method named bind still gives one placeholder for equal arguments', () => {
    const ldap = untyped();
    ldap.bind({ user: 'ada' }).search('a');
    ldap.bind({ user: 'ada' }).received(1).search('a');
    expect(() => ldap.bind({ user: 'ada' }).didNotReceive().search('a')).toThrow(CheckError);
  });
});

describe('what real code calls while it is converted is recorded', () => {
  interface Vault {
    reveal(): string;
  }
  class Account {
    #vault: Vault;
    constructor(vault: Vault) {
      this.#vault = vault;
    }
    toJSON() {
      return this.#vault.reveal();
    }
    toString() {
      return this.#vault.reveal();
    }
  }
  const withGetter = (vault: Vault) => ({
    get secret() {
      return vault.reveal();
    },
  });
  function stubbed(vault: Vault) {
    const sub = untyped();
    when(sub)
      .toString()
      .returnsFrom(() => vault.reveal());
    return sub;
  }

  test.each<[string, (vault: Vault) => object, (value: Untyped) => string]>([
    ["a partial's toJSON", (vault) => Substitute.forPartsOf(Account, vault), JSON.stringify],
    ["a forwarded object's toJSON", (vault) => Substitute.forwardingTo(new Account(vault)), JSON.stringify],
    ['a forwarded getter', (vault) => Substitute.forwardingTo(withGetter(vault)), JSON.stringify],
    ["a partial's toString", (vault) => Substitute.forPartsOf(Account, vault), String],
    ["a forwarded object's toString", (vault) => Substitute.forwardingTo(new Account(vault)), String],
    ['a toString from values', (vault) => untyped({ values: { toString: () => vault.reveal() } }), String],
    ["a stub's toString", stubbed, String],
  ])('%s', (_, make, convert) => {
    const vault = Substitute.for<Vault>({ values: { reveal: () => 'hidden' } });
    const account: Untyped = make(vault);
    vault.didNotReceive().reveal();

    expect(convert(account)).toContain('hidden');
    vault.received(1).reveal();
    expect(account.receivedCalls()).toEqual([]);
  });
});

describe('a function substitute that a property holds', () => {
  const newProps = () => untyped({ values: { onSave: Substitute.for() } });

  test('counts for nothingElse and receivedCalls', () => {
    const props = newProps();
    Received.nothingElse(props);
    props.onSave(2);

    expect(() => Received.nothingElse(props)).toThrow(CheckError);
    expect(props.receivedCalls()).toEqual([{ member: 'onSave', args: [2] }]);
    props.received().onSave(2);
    Received.nothingElse(props);
  });

  test("has no calls for its holder once the holder's are cleared, and keeps its own", () => {
    const props = newProps();
    props.onSave(2);
    props.clearReceivedCalls();

    expect(() => props.received().onSave(2)).toThrow(CheckError);
    Received.nothingElse(props);
    props.onSave.received(1)(2);
    props.onSave(3);
    props.received(1).onSave(Arg.any());
  });
});

describe('a check of a method with no parentheses', () => {
  function sent(doubts?: 'warn' | 'fail' | 'allow') {
    const mailer = untyped({ name: `mailer-${doubts}`, doubts });
    mailer.send('a');
    return mailer;
  }
  const settled = (check: () => unknown) => Received.eventually(check, { timeout: 0 });

  test('warns by default, and is silent under allow', async () => {
    const shown = warnings();
    sent().received().send;
    sent('allow').received().send;
    await Promise.resolve();
    expect(shown).toEqual([expect.stringContaining('To check its calls:\n  mailer-undefined.received().send(…)')]);
  });

  test('fails under fail, for a method that was called or that the class has', async () => {
    class Mailer {
      send() {}
    }
    await expect(settled(() => sent('fail').received().send)).rejects.toThrow(UsageError);
    const unused = Substitute.for(Mailer, { doubts: 'fail' });
    await settled(() => unused.didNotReceive().send);
    void unused.send;
    await expect(settled(() => unused.received().send)).rejects.toThrow('its check has no parentheses');
  });

  test('is no doubt for a member that was only read', async () => {
    const mailer = untyped({ doubts: 'fail' });
    mailer.host;
    await expect(settled(() => mailer.received().host)).resolves.toBeUndefined();
  });
});

test('JSON.stringify uses a stub for toJSON(), although it passes a key', () => {
  const doc = Substitute.for<{ toJSON(key?: string): unknown }>();
  when(doc).toJSON().returns({ id: 1 });
  when(doc).toJSON('named').returns(2);
  expect(JSON.stringify([doc, { named: doc }])).toBe('[{"id":1},{"named":2}]');
});

describe('a copy of a substitute', () => {
  test('has the configured methods, while printing and JSON leave them out', () => {
    const env = untyped({ values: { zone: 'UTC' } });
    env.now().returns(5);
    env.random();
    const copy = { ...env };

    expect([Object.keys(copy), copy.now()]).toEqual([['zone', 'now'], 5]);
    env.received(1).now();
    expect([JSON.stringify(env), inspect(env)]).toEqual(['{"zone":"UTC"}', "[substitute sub] { zone: 'UTC' }"]);
  });

  test("lacks a class's methods, as a copy of a real instance does", () => {
    class Clock {
      now() {
        return 0;
      }
    }
    const clock = Substitute.for(Clock);
    clock.now().returns(5);
    expect({ ...clock }).toEqual({});
  });
});

test('substitutes of one name are told apart in a message', () => {
  class Door {
    open() {}
  }
  const [front, back] = [Substitute.for(Door), Substitute.for(Door)];
  back.open();
  front.open();

  expect(() => Received.inOrder(() => [front.open(), back.open()])).toThrow(
    'expected Door#1.open(), was Door#2.open()',
  );
  expect(() => Received.nothingElse(front, back)).toThrow('Door#1.open()\n  Door#2.open()');
  expect(() => front.didNotReceive().open()).toThrow('\n  Door.open()');
});

test.each([() => [], (_: unknown, sites: unknown) => sites, () => undefined])(
  'a substitute iterates as empty whatever Error.prepareStackTrace gives',
  (prepare) => {
    const original = Error.prepareStackTrace;
    onTestFinished(() => void (Error.prepareStackTrace = original));
    Error.prepareStackTrace = prepare;
    expect([...untyped().rows()]).toEqual([]);
  },
);
