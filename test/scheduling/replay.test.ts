// Users keep replay strings in their tests, so each must name the same order in every version.
// The orders below are those that version 0.1.0 runs.
import { Arg, explore, Substitute, type SchedulerSubstitute } from 'tsubstitute';
import { installTimers } from 'tsubstitute/timers';
import { describe, expect, test } from 'vitest';

type Body = (scheduler: SchedulerSubstitute, note: (name: string) => unknown) => Promise<unknown>;

function callerOn(scheduler: SchedulerSubstitute, note: (name: string) => unknown, delay = 0) {
  const api = Substitute.for<{ get(name: string): Promise<void> }>();
  api.get(Arg.any()).resolves().via(scheduler, { delay });
  return (name: string) => api.get(name).then(() => note(name));
}

const BODIES: Record<string, Body> = {
  'calls at once': (scheduler, note) => Promise.all([...'abcd'].map(callerOn(scheduler, note))),

  'chains of calls': (scheduler, note) => {
    const get = callerOn(scheduler, note);
    return Promise.all([...'abc'].map((name) => get(`${name}1`).then(() => get(`${name}2`))));
  },

  'replies among tasks of every priority': (scheduler, note) => {
    const ui = Substitute.forDispatcher({ scheduler });
    const get = callerOn(scheduler, note);
    const { signal } = new AbortController();
    scheduler.schedule(() => note('scheduled'));
    return Promise.all([
      scheduler.postTask(() => note('background'), { priority: 'background', signal }),
      get('a'),
      ui.invokeAsync(() => note('render'), 'render'),
      scheduler.postTask(() => get('b'), { priority: 'user-blocking' }),
      scheduler.sleep(0).then(() => note('slept')),
    ]);
  },

  'replies among global timers': async (scheduler, note) => {
    installTimers(scheduler);
    const tick = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms)).then(() => note(`t${Date.now()}`));
    const ticks = async () => {
      for (const ms of [0, 0, 0, 0, 0, 0, 0, 10, 0]) await tick(ms);
    };
    await Promise.all([ticks(), callerOn(scheduler, note)('a'), callerOn(scheduler, note, 10)('b')]);
  },
};

const ORDERS: Record<string, Record<string, string>> = {
  'calls at once': {
    'v1:0': 'a b c d',
    'v1:2': 'c a b d',
    'v1:3.1.1': 'd b c a',
    'v1:3.2.1': 'd c b a',
    'v1:1.2': 'b d a c',
  },
  'chains of calls': {
    'v1:0': 'a1 b1 c1 a2 b2 c2',
    'v1:2.0.2.0.1': 'c1 a1 a2 b1 b2 c2',
    'v1:2.2.1.0.1': 'c1 c2 b1 a1 a2 b2',
    'v1:0.1.0.2': 'a1 c1 b1 b2 a2 c2',
    'v1:2.2.1.1': 'c1 c2 b1 b2 a1 a2',
  },
  'replies among tasks of every priority': {
    'v1:0': 'scheduled a slept b render background',
    'v1:0.2.1': 'b a scheduled slept render background',
    'v1:0.1.1': 'a b scheduled slept render background',
    'v1:0.1.0.1': 'a scheduled b slept render background',
    'v1:0.2.0.1.1.1': 'b scheduled slept render background a',
  },
  'replies among global timers': {
    'v1:0': 't0 a t0 t0 t0 t0 t0 t0 b t10 t10',
    'v1:0.0.1.1': 't0 a t0 t0 t0 t0 t0 t0 t10 t10 b',
    'v1:1.1.1': 'a t0 t0 t0 t0 t0 t0 t0 t10 t10 b',
    'v1:1.1': 'a t0 t0 t0 t0 t0 t0 t0 t10 b t10',
    'v1:0.1.1.1.1.1.1.1': 't0 t0 t0 t0 t0 t0 t0 a t10 b t10',
  },
};

describe.each(Object.entries(BODIES))('%s', (name, body) => {
  test.each(Object.entries(ORDERS[name] ?? {}))('%s', async (replay, order) => {
    const ran: string[] = [];
    await explore((scheduler) => body(scheduler, (name) => ran.push(name)), { replay });
    expect(ran.join(' ')).toBe(order);
  });
});
