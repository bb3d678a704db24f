import { Received, Substitute, type Dispatcher } from 'tsubstitute';
import { expect, test } from 'vitest';

interface View {
  changing(value: string): void;
  changed(value: string): void;
}

interface Store {
  write(value: string): void;
}

function verify(set: (value: string, store: Store, view: View, ui: Dispatcher) => void) {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const view = Substitute.for<View>({ name: 'view' });
  const store = Substitute.for<Store>({ name: 'store' });

  set('a', store, view, ui);
  set('b', store, view, ui);
  ui.doEvents();

  Received.inOrder(() => {
    view.changing('a');
    store.write('a');
    view.changing('b');
    store.write('b');
    view.changed('a');
    view.changed('b');
  });
}

test('"changing" reaches the view at once, and "changed" later, in order', () => {
  verify((value, store, view, ui) => {
    ui.invoke(() => view.changing(value));
    store.write(value);
    ui.beginInvoke(() => view.changed(value));
  });
});

test('losing the order fails', () => {
  expect(() =>
    verify((value, store, view, ui) => {
      ui.invoke(() => view.changing(value));
      store.write(value);
      ui.beginInvoke(() => view.changed(value), value === 'a' ? 'background' : 'normal');
    }),
  ).toThrow(/view\.changed\('b'\)[^]*view\.changed\('a'\)/);
});

test('a "changing" that comes after the change fails', () => {
  expect(() =>
    verify((value, store, view, ui) => {
      ui.beginInvoke(() => view.changing(value));
      store.write(value);
      ui.beginInvoke(() => view.changed(value));
    }),
  ).toThrow(/store\.write\('b'\)[^]*view\.changing\('a'\)/);
});
