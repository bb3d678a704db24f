import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface UiThread {
  post(work: () => void): void;
}

interface StatusBar {
  show(text: string): void;
}

type Report = (ui: UiThread, bar: StatusBar) => void;

const report: Report = (ui, bar) => ui.post(() => bar.show('Saved'));

function verifyInline(report: Report) {
  const ui = Substitute.for<UiThread>({ name: 'ui' });
  const bar = Substitute.for<StatusBar>({ name: 'bar' });
  ui.post(Arg.invoke());

  report(ui, bar);

  ui.received(1).post(Arg.any());
  bar.received(1).show('Saved');
}

function verifyQueued(report: Report) {
  const dispatcher = Substitute.forDispatcher();
  const ui = Substitute.for<UiThread>({ name: 'ui' });
  const bar = Substitute.for<StatusBar>({ name: 'bar' });
  ui.post(Arg.invokeOn(dispatcher));

  report(ui, bar);

  bar.didNotReceive().show(Arg.any());
  dispatcher.doEvents();
  bar.received(1).show('Saved');
}

test('posted work runs inline', () => verifyInline(report));

test('posted work waits in a queue', () => verifyQueued(report));

test('work that is never posted fails', () => {
  const direct: Report = (_, bar) => bar.show('Saved');
  expect(() => verifyInline(direct)).toThrow('ui.post(Arg.any())');
  expect(() => verifyQueued(direct)).toThrow("bar.show('Saved')");
});
