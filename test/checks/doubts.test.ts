import { Arg, CheckError, Received, Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectDoubt, expectNoDoubt, under, warnings } from '../substitute/doubting.js';

interface Log {
  error(message?: string, cause?: unknown, level?: number): Promise<void>;
}
interface Response {
  status(code: number): Response;
  type(name: string): Response;
  json(body: unknown): Response;
  readonly socket: { json(body: unknown): void };
  length: number;
}

const newLog = () => Substitute.for<Log>({ name: 'log' });
const newResponse = () => Substitute.for<Response>({ name: 'res' });

function logged(...calls: Parameters<Log['error']>[]) {
  const log = newLog();
  for (const args of calls) void log.error(...args);
  return log;
}

describe('a call with more arguments', () => {
  test('is a doubt, whose text shows the call and both ways out', () => {
    expectDoubt(
      () => logged(['failed', 'cause']).didNotReceive().error(Arg.any()),
      `This check holds, but only to the letter:
  log.didNotReceive().error(Arg.any())
It does not count this call, which has more arguments:
  log.error('failed', 'cause')

To count such calls:
  log.didNotReceive().error(Arg.any(), Arg.all())

To say that they are not meant:
  log.didNotReceive().error(Arg.any(), undefined)`,
    );
  });

  test('both ways out work', () => {
    expect(() => logged(['failed', 'cause']).didNotReceive().error(Arg.any(), Arg.all())).toThrow(CheckError);
    expectNoDoubt(() => logged(['failed', 'cause']).didNotReceive().error(Arg.any(), undefined));
  });

  test('the exact way out reaches as far as the extra argument', () => {
    expectDoubt(() => logged(['a', undefined, 3]).didNotReceive().error('a'), "error('a', undefined, undefined)");
  });

  test('is a doubt on a function', () => {
    expectDoubt(() => {
      const next = Substitute.for<(error?: unknown) => void>({ name: 'next' });
      next('denied');
      next.didNotReceive()();
    }, 'next.didNotReceive()(undefined)');
  });

  test('is a doubt for an exact count', () => {
    expectDoubt(() => logged(['a'], ['a', 1], ['a', 2]).received(1).error('a'), 'this call and 1 more');
  });

  test('is a doubt for atMost, only where counting it would fail the check', () => {
    expectDoubt(() => logged(['a'], ['a', 1]).received({ atMost: 1 }).error('a'), 'received({ atMost: 1 })');
    expectNoDoubt(() => logged(['a'], ['a', 1]).received({ atMost: 2 }).error('a'));
    expectNoDoubt(() => logged(['a'], ['a', 1]).received().error('a'));
  });

  test('is none if a written argument differs, or if an earlier check matched the call', () => {
    expectNoDoubt(() => logged(['b', 1]).didNotReceive().error('a'));
    expectNoDoubt(() => {
      const log = logged(['a', 1]);
      log.received().error('a', 1);
      log.didNotReceive().error('a');
    });
  });

  test('is a doubt in inOrder', () => {
    const inOrder = (log: Log) => Received.inOrder(() => [log.error('a'), log.error('b')]);
    expectDoubt(() => inOrder(logged(['b', 1], ['a'], ['b'])), "log.error('b', 1)");
    expectNoDoubt(() => inOrder(logged(['c', 1], ['a'], ['b'])));
  });

  test('is a doubt in Received.on, if it came off the dispatcher', () => {
    const scenario = (run: (ui: { invoke(work: () => unknown): unknown }, work: () => unknown) => unknown) => () => {
      const [ui, log] = [Substitute.forDispatcher(), newLog()];
      void ui.invoke(() => log.error('a'));
      run(ui, () => log.error('a', 1));
      Received.on(ui, () => log.error('a'));
    };
    expectDoubt(
      scenario((_, work) => work()),
      'more arguments',
    );
    expectNoDoubt(scenario((ui, work) => ui.invoke(work)));
  });

  test('is a doubt in oneAtATime, if it overlapped', () => {
    const scenario = (overlaps: boolean) => () => {
      const log = newLog();
      const replies = log.error(Arg.all()).defers();
      void log.error('a');
      if (!overlaps) replies[0]?.resolve();
      void log.error('a', 1);
      Received.oneAtATime(() => log.error('a'));
    };
    expectDoubt(scenario(true), 'more arguments');
    expectNoDoubt(scenario(false));
  });
});

