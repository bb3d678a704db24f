import type { Cases } from './cases.js';

export const emptyBlock: Cases = {
  flags: {
    'every check with a block': `Received.inOrder(▸() => {}); Received.oneAtATime(▸function () {});
      Received.inParallel(2, ▸() => {}); Received.on(Substitute.forDispatcher(), ▸() => {});`,
    'a block whose calls are commented out': `Received.inOrder(▸() => { /* mailer.flush(); */ });`,
    'Received.eventually': `await Received.eventually(▸() => {}, { timeout: 1 });`,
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
