import { Substitute, type Dispatcher, type DispatcherPriority } from 'tsubstitute';
import { expect, test } from 'vitest';

async function importRows(rows: string[], ui: Dispatcher, priority: DispatcherPriority) {
  const table: string[] = [];
  for (const row of rows) await ui.invokeAsync(() => table.push(row), priority);
  return table;
}

test('a test pumps until the task ends, and gets its result', async () => {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  expect(await ui.runUntil(importRows(['a', 'b'], ui, 'background'))).toEqual(['a', 'b']);
});

test('a task that never ends fails quickly, with what is pending', async () => {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  await expect(ui.runUntil(importRows(['a', 'b'], ui, 'inactive'), { timeout: 0 })).rejects.toThrow(
    'ui.invokeAsync(() => table.push(row)), due at 0 ms, priority inactive',
  );
});
