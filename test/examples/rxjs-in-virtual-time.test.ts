import { debounceTime, delay, interval, NEVER, observeOn, of, Subject, timeout, type SchedulerLike } from 'rxjs';
import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

async function verify(suggest: (keys: Subject<string>, scheduler: SchedulerLike, search: Search) => void) {
  const scheduler = Substitute.forScheduler();
  const search = Substitute.for<Search>({ name: 'search' });
  const keys = new Subject<string>();
  suggest(keys, scheduler, search);

  keys.next('a');
  await scheduler.advanceBy(100);
  keys.next('ab');
  await scheduler.advanceBy(299);
  search.didNotReceive()('ab');
  await scheduler.advanceBy(1);
  search.received(1)('ab');
}

type Search = (query: string) => void;

test('a search starts 300 ms after the last key', async () => {
  await verify((keys, scheduler, search) => keys.pipe(debounceTime(300, scheduler)).subscribe((key) => search(key)));
});

test('the wrong delay fails', async () => {
  const eager = verify((keys, scheduler, search) =>
    keys.pipe(debounceTime(30, scheduler)).subscribe((key) => search(key)),
  );
  await expect(eager).rejects.toThrow("search('ab')");
});

test('delay, interval, observeOn and timeout share the virtual clock', async () => {
  const scheduler = Substitute.forScheduler();
  const log: string[] = [];
  const note = (what: unknown) => log.push(`${what} at ${scheduler.now()}`);
  of('delayed').pipe(delay(1_500, scheduler)).subscribe(note);
  interval(1_000, scheduler).subscribe(note);
  of('observed').pipe(observeOn(scheduler)).subscribe(note);
  NEVER.pipe(timeout({ first: 2_500, scheduler })).subscribe({ error: ({ name }) => note(name) });

  await scheduler.advanceBy(2_500);

  expect(log).toEqual(['observed at 0', '0 at 1000', 'delayed at 1500', '1 at 2000', 'TimeoutError at 2500']);
});
