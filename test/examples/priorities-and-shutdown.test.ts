import { Arg, Substitute, type Dispatcher, type DispatcherPriority } from 'tsubstitute';
import { expect, test } from 'vitest';

class Editor {
  readonly done: string[] = [];

  constructor(
    private readonly ui: Dispatcher,
    private readonly echoPriority: DispatcherPriority = 'input',
  ) {}

  checkSpelling() {
    return this.ui.beginInvoke(() => this.done.push('spelling'), 'background');
  }

  type(key: string) {
    return this.ui.beginInvoke(() => this.done.push(key), this.echoPriority);
  }
}

function verify(echoPriority?: DispatcherPriority) {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const editor = new Editor(ui, echoPriority);

  editor.checkSpelling();
  editor.type('a');
  ui.doEvents();

  ui.received(1).beginInvoke(Arg.any(), 'input');
  expect(editor.done).toEqual(['a', 'spelling']);
}

test('input runs before background work', () => verify());

test('the wrong priority fails', () => {
  expect(() => verify('contextIdle')).toThrow("expected 'input', was 'contextIdle'");
});

test('shutdown aborts what is queued', () => {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const editor = new Editor(ui);
  const spelling = editor.checkSpelling();

  ui.shutdown();
  ui.doEvents();

  expect([spelling.status, editor.done]).toEqual(['aborted', []]);
});
