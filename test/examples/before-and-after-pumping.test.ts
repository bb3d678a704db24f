import { Substitute, type Dispatcher } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Page {
  status: string;
}

function verify(refresh: (page: Page, ui: Dispatcher) => void) {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const page = { status: 'stale' };

  refresh(page, ui);
  expect(page.status).toBe('refreshing');

  ui.doEvents();
  expect(page.status).toBe('fresh');
  ui.verifyIdle();
}

function refresh(page: Page, ui: Dispatcher) {
  page.status = 'refreshing';
  ui.beginInvoke(() => (page.status = 'fresh'));
}

test('work that is left queued fails', () => {
  const hideSpinner = () => {};
  expect(() =>
    verify((page, ui) => {
      refresh(page, ui);
      ui.beginInvoke(hideSpinner, 'inactive');
    }),
  ).toThrow('ui.beginInvoke(hideSpinner), due at 0 ms, priority inactive');
});

test('the next test starts clean, and sees the state before and after the queued work', () => verify(refresh));
