import type { Cases } from './cases.js';

export const missingAwait: Cases = {
  flags: {
    "a scheduler's controls": `const it = Substitute.forScheduler();
      ▸it.runNext(); ▸it.advanceBy(1); ▸it.runUntilIdle(); ▸it.runUntil(() => maybe);`,
    "a dispatcher's controls": `▸Substitute.forDispatcher().runUntilIdle();`,
    'Received.eventually': `▸Received.eventually(() => { mailer.received().flush(); });`,
    'Raise.eventAsync': `▸Raise.eventAsync(Substitute.for<EventTarget>(), 'change');`,
    runToEnd: `▸runToEnd(() => mailer.flush());`,
    verifyAwaitedBy: `▸deferred().verifyAwaitedBy(mailer.flush());`,
    explore: `test('', () => { ▸explore(async () => {}); });`,
    'a control inside explore': `await explore(async (scheduler) => { ▸scheduler.advanceBy(1); });`,
    'a promise that is stored and never used': `const done = ▸Substitute.forScheduler().runUntilIdle();`,
    'a branch': `const it = Substitute.forScheduler(); maybe && ▸it.runNext(); maybe ? ▸it.runNext() : 0;`,
    forEach: `[Substitute.forScheduler()].forEach((it) => ▸it.runNext());`,
    'other names': `import * as t from './testing.js'; import { explore as everyOrder } from 'tsubstitute';
      const { eventually: soon } = t.Received; ▸soon(() => t.Received.nothingElse({})); ▸everyOrder(async () => {});`,
  },
  passes: {
    'what is awaited or returned': `const it = Substitute.forScheduler(); await it.runNext();
      await it.runUntil(runToEnd(() => mailer.flush()));
      test('', () => it.runUntilIdle()); test('', () => { return explore(async () => {}); });`,
    'what is awaited later': `const it = Substitute.forScheduler(); const done = it.runNext(); await done;
      await Promise.all([it.runNext()]); await Promise.all([it].map((each) => each.runNext()));
      await expect(it.runUntilIdle()).rejects.toThrow(); it.runNext().then(() => {});`,
    'a callback that a runner awaits, whatever its type says': `
      const mochaTest = (body: () => void) => body; mochaTest(() => Substitute.forScheduler().runUntilIdle());`,
    'what is dropped on purpose': `void Substitute.forScheduler().runNext();`,
    'queued work': `const it = Substitute.forScheduler(); it.sleep(1); it.postTask(() => {});
      Substitute.forDispatcher().invokeAsync(() => {});`,
    'what is synchronous': `const it = Substitute.forScheduler(); it.doEvents(); it.verifyIdle();`,
    'a namesake': `const clock = Substitute.for<{ advanceBy(ms: number): Promise<void> }>(); clock.advanceBy(1);
      const explore = async () => {}; explore();`,
  },
};
