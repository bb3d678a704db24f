import { Arg, Received, Substitute, type Dispatcher } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Api {
  load(): Promise<string[]>;
}

interface List {
  replace(items: string[]): void;
}

async function verify(load: (api: Api, list: List, ui: Dispatcher) => Promise<void>) {
  const background = Substitute.forScheduler({ name: 'background' });
  const ui = Substitute.forDispatcher({ name: 'ui', scheduler: background });
  const api = Substitute.for<Api>({ name: 'api' });
  const list = Substitute.for<List>({ name: 'list' });
  api.load().resolves(['Ada']).via(background, { delay: 200 });

  await ui.runUntil(load(api, list, ui));

  list.received(1).replace(['Ada']);
  Received.on(ui, () => list.replace(Arg.any()));
}

test('a view model loads in the background, and touches its list on the UI dispatcher', async () => {
  await verify(async (api, list, ui) => {
    const items = await api.load();
    await ui.invokeAsync(() => list.replace(items));
  });
});

test('touching the list directly fails', async () => {
  const direct = verify(async (api, list) => list.replace(await api.load()));
  await expect(direct).rejects.toThrow(/\bui\b[^]*list\.replace\(\['Ada'\]\)/);
});
