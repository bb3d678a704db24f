import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import type { Untyped } from '../substitute/cast.js';
import { expectDoubt, expectNoDoubt } from '../substitute/doubting.js';

interface Response {
  status(code: number, text?: string): Response;
  type(name: string): Response;
  json(body: unknown, pretty?: boolean): Response;
  code: number;
  readonly socket: { end(): void };
}

class RealResponse {
  code = 0;
  socket = { end() {} };
  status(code: number) {
    this.code = code;
    return this.type();
  }
  type() {
    return this;
  }
  json() {
    return this;
  }
}

const plain = () => Substitute.for<Response>({ name: 'res' });
function fluent() {
  const res = plain();
  for (const key of ['status', 'type', 'json'] as const) when(res)[key](Arg.all()).returns(res);
  return res;
}

describe.each([
  ['placeholders', plain],
  ['a substitute that gives itself', fluent],
  ['a partial substitute', () => Substitute.forPartsOf(RealResponse) as never],
  ['a forwarding substitute', () => Substitute.forwardingTo(new RealResponse()) as never],
])('on %s', (_, make) => {
  function twoReplies() {
    const res = make();
    res.status(400).json('a');
    res.status(200).json('b');
    return res;
  }

  test('a chain holds when each link was called on what the one before gave', () => {
    const res = twoReplies();
    res.received().status(400).json('a');
    res.received(1).status(200).json('b');
    expect(() => res.received().status(200).json('a')).toThrow(CheckError);
    expect(() => res.received().status(400).json('b')).toThrow(CheckError);
    expect(() => res.received().status(500).json('a')).toThrow(CheckError);
  });

  test('it has any number of links', () => {
    const res = make();
    res.status(400).type('json').json('a');
    res.received().status(400).type('json').json('a');
    expect(() => res.received().status(400).type('html').json('a')).toThrow(CheckError);
    expect(() => res.received().status(400).json('a')).toThrow(CheckError);
  });

  test('each link is checked with the count', () => {
    const res = twoReplies();
    res.received(2).status(Arg.any()).json(Arg.any());
    expect(() => res.received(2).status(Arg.any()).json('a')).toThrow('but received 1.');
    expect(() => res.received(1).status(Arg.any()).json('a')).toThrow('but received 2.');
  });

  test('never holds unless the whole chain was received', () => {
    const res = twoReplies();
    Received.never(() => res.status(200).json('a'));
    Received.never(() => res.status(500).json(Arg.any()));
    expect(() => Received.never(() => res.status(400).json(Arg.any()))).toThrow(CheckError);
  });

  test('a link may be an assignment', () => {
    const res: Untyped = make();
    res.json('a').code = 7;
    res.received().json('a').code = 7;
    expect(() => (res.received().json('a').code = 8)).toThrow(CheckError);
    expect(() => Received.never(() => (res.json('a').code = 7))).toThrow(CheckError);
  });

  test('a link that was skipped is a doubt for never', () => {
    const undo = Substitute.defaults({ doubts: 'fail' });
    const res = make();
    undo();
    res.status(500).type('json').json('a');

    expect(() => Received.never(() => res.status(500).json('a'))).toThrow('came further down the chain');
    Received.never(() => res.status(200).json('a'));
  });
});

describe('a chain check', () => {
  test('records nothing, and uses up no step', () => {
    const [res, first, second] = [plain(), plain(), plain()];
    res.status(1).returns(first, second, first);
    res.status(1).json('a');

    res.received().status(1).json('a');
    Received.never(() => res.status(1).json('b'));
    expect([res.receivedCalls().length, first.receivedCalls().length]).toEqual([1, 1]);
    expect(res.status(1)).toBe(second);
  });

  test('marks its calls as checked, and feeds captors', () => {
    const [res, body] = [plain(), Arg.capture()];
    res.status(400).json('a');
    res.received().status(400);
    expect(() => Received.nothingElse(res)).toThrow(CheckError);

    res.received().status(400).json(body);
    Received.nothingElse(res);
    expect(body.values).toEqual(['a']);
  });

  test('ignores the arguments of every link with receivedWithAnyArgs', () => {
    const res = plain();
    res.status(400).json('a');
    res.receivedWithAnyArgs().status().json();
    expect(() => res.receivedWithAnyArgs().status().type()).toThrow(CheckError);
  });

  test('goes through properties and returned functions', () => {
    const [res, curried] = [plain() as Untyped, Substitute.for<(a: number) => (b: number) => void>()];
    res.status(400).socket.end();
    curried(1)(2);

    res.received().status(400).socket.end();
    curried.received()(1)(2);
    res.status(200);
    expect(() => res.received().status(200).socket.end()).toThrow(CheckError);
    expect(() => curried.received()(1)(3)).toThrow(CheckError);
  });

  test('takes a link that a compiler has turned into call or apply', () => {
    const res = plain();
    res.status(400).json('a');
    const link = res.received().status(400);
    link.json.call(link, 'a');
    expect(() => link.json.apply(link, ['b'])).toThrow(CheckError);
  });

  test('does not count what was called on the result before the call gave it', () => {
    const [res, other] = [plain(), plain()];
    res.status(1).returns(other);
    other.json('a');
    res.status(1);
    expect(() => res.received().status(1).json('a')).toThrow(CheckError);
  });

  test.each([plain, fluent])('shows chains whole when it fails', (make) => {
    const res = make();
    res.status(400).json('a');
    res.status(200).json('b');

    expect(() => res.received().status(200).json('a')).toThrow(`Expected at least 1 call matching
  res.status(200).json('a')
but received none.

Nearest calls, with the arguments that differ between stars:
  res.status(200).json(*'b'*)
    argument 1: expected 'a', was 'b'

In other chains:
  res.status(400).json('a')`);
    expect(() => res.received().status(201)).toThrow('res.status(*400*).json(…)');
    expect(() => res.received().type('x')).toThrow("to res:\n  res.status(400).json('a')\n  res.status(200).json('b')");
  });

  test('with an upper bound has doubts about its links', () => {
    expectDoubt(() => {
      const res = plain();
      const reply = res.status(400);
      reply.json('a');
      reply.json('a', true);
      res.received(1).status(400).json('a');
    }, "res.received(1).status(400).json('a', Arg.all())");
  });
});