describe('a call on a placeholder that the substitute gave', () => {
  function responded(act: (res: Response) => unknown) {
    const res = newResponse();
    act(res);
    return res;
  }

  test('is a doubt', () => {
    expectDoubt(
      () =>
        responded((res) => res.status(500).json('oops'))
          .didNotReceive()
          .json(Arg.any()),
      `It does not count this call, which went to the result of another call:
  res.status(500).json('oops')

To count such calls:
  when(res).status(Arg.all()).returns(res), before the code under test runs
  or check the chain: Received.never(() => res.status(Arg.all()).json(Arg.all()))

To say that they are not meant:
  when(res).status(Arg.all()).returns(Substitute.for()), before the code under test runs`,
    );
  });

  test('at any depth, and from a placeholder down', () => {
    const deep = () => responded((res) => res.status(500).type('json').json(1));
    expectDoubt(() => deep().didNotReceive().json(1), "res.status(500).type('json').json(1)");
    expect(() => under('fail', () => deep().status(500).didNotReceive().json(1))).toThrow('result of another call');
    expectNoDoubt(() => deep().status(200).didNotReceive().json(1));
  });

  test('after an await too', async () => {
    const api = Substitute.for<{ open(): Promise<Response>; json(body: unknown): void }>({ doubts: 'fail' });
    (await api.open()).json(1);
    expect(() => api.didNotReceive().json(1)).toThrow('result of another call');
  });

  test('for an assignment too', () => {
    expectDoubt(
      () => (responded((res) => (res.status(1).length = 2)).didNotReceive().length = 2),
      'res.status(1).length = 2',
    );
  });

  test('is none for other arguments, under a property, or once the call has an answer of its own', () => {
    expectNoDoubt(() =>
      responded((res) => res.status(500).json(1))
        .didNotReceive()
        .json(2),
    );
    expectNoDoubt(() =>
      responded((res) => res.socket.json(1))
        .didNotReceive()
        .json(1),
    );
    expectNoDoubt(() => {
      const res = newResponse();
      when(res).status(Arg.all()).returns(Substitute.for<Response>());
      res.status(500).json(1);
      res.didNotReceive().json(1);
    });
  });

  test('is none after a chain check has matched it, or after clearing', () => {
    expectNoDoubt(() => {
      const res = responded((res) => res.status(500).json(1));
      res.received().status(500).json(1);
      res.didNotReceive().json(Arg.any());
    });
    expectNoDoubt(() => {
      const res = responded((res) => res.status(500).json(1));
      res.clearReceivedCalls();
      res.didNotReceive().json(1);
    });
  });

  test('is shown by a positive check that fails', () => {
    expect(() =>
      responded((res) => res.status(201).json(1))
        .received()
        .json(1),
    ).toThrow(`but received none.

Further down a chain, where this check does not look:
  res.status(201).json(1)

Check the whole chain: res.received().status(…).json(…)`);
  });
});

describe('an argument that differs only in what cannot be seen', () => {
  class Publish {
    resolve = () => this.input;
    constructor(readonly input: { topic: string }) {}
  }

  function sent(topic: string) {
    const client = Substitute.for<{ send(command: Publish): void }>({ name: 'client' });
    client.send(new Publish({ topic }));
    return client;
  }

  test('is a doubt', () => {
    expectDoubt(
      () =>
        sent('a')
          .didNotReceive()
          .send(new Publish({ topic: 'a' })),
      'Arg.like(Class, { … })',
    );
  });

  test('is pointed out by a positive check that fails', () => {
    const check = (topic: string) => () => sent('a').received().send(new Publish({ topic }));
    expect(check('a')).toThrow('write Arg.like(Class, { … })');
    expect(check('b')).toThrow(expect.objectContaining({ message: expect.not.stringContaining('Arg.like') }));
  });

  test('is none where data differs, or under Arg.same', () => {
    expectNoDoubt(() =>
      sent('a')
        .didNotReceive()
        .send(new Publish({ topic: 'b' })),
    );
    expectNoDoubt(() =>
      sent('a')
        .didNotReceive()
        .send(Arg.same(new Publish({ topic: 'a' }))),
    );
  });
});

describe('the option doubts', () => {
  test('warns once for each place, and names it', () => {
    const [shown, log] = [warnings(), logged(['a', 1])];
    for (let run = 0; run < 3; run++) log.didNotReceive().error('a');
    log.didNotReceive().error('a');

    expect(shown).toHaveLength(2);
    expect(shown[0]?.split('\n').at(-1)).toContain('doubts.test.ts');
  });

  test("a refusal's stack starts at the check", () => {
    const log = Substitute.for<Log>({ doubts: 'fail' });
    void log.error('a', 1);
    expect(() => log.didNotReceive().error('a')).toThrow(
      expect.objectContaining({ stack: expect.stringMatching(/undefined\)\n +at .*doubts\.test\.ts/) }),
    );
  });

  test('takes only its three settings', () => {
    expect(() => Substitute.for({ doubts: 'error' as never })).toThrow("takes 'warn', 'fail' or 'allow'");
  });
});
