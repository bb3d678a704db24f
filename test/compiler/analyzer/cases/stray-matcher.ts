import type { Cases } from './cases.js';

export const strayMatcher: Cases = {
  flags: {
    'a real function': `add(▸Arg.any(), 1); expect(add(1, ▸Arg.is((n: number) => n > 1))).toBe(3);`,
    'a real instance': `const adder = new Adder(); adder.add(▸Arg.is.not(1), 2); adder.twice(▸Arg.any('number'));`,
    'the code under test, which passes it on to its substitute': `
      new Signup(mailer).welcome(▸Arg.any()); await new Signup(mailer).forward(▸Arg.any());`,
    'an instance that a hook makes': `let signup: Signup;
      beforeEach(() => { signup = new Signup(mailer); });
      test('', async () => { await signup.forward({ to: ▸Arg.any() }); });`,
    'an instance typed as its interface': `const it: Pick<Calculator, 'add'> = new Adder(); it.add(▸Arg.any(), 1);`,
    'an instance that a function makes': `function setUp() { const signup = new Signup(mailer); return { signup, mailer }; }
      const { signup: it } = setUp(); it.welcome(▸Arg.any());
      const makeAdder = () => new Adder(); makeAdder().add(▸Arg.any(), 1);`,
    'a matcher in a variable': `const anyone = Arg.any(); new Signup(mailer).welcome(▸anyone);`,
    'a matcher deep in a variable': `const mail = { to: '', tags: [Arg.any()] }; await new Signup(mailer).forward(▸mail);`,
    'real code that reads it, or tests it': `const greet = ({ to }: Mail, n: number) => { const text = \`\${to}\`; return n > 1 ? text : ''; };
      greet(▸Arg.any(), 1); greet({ to: 'a' }, ▸Arg.any());`,
    'a captor': `add(▸Arg.capture<number>(), 1);`,
    'a handwritten fake': `const fake: Pick<Mailer, 'send'> = { send() {} }; fake.send(▸Arg.any());`,
    'a real line in a block': `Received.inOrder(() => { add(▸Arg.any(), 1); });`,
    'a function of JavaScript itself': `Math.max(1, ▸Arg.any()); parseInt(▸Arg.any());`,
    'a class from a package': `import { Arg } from 'tsubstitute'; import { Client } from './compiled.js';
      await new Client().get(▸Arg.any());`,
    'an answer': `calculator.add(1, 2).returns(▸Arg.any()); when(mailer).flush().resolves(▸Arg.any());`,
    'a matcher under another name': `import { The } from './testing.js'; import { add } from './app.js';
      const { any: whatever } = The; add(▸whatever(), 1); add(▸The.same(1), 1);`,
  },
  passes: {
    'a substitute': `calculator.add(Arg.any(), 1).returns(1); mailer.received().send({ to: Arg.any() });
      when(calculator).add(Arg.any(), 1).returns(2); Substitute.forPartsOf(Adder).add(Arg.any(), 1).returns(1);`,
    'a substitute typed as plain T': `
      const plain: Mailer = mailer; plain.send(Arg.capture<Mail>());
      const adder: Adder = Substitute.for(Adder); Received.inOrder(() => { adder.add(Arg.any(), 1); });
      const sum: typeof add = Substitute.for<typeof add>(); sum(Arg.do(() => {}), 1);
      function lines(it: Adder) { it.add(Arg.any(), 1); }`,
    'a variable that is real only at times': `let adder = new Adder(); adder = Substitute.for(Adder); adder.add(Arg.any(), 1);
      let other = new Adder(); [other] = [adder]; other.add(Arg.any(), 1);`,
    'a real object with a substitute in it': `
      const adder = new Adder(); adder.add = calculator.add; adder.add(Arg.any(), 1);
      const parts = { send: mailer.send, mailer }; parts.send(Arg.any()); parts.mailer.send(Arg.any());`,
    'a spy that leads to a substitute': `const adder = new Adder();
      vi.spyOn(adder, 'add').mockImplementation(calculator.add); adder.add(Arg.any(), 1);`,
    'a global of the browser': `Received.inOrder(() => { localStorage.setItem('theme', Arg.any()); });`,
    'what a function makes, which may be a substitute': `
      function make(): Adder { if (maybe) return new Adder(); return Substitute.for(Adder); } make().add(Arg.any(), 1);
      const setUp = (adder: Adder = new Adder()) => ({ adder }); const { adder } = setUp(); adder.add(Arg.any(), 1);
      class Holder { constructor(readonly sum: Adder['add']) {} } new Holder(calculator.add).sum(Arg.any(), 1);`,
    'a mocked module': `vi.mock('./app.js', () => Substitute.for()); add(Arg.capture<number>(), 1);`,
    "a runner's assertions": `expect({ to: 'a' }).toEqual({ to: Arg.any() }); expect(vi.fn()).toHaveBeenCalledWith(Arg.any());`,
    'other matchers': `Arg.not(Arg.any('string')); Arg.like({ to: Arg.any() });`,
    'variables and collections': `const any = Arg.any(); const all = [any]; all.push(Arg.any());
      new Map<string, number>([['a', Arg.any()]]).set('b', Arg.any()); Object.assign({}, { to: Arg.any() });
      console.log(Arg.any()); new Array<number>().push(Arg.any()); Object.freeze([Arg.any()]);`,
    'a helper that hands it to a substitute': `
      function expectSent(mail: Mail) { mailer.received().send(mail); }
      const expectTo = (to: string) => expectSent({ to });
      function stub(it: Calculator, ...[a, b]: [number, number]) { when(it).add(a, b).returns(1); }
      function line(it: Mailer, mail: Mail) { it.send(mail); }
      function all(...mails: Mail[]) { mails.forEach((mail) => mailer.received().send(mail)); }
      function old(_: Mail) { mailer.received().send(arguments[0]); }
      expectSent(Arg.any()); expectTo(Arg.any()); stub(calculator, Arg.any(), 1); line(mailer, Arg.any());
      all(Arg.any()); old(Arg.any());`,
    'a helper that hands it to a tag': `const sql = Substitute.for<(text: TemplateStringsArray, id: number) => void>();
      const expectQuery = (id: number) => sql.received()\`select \${id}\`; expectQuery(Arg.any());`,
    'a helper that is a class': `
      class Driver {
        constructor(private readonly it: Mailer) {}
        expectSent(mail: Mail) { Received.by(this.it).send(mail); }
      }
      new Driver(mailer).expectSent(Arg.any());`,
    'real code that writes the line of a block, or hands on a captor': `
      Received.inOrder(() => { new Signup(mailer).welcome(Arg.any()); });
      const lines = () => new Signup(mailer).welcome(Arg.any());
      new Signup(mailer).welcome(Arg.capture<string>());`,
    'a builder': `mailer.received().send(mailTo(Arg.any())); const mail = mailTo(Arg.any());
      class Builder { to = ''; with(to: string) { this.to = to; return this; } }
      mailer.received().send(new Builder().with(Arg.any()));`,
    'a helper that keeps it for later': `const later = (mail: Mail) => () => mailer.received().send(mail); later(Arg.any())();
      const kept: Mail[] = []; function keep(mail: Mail) { kept.push(mail); } keep(Arg.any());`,
    'a helper that reads a captor': `const mail = Arg.capture<Mail>();
      const count = (captor: typeof mail) => captor.values.length; count(mail);
      await new Signup(mailer).forward(mail.value); calculator.rate(Arg.any()).returns(mail.values.length);`,
    'a helper that calls itself': `function again(n: number): void { again(n); } again(Arg.any());`,
    'code in a package that may keep it': `import { Arg } from 'tsubstitute'; import { Client, expectLogged } from './compiled.js';
      expectLogged(Arg.any()); new Client().keep(Arg.any()); const query = new Client().with(Arg.any());`,
    'a namesake': `const Arg = { any: () => 1 }; add(Arg.any(), 1);`,
    "another library's verb": `const stub = { returns(value: unknown) { return [value]; } }; const kept = stub.returns(Arg.any());`,
  },
};
