import fc from 'fast-check';
import * as rx from 'rxjs';
import { Substitute } from 'tsubstitute';
import { describe, expect, test, vi } from 'vitest';

type Pipeline = (source: rx.Observable<number>, ms: number, on: rx.SchedulerLike) => rx.Observable<unknown>;

const PIPELINES: Record<string, Pipeline> = {
  debounceTime: (source, ms, on) => source.pipe(rx.debounceTime(ms, on)),
  delay: (source, ms, on) => source.pipe(rx.delay(ms, on)),
  'delay to a date': (source, ms, on) => source.pipe(rx.delay(new Date(ms), on)),
  observeOn: (source, ms, on) => source.pipe(rx.observeOn(on, ms)),
  subscribeOn: (source, ms, on) => source.pipe(rx.subscribeOn(on, ms)),
  timeout: (source, ms, on) => source.pipe(rx.timeout({ each: ms, scheduler: on })),
  throttleTime: (source, ms, on) => source.pipe(rx.throttleTime(ms, on, { leading: true, trailing: true })),
  auditTime: (source, ms, on) => source.pipe(rx.auditTime(ms, on)),
  sampleTime: (source, ms, on) => source.pipe(rx.sampleTime(ms + 1, on)),
  bufferTime: (source, ms, on) => source.pipe(rx.bufferTime(ms + 1, 7, on)),
  windowTime: (source, ms, on) => source.pipe(rx.windowTime(ms + 1, on), rx.mergeMap(rx.toArray())),
  timeInterval: (source, _, on) => source.pipe(rx.timeInterval(on)),
  interval: (source, ms, on) => source.pipe(rx.switchMap(() => rx.interval(ms, on).pipe(rx.take(4)))),
  timer: (source, ms, on) => source.pipe(rx.mergeMap((value) => rx.timer(value, ms, on).pipe(rx.take(3)))),
  scheduled: (source, _, on) => source.pipe(rx.concatMap((value) => rx.scheduled([value, -value], on))),
};

function observe(scheduler: rx.SchedulerLike, pipeline: Pipeline, times: number[], ms: number) {
  const seen: unknown[] = [];
  const source = rx.merge(...times.map((time, value) => rx.timer(time, scheduler).pipe(rx.map(() => value))));
  pipeline(source, ms, scheduler)
    .pipe(rx.materialize())
    .subscribe(({ kind, value, error }) => seen.push([scheduler.now(), kind, value, error?.name]));
  return seen;
}

test.each(Object.entries(PIPELINES))('%s gives what it gives on VirtualTimeScheduler', (_, pipeline) => {
  const property = fc.asyncProperty(fc.array(fc.nat(40), { maxLength: 6 }), fc.nat(15), async (times, ms) => {
    const [theirs, ours] = [new rx.VirtualTimeScheduler(), Substitute.forScheduler()];
    const [expected, actual] = [observe(theirs, pipeline, times, ms), observe(ours, pipeline, times, ms)];
    theirs.flush();
    await ours.runUntilIdle();
    expect(actual).toEqual(expected);
    expect(actual).not.toEqual([]);
  });
  return fc.assert(property, { seed: 1, numRuns: 30 });
});

test('RxJS takes it for a scheduler where it is the last of the arguments', async () => {
  const scheduler = Substitute.forScheduler();
  const values = rx.firstValueFrom(rx.of(1, 2, scheduler).pipe(rx.toArray()));
  expect(await scheduler.runUntil(values)).toEqual([1, 2]);
});

test('unsubscribing takes its work off the queue', async () => {
  const scheduler = Substitute.forScheduler();
  const subscription = rx.interval(10, scheduler).subscribe();
  await scheduler.advanceBy(35);
  expect(scheduler.pending).toHaveLength(1);
  subscription.unsubscribe();
  scheduler.verifyIdle();
});

describe('a parent lets go of an unsubscribed child', () => {
  test('where the parent is a Subscription', () => {
    const parent = new rx.Subscription();
    const action = Substitute.forScheduler().schedule(() => {});
    parent.add(action);
    expect(parent).toHaveProperty('_finalizers.length', 1);
    action.unsubscribe();
    expect(parent).toHaveProperty('_finalizers.length', 0);
  });

  test('so observeOn keeps nothing for the values that it has passed on', async () => {
    const scheduler = Substitute.forScheduler();
    const source = new rx.Subject<number>();
    const subscription = source.pipe(rx.observeOn(scheduler)).subscribe();
    const finalizers = () => (subscription as unknown as { _finalizers: unknown[] })._finalizers.length;
    const before = finalizers();
    for (let value = 0; value < 50; value++) source.next(value);
    await scheduler.runUntilIdle();
    expect(finalizers()).toBe(before);
  });

  test('where the parent is an action', () => {
    const scheduler = Substitute.forScheduler();
    const parent = scheduler.schedule(() => {});
    const children = [scheduler.schedule(() => {}), new rx.Subscription(), new rx.Subscription()];
    for (const child of children) parent.add(child);
    for (const child of children.slice(0, 2)) child.unsubscribe();
    const spies = children.map((child) => vi.spyOn(child, 'unsubscribe'));
    parent.unsubscribe();
    expect(spies.map(({ mock }) => mock.calls.length)).toEqual([0, 0, 1]);
  });
});