describe('where different calls give the same substitute', () => {
  interface Table {
    find(id: number): string;
  }
  function database() {
    const db = Substitute.for<{ table(name: string): Table }>({ name: 'db' });
    db.table(Arg.any()).find(1).returns('row');
    return db;
  }

  test('a call belongs to the chain that it was written in', () => {
    const db = database();
    db.table('users').find(1);
    db.table('orders').find(2);

    db.received(1).table('users').find(Arg.any());
    db.received(1).table('orders').find(2);
    Received.never(() => db.table('users').find(2));
    expect(() => db.received().table('users').find(2)).toThrow("In other chains:\n  db.table('orders').find(2)");
    expect(() => db.received().table('orders').find(1)).toThrow(CheckError);
  });

  test('the check is refused if the code kept both results', () => {
    const db = database();
    const [users] = [db.table('users'), db.table('orders')];
    users.find(1);

    for (const name of ['users', 'orders']) {
      expect(() => db.received().table(name).find(1)).toThrow('There is no telling');
      expect(() => Received.never(() => db.table(name).find(1))).toThrow('There is no telling');
    }
    Received.never(() => db.table('users').find(2));
  });

  test('never is refused if a later call may have been on the result that the code kept', () => {
    const db = database();
    const users = db.table('users');
    users.find(1);
    db.table('orders').find(2);
    users.find(3);

    expect(() => Received.never(() => db.table('users').find(3))).toThrow(UsageError);
    expect(() => db.received(1).table('users').find(Arg.any())).toThrow(UsageError);
    db.received().table('users').find(1);
  });
});

describe('is refused', () => {
  test('a link after didNotReceive, which points to never', () => {
    const check = plain().didNotReceive().status(500) as unknown as Response;
    expect(() => check.json(1)).toThrow(UsageError);
    expect(() => check.json(1)).toThrow('Received.never(() => res.status(500).json(…))');
    expect(() => plain().received(0).status(500).json(1)).toThrow('Received.never');
  });

  test('a link on a real object, whose calls are not seen', () => {
    const res = plain();
    res.status(1).returns(new RealResponse() as never);
    res.status(1).json('a');
    expect(() => res.received().status(1).json('a')).toThrow('gave no substitute');
    expect(() => Received.never(() => res.status(1).json('a'))).toThrow('gave no substitute');
  });

  test('a link through a property that holds a real object', () => {
    const res: Untyped = Substitute.forwardingTo(new RealResponse());
    res.json('a').socket.end();
    expect(() => Received.never(() => res.json('a').socket.end())).toThrow('RealResponse.socket holds no substitute');
  });

  test('a chain that ends in a name', async () => {
    const res = plain();
    res.status(400).json('a');
    await expect(Received.eventually(() => void res.received().status(400).json)).rejects.toThrow(
      'res.received().status(400).json ends in a name',
    );
  });

  test('an empty or async block of never', () => {
    const res = plain();
    expect(() => Received.never(() => res.json)).toThrow('calls no substitute');
    expect(() => Received.never(async () => res.json(1))).toThrow('is async');
  });
});

describe('never', () => {
  test('checks each chain of its block, and both branches of one', () => {
    const res = plain();
    res.status(400).json('a');
    const block = (body: string) => () => {
      res.type('html');
      const reply = res.status(400);
      reply.json(body);
      reply.type('html');
    };
    Received.never(block('b'));
    expect(() => Received.never(block('a'))).toThrow(`Expected no call matching
  res.status(400).json('a')
but received 1.`);
  });

  test('has doubts about any link, if the rest of the chain followed', () => {
    const scenario = (body: string) => () => {
      const res = plain();
      res.status(500, 'first').json('other');
      res.status(500, 'second').json('a');
      Received.never(() => res.status(500).json(body));
    };
    expectDoubt(scenario('a'), "res.status(500, 'second').json(…)");
    expectNoDoubt(scenario('b'));
  });
});

describe("a check's result", () => {
  const called = () => {
    const res = plain();
    res.status(400);
    return res;
  };

  test('can be returned from a test', () => called().received().status(400));

  test('can be awaited, and gives undefined', async () => {
    expect(await called().received().status(400)).toBeUndefined();
    expect(await called().didNotReceive().status(200)).toBeUndefined();
  });

  test('can be returned to eventually and to Arg.satisfies', async () => {
    const [res, holder] = [called(), Substitute.for<{ use(res: Response): void }>()];
    holder.use(res);
    await Received.eventually(() => res.received().status(400));
    holder.received().use(Arg.satisfies((given) => Received.by(given).status(400)));
    holder.didNotReceive().use(Arg.satisfies((given) => Received.by(given).status(200)));
  });
});
