import { Substitute, type Dispatcher } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Dialog {
  save(): Promise<void>;
  close(): void;
}

type Submit = (dialog: Dialog, ui: Dispatcher) => Promise<void>;

async function verify(submit: Submit) {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const dialog = Substitute.for<Dialog>({ name: 'dialog' });
  dialog.save().rejects(new Error('disk full')).via(ui, { delay: 50 });

  const outcome = await ui.runUntil(submit(dialog, ui)).catch((error) => error);

  dialog.didNotReceive().close();
  expect(outcome).toHaveProperty('message', 'disk full');
}

test('a caller awaits the async work that it dispatched, and sees its error', async () => {
  await verify(async (dialog, ui) => {
    await ui.invokeAsync(() => dialog.save());
    dialog.close();
  });
});

test('going on before the work ends fails', async () => {
  const hasty = verify(async (dialog, ui) => {
    await ui.invokeAsync(() => void dialog.save());
    dialog.close();
  });
  await expect(hasty).rejects.toThrow('dialog.close()');
});
