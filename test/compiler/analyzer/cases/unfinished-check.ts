import type { Cases } from './cases.js';

export const unfinishedCheck: Cases = {
  flags: {
    'a check with no member': `▸mailer.received(); ▸mailer.didNotReceive(); ▸mailer.received(2);`,
    'one with any arguments': `▸mailer.receivedWithAnyArgs(); ▸mailer.didNotReceiveWithAnyArgs().send;`,
    'a check that is not even called': `▸mailer.received;`,
    'a method that is not called': `▸mailer.received().send; ▸mailer.didNotReceive()['flush'];`,
    'Received.by': `const plain: Mailer = mailer; ▸Received.by(plain); ▸Received.by(plain, 1).send;`,
    'a function': `const handler = Substitute.for<(n: number) => void>(); ▸handler.received(1);`,
    'a class': `▸Substitute.for(Adder).received().add;`,
    'a check in a variable': `const check = mailer.received(); ▸check.send;`,
    'one that is awaited, asserted or conditional': `
      await ▸mailer.received(); (▸mailer.received().send as unknown); maybe && ▸mailer.received();`,
    'the body of a callback whose result is dropped': `[mailer].forEach((each) => ▸each.received());`,
    'the body of Received.eventually': `await Received.eventually(() => ▸mailer.received().send);`,
    'a generic helper': `function check<T extends Mailer>(it: T) { ▸Received.by(it); }`,
    'a parameter': `function check(it: SubstituteOf<Mailer>) { ▸it.received().send; }`,
    'a check two members deep': `const db = Substitute.for<Db>();
      // @ts-ignore
      ▸db.received().mailer.flush();`,
    'a link that is not called': `▸Substitute.for<Reply>().received().status(400).json;`,
    'a link after a call that is not to have come': `const res = Substitute.for<Reply>();
      // @ts-ignore
      ▸res.didNotReceive().status(500).status(1).end(); ▸res.received(0).status(500).end();`,
    'a renamed import': `import { Substitute as S, Received as R } from 'tsubstitute';
      const made = S.for<{ run(): void }>(); ▸made.received(); ▸R.by(made);`,
    'a namespace import': `import * as t from 'tsubstitute'; ▸t.Received.by(t.default.for<{ run(): void }>()).run;`,
    'a re-export': `import { Fake } from './testing.js'; ▸Fake.for<{ run(): void }>().received();`,
  },
  passes: {
    'finished checks': `mailer.received().send(Arg.any()); mailer.received().host = 'a'; Received.by(mailer).flush();`,
    'a chain check': `const res = Substitute.for<Reply>(); res.received().status(400).json('a').end();
      res.received(2).status(400).end(); Received.never(() => res.status(500).end());`,
    'a check that is awaited': `await Substitute.for<Reply>().didNotReceive().status(500);`,
    'a variable that is given its own result': `var reply: any = reply.status(1); reply.end;`,
    'a check of reads': `mailer.received().host; calculator.didNotReceive().name; mailer.received().onError;`,
    'a check of a function': `Substitute.for<(n: number) => void>().received()(1);`,
    'a check that is kept or returned': `
      const check = mailer.received(); check.flush();
      const { send } = mailer.received(); send(Arg.any());
      const once = () => mailer.received(1); once().flush();
      [mailer].map((each) => each.received())[0]?.flush();`,
    'a check of a member further down': `Substitute.for<Db>().mailer.received().flush();`,
    'a namesake': `
      const socket = { received: () => ({ bytes() {} }) }; socket.received(); socket.received().bytes;
      const Received = { by: (it: unknown) => it }; Received.by(mailer);`,
    "the type's own received": `Substitute.for<{ received(): number }>({ own: ['received'] }).received();`,
    'what is no check': `mailer.receivedCalls(); mailer.receivedCalls().length; mailer.send;`,
  },
};
