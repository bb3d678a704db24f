import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { mock, mockFn, type MockProxy } from 'vitest-mock-extended';
import { Search, type Api, type View } from './unit.js';

type Listener = (query: string, count?: number) => void;

let api: MockProxy<Api>, view: MockProxy<View>, onSearched: Listener, search: Search;

beforeEach(() => {
  vi.useFakeTimers();
  api = mock<Api>();
  view = mock<View>();
  onSearched = mockFn<Listener>();
  search = new Search(api, view, onSearched);
});

afterEach(() => void vi.useRealTimers());

test('searches once the typing pauses', async () => {
  api.search.mockResolvedValue(['teapot', 'tea']);

  search.type('te');
  await vi.advanceTimersByTimeAsync(200);
  search.type(' tea ');
  await vi.advanceTimersByTimeAsync(299);
  expect(api.search).not.toHaveBeenCalled();
  await vi.advanceTimersByTimeAsync(1);

  expect(api.search).toHaveBeenCalledTimes(1);
  expect(api.search).toHaveBeenCalledWith('tea');
  expect(view.show).toHaveBeenCalledWith(['tea', 'teapot']);
  expect(view.showError).not.toHaveBeenCalled();
  expect(onSearched).toHaveBeenCalledWith('tea', 2);
  expect(view.busy).toBe(false);
});

test('clears the list for a short query', async () => {
  search.type('t');
  await vi.runAllTimersAsync();

  expect(view.show).toHaveBeenCalledWith([]);
  expect(api.search).not.toHaveBeenCalled();
});

test('is busy while it waits', async () => {
  api.search.mockReturnValue(new Promise(() => {}));

  search.type('tea');
  await vi.runAllTimersAsync();

  expect(view.busy).toBe(true);
  expect(view.show).not.toHaveBeenCalled();
});

test('ignores a reply that comes too late', async () => {
  let reply!: (results: string[]) => void;
  api.search.calledWith('te').mockReturnValue(new Promise((resolve) => (reply = resolve)));
  api.search.calledWith('tea').mockResolvedValue(['tea']);

  search.type('te');
  await vi.runAllTimersAsync();
  search.type('tea');
  await vi.runAllTimersAsync();
  reply(['tent']);
  await vi.runAllTimersAsync();

  expect(view.show).toHaveBeenCalledTimes(1);
  expect(view.show).toHaveBeenCalledWith(['tea']);
  expect(onSearched).toHaveBeenCalledTimes(1);
});

test('shows a failure', async () => {
  const error = new Error('offline');
  api.search.mockRejectedValue(error);

  search.type('tea');
  await vi.runAllTimersAsync();

  expect(view.showError).toHaveBeenCalledWith('Search failed', error);
  expect(onSearched).not.toHaveBeenCalled();
  expect(view.busy).toBe(false);
});

test('does not search once it is disposed', async () => {
  search.type('tea');
  search.dispose();
  await vi.runAllTimersAsync();

  expect(api.search).not.toHaveBeenCalled();
});
