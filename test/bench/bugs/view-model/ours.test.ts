import { Arg, Substitute, type SubstituteOf } from 'tsubstitute';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { Search, type Api, type View } from './unit.js';

type Listener = (query: string, count?: number) => void;

let api: SubstituteOf<Api>, view: SubstituteOf<View>, onSearched: SubstituteOf<Listener>, search: Search;

beforeEach(() => {
  vi.useFakeTimers();
  api = Substitute.for<Api>();
  view = Substitute.for<View>();
  onSearched = Substitute.for<Listener>();
  search = new Search(api, view, onSearched);
});

afterEach(() => void vi.useRealTimers());

test('searches once the typing pauses', async () => {
  api.search(Arg.any()).resolves(['teapot', 'tea']);

  search.type('te');
  await vi.advanceTimersByTimeAsync(200);
  search.type(' tea ');
  await vi.advanceTimersByTimeAsync(299);
  api.didNotReceive().search(Arg.any());
  await vi.advanceTimersByTimeAsync(1);

  api.received(1).search(Arg.any());
  api.received().search('tea');
  view.received().show(['tea', 'teapot']);
  view.didNotReceive().showError(Arg.any());
  onSearched.received()('tea', 2);
  expect(view.busy).toBe(false);
});

test('clears the list for a short query', async () => {
  search.type('t');
  await vi.runAllTimersAsync();

  view.received().show([]);
  api.didNotReceive().search(Arg.any());
});

test('is busy while it waits', async () => {
  api.search(Arg.any()).returns(new Promise(() => {}));

  search.type('tea');
  await vi.runAllTimersAsync();

  expect(view.busy).toBe(true);
  view.didNotReceive().show(Arg.any());
});

test('ignores a reply that comes too late', async () => {
  let reply!: (results: string[]) => void;
  api.search('te').returns(new Promise((resolve) => (reply = resolve)));
  api.search('tea').resolves(['tea']);

  search.type('te');
  await vi.runAllTimersAsync();
  search.type('tea');
  await vi.runAllTimersAsync();
  reply(['tent']);
  await vi.runAllTimersAsync();

  view.received(1).show(Arg.any());
  view.received().show(['tea']);
  onSearched.received(1)(Arg.any(), Arg.any());
});

test('shows a failure', async () => {
  const error = new Error('offline');
  api.search(Arg.any()).rejects(error);

  search.type('tea');
  await vi.runAllTimersAsync();

  view.received().showError('Search failed', error);
  onSearched.didNotReceive()(Arg.any());
  expect(view.busy).toBe(false);
});

test('does not search once it is disposed', async () => {
  search.type('tea');
  search.dispose();
  await vi.runAllTimersAsync();

  api.didNotReceive().search(Arg.any());
});
