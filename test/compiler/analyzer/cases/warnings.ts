import type { Cases } from './cases.js';

const LOG = `const log = Substitute.for<{ error(text: string, cause?: Error): void; info(...parts: unknown[]): void }>();`;

export const moreArguments: Cases = {
  warns: {
    'an optional parameter': `${LOG} ▸log.didNotReceive().error(Arg.any()); ▸log.didNotReceive().error('a');`,
    'a rest parameter': `${LOG} ▸log.didNotReceive().info(Arg.any());`,
    'a longer overload': `▸Substitute.for<{ get(): void; get(id: number): void }>().didNotReceive().get();`,
    'a function': `const next = Substitute.for<(error?: Error) => void>(); ▸next.didNotReceive()();`,
    'a function in a property': `const it = Substitute.for<{ next: (error?: Error) => void }>();
      ▸it.didNotReceive().next(); ▸Received.by(it.next, 0)();`,
    'other ways to allow no call': `${LOG} ▸log.received(0).error('a'); ▸Received.by(log, { atMost: 1 }).error('a');`,
    'Received.never': `const res = Substitute.for<Reply>(); Received.never(() => ▸res.status(500).json('a'));`,
  },
  passes: {
    'every parameter': `${LOG} log.didNotReceive().error('a', Arg.any()); mailer.didNotReceive().flush();
      Substitute.for<(n: number) => void>().didNotReceive()(1);`,
    'both ways out': `${LOG} log.didNotReceive().error('a', Arg.all()); log.didNotReceive().info('a', undefined);`,
    'any arguments': `${LOG} log.didNotReceiveWithAnyArgs().error();`,
    'a check that needs a call': `${LOG} log.received().error('a'); log.received(1).error('a');
      log.received({ atLeast: 1, atMost: 2 }).error('a'); Received.inOrder(() => log.error('a'));`,
    'a plain call': `${LOG} log.error('a'); Received.never(() => log.error('a'.padEnd(2), undefined));`,
  },
};

export const callBeforeCheck: Cases = {
  warns: {
    'a fluent call': `const res = Substitute.for<Reply>(); ▸res.status(400).received().end();`,
    'one that gives this': `class Query { where(_: string) { return this; } all() { return this; } run() {} }
      ▸Substitute.for(Query).where('a').all().didNotReceive().run();`,
    'Received.by': `const res = Substitute.for<Reply>(); ▸Received.by(res.status(400)).end();`,
  },
  passes: {
    'a chain check': `Substitute.for<Reply>().received().status(400).end();`,
    'a result in a variable': `const failed = Substitute.for<Reply>().status(400); failed.received().end();`,
    'a call that gives another kind of object': `Substitute.for<Db>().table('users').received().count();`,
  },
};

export const throwsInAsync: Cases = {
  warns: {
    'an async method': `mailer.flush().▸throws(new Error()); when(mailer).flush().resolves(1).once().▸throws(new Error());`,
    'an async function': `const load = Substitute.for<() => Promise<void>>(); load().▸throws(1); when(load)().▸throws(1);`,
  },
  passes: {
    rejects: `mailer.flush().rejects(new Error());`,
    'a method that is not async, or not always': `calculator.add(1, 2).throws(1);
      Substitute.for<{ get(): number | Promise<number> }>().get().throws(1); Substitute.for<any>().get().throws(1);`,
    'a namesake': `const it = { load: async () => {}, throws() {} }; it.throws();`,
  },
};
