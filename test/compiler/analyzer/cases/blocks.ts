import type { Cases } from './cases.js';

export const emptyBlock: Cases = {
  flags: {
    'every check with a block': `Received.inOrder(▸() => {}); Received.oneAtATime(▸function () {});
      Received.inParallel(2, ▸() => {}); Received.on(Substitute.forDispatcher(), ▸() => {});`,
    'a block whose calls are commented out': `Received.inOrder(▸() => { /* mailer.flush(); */ });`,
    'Received.eventually': `await Received.eventually(▸() => {}, { timeout: 1 });`,
    'Received.never': `Received.never(▸() => mailer.flush);`,
    'forgotten parentheses': `Received.inOrder(▸() => { mailer.flush; mailer.send; });`,
    'a block with a name': `function lines() {} Received.inOrder(▸lines);`,
    'a renamed import': `import { Received as R } from 'tsubstitute'; R.inOrder(▸() => {});`,
  },
  passes: {
    'a call': `Received.inOrder(() => { mailer.flush(); });`,
    'an assignment': `Received.inOrder(() => { mailer.host = 'a'; });`,
    'a helper': `const lines = () => { mailer.flush(); }; Received.inOrder(() => lines()); Received.inOrder(lines);`,
    'an assertion that is no call': `await Received.eventually(() => { if (!maybe) throw 'not yet'; });`,
    'a constructor': `const Made = Substitute.for<new () => object>(); Received.inOrder(() => { new Made(); });`,
    'a disposal': `const file = Substitute.for<Disposable>(); Received.inOrder(() => { using _ = file; });`,
    'a block that cannot be seen': `function check(lines = () => {}) { Received.inOrder(lines); }`,
    'a namesake': `const Received = { inOrder(_: () => void) {} }; Received.inOrder(() => {});`,
  },
};

export const asyncBlock: Cases = {
  flags: {
    'every check with a block': `
      // @ts-ignore
      Received.inOrder(▸async () => { await mailer.flush(); }); Received.oneAtATime(▸async function () { mailer.flush(); });
      // @ts-ignore
      Received.inParallel(2, ▸async () => mailer.flush()); Received.on(Substitute.forDispatcher(), ▸async () => mailer.flush());`,
    'Received.eventually': `// @ts-ignore
      await Received.eventually(▸async () => { mailer.received().flush(); });`,
    'Received.never': `// @ts-ignore
      Received.never(▸async () => mailer.flush());`,
    'a block with a name': `async function lines() { await mailer.flush(); }
      // @ts-ignore
      Received.inOrder(▸lines);`,
  },
  passes: {
    'a block that lists an async method': `Received.inOrder(() => mailer.flush());`,
    'an async function among the arguments': `const it = Substitute.forDispatcher();
      Received.inOrder(() => { it.invokeAsync(async () => {}); });`,
    'the body of explore': `await explore(async () => { await mailer.flush(); });`,
    'a namesake': `const Received = { inOrder(_: () => void) {} }; Received.inOrder(async () => { mailer.flush(); });`,
  },
};

export const notALine: Cases = {
  flags: {
    "a real object's call": `const adder = new Adder(); Received.inOrder(() => { mailer.flush(); ▸adder.add(1, 2); });`,
    'one that only keeps notes': `const log = { lines: [''], note(line: string) { this.lines.push(line); } };
      Received.never(() => ▸log.note('a'));`,
    "a runner's mock": `const onDone = vi.fn(); const props = { onSave: vi.fn() };
      Received.inOrder(() => { mailer.flush(); ▸onDone(); ▸props.onSave(); });`,
    'a check': `Received.inOrder(() => { ▸mailer.received().flush(); ▸Received.by(mailer, 1).flush(); });`,
  },
  warns: {
    'real code that calls further code': `const real = {} as Mailer; Received.inOrder(() => { ▸new Signup(real).welcome('a'); });`,
  },
  passes: {
    'real code that was given a substitute': `Received.inOrder(() => { new Signup(mailer).welcome('a'); });`,
    'a real call that makes an argument': `const adder = new Adder();
      Received.inOrder(() => { const sum = adder.add(1, 2); calculator.add(sum, adder.add(3, 4)); });`,
    'a loop, or a note for oneself': `Received.inOrder(() => { [1].forEach((a) => calculator.add(a, a)); console.log(1); });`,
    helpers: `const flushes = () => { mailer.flush(); }; const steps = { flush() { mailer.flush(); }, on(it: Mailer) { it.flush(); } };
      const more = { on(it: Mailer) { it.flush(); } }; Received.inOrder(() => { flushes(); steps.flush(); more.on(mailer); });`,
    'a partial or forwarding substitute': `const [part, all] = [Substitute.forPartsOf(Adder), Substitute.forwardingTo(new Adder())];
      const plain: Adder = Substitute.for(Adder); Received.inOrder(() => { part.add(1, 2); all.add(1, 2); plain.add(1, 2); });`,
    'an object of unknown origin': `function check(adder: Adder) { Received.inOrder(() => adder.add(1, 2)); }`,
    'a check inside a matcher': `Received.inOrder(() => { mailer.send(Arg.satisfies(() => { mailer.received().flush(); })); });`,
    'Received.eventually': `await Received.eventually(() => { new Adder().add(1, 2); mailer.received().flush(); });`,
  },
};
