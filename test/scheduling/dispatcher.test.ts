import { Arg, CheckError, Substitute, UsageError, when, type DispatcherPriority } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

const LOWEST_FIRST: DispatcherPriority[] = [
  'systemIdle',
  'applicationIdle',
  'contextIdle',
  'background',
  'input',
  'loaded',
  'render',
  'dataBind',
  'normal',
  'send',
];

function setUp(options = {}) {
  const ui = Substitute.forDispatcher({ name: 'ui', ...options });
  const log: string[] = [];
  const note = (name: string) => () => void log.push(name);
  return { ui, log, note };
}

function broken(): never {
  throw new Error('broken');
}

test('it can be checked and configured', () => {
  const { ui, note } = setUp();
  ui.beginInvoke(note('a'), 'background');
  ui.received(1).beginInvoke(Arg.any(), 'background');
  expect(() => ui.received().beginInvoke(Arg.any(), 'input')).toThrow("expected 'input', was 'background'");

  when(ui).checkAccess().returns(true);
  expect(ui.checkAccess()).toBe(true);
});

test('work runs by priority, and inactive work never does', async () => {
  const { ui, log, note } = setUp();
  for (const priority of ['inactive' as const, ...LOWEST_FIRST]) ui.beginInvoke(note(priority), priority);
  await ui.runUntilIdle();
  expect(log).toEqual(LOWEST_FIRST.toReversed());
  expect(ui.pending).toMatchObject([{ priority: 'inactive' }]);
});

describe('invoke', () => {
  test('runs its work now, past what is queued, and gives its result or error', () => {
    const { ui, log, note } = setUp();
    ui.beginInvoke(note('queued'), 'send');
    expect(ui.invoke(() => 7)).toBe(7);
    expect(() => ui.invoke(broken)).toThrow('broken');
    expect([log, ui.checkAccess()]).toEqual([[], false]);
  });

  test('with a priority, it takes its place in the queue', () => {
    const { ui, log, note } = setUp();
    ui.beginInvoke(note('lower'), 'background');
    ui.beginInvoke(note('same'), 'input');
    ui.beginInvoke(() => {
      ui.beginInvoke(note('later and same'), 'input');
      ui.beginInvoke(note('later and higher'), 'render');
    });
    ui.invoke(note('invoked'), 'input');
    expect(log).toEqual(['later and higher', 'same', 'invoked']);
    expect(ui.pending).toHaveLength(2);
  });

  test('endless work ahead of it meets the step limit', () => {
    const { ui, log, note } = setUp({ stepLimit: 20 });
    const again = () => void ui.beginInvoke(again);
    again();
    expect(() => ui.invoke(note('invoked'), 'background')).toThrow('ui.beginInvoke(again), 20 times');
    expect(log).toEqual([]);
  });
});

describe('an operation', () => {
  test('goes from pending through executing to completed, and gives the result', async () => {
    const { ui } = setUp();
    const operation = ui.invokeAsync((): string => operation.status);
    expect(operation.status).toBe('pending');
    ui.doEvents();
    expect([operation.status, await operation]).toEqual(['completed', 'executing']);
  });

  test('waits for async work', async () => {
    const scheduler = Substitute.forScheduler();
    const { ui } = setUp({ scheduler });
    const operation = ui.invokeAsync(() => scheduler.sleep(10).then(() => 'done'));
    await ui.advanceBy(9);
    expect([operation.status, operation.abort()]).toEqual(['executing', false]);
    expect([await ui.runUntil(operation), operation.status]).toEqual(['done', 'completed']);
  });

  test('work that ends in a call to a substitute is not async', () => {
    const { ui } = setUp();
    const list = Substitute.for<{ add(item: string): unknown }>();
    const operation = ui.beginInvoke(() => list.add('a'));
    ui.doEvents();
    expect(operation.status).toBe('completed');
  });

  test('of invokeAsync keeps its error from the control', async () => {
    const { ui } = setUp();
    const results = Promise.allSettled([ui.invokeAsync(broken), ui.invokeAsync(async () => broken())]);
    await ui.runUntilIdle();
    expect((await results).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  });

  test.each([broken, async () => broken()])('of beginInvoke shares its error with the control', async (work) => {
    const { ui } = setUp();
    const operation = ui.beginInvoke<unknown>(work);
    await expect(ui.runUntilIdle()).rejects.toThrow('broken');
    await expect(operation).rejects.toThrow('broken');
    expect(operation.status).toBe('completed');
  });

  test('that returns another does not report that one’s end a second time', async () => {
    const { ui, note } = setUp();
    ui.beginInvoke(() => ui.beginInvoke(broken));
    ui.beginInvoke(() => ui.beginInvoke(note('dropped')));
    expect(() => ui.doEvents()).toThrow('broken');
    ui.shutdown();
    await expect(ui.runUntilIdle()).resolves.toBeUndefined();
  });

  test('can be aborted once, while it is queued', async () => {
    const { ui, log } = setUp();
    const refresh = () => log.push('refreshed');
    const operation = ui.invokeAsync(refresh);
    expect([operation.abort(), operation.abort(), operation.status]).toEqual([true, false, 'aborted']);
    await ui.runUntilIdle();
    await expect(operation).rejects.toMatchObject({
      name: 'AbortError',
      message: 'ui.invokeAsync(refresh) was aborted.',
    });
    expect(log).toEqual([]);
  });

  test('keeps its age under a new priority, and takes none once it has run', () => {
    const { ui, log, note } = setUp();
    ui.beginInvoke(note('oldest'));
    const operation = ui.beginInvoke(note('raised'), 'inactive');
    ui.beginInvoke(note('newest'));
    operation.priority = 'normal';
    ui.doEvents();
    operation.priority = 'input';
    ui.doEvents();
    expect([log, operation.priority]).toEqual([['oldest', 'raised', 'newest'], 'normal']);
  });
});

describe('access', () => {
  test('lasts for the synchronous part of its work', async () => {
    const { ui } = setUp();
    const operation = ui.invokeAsync(async () => [ui.checkAccess(), await 'later', ui.checkAccess()]);
    expect(await ui.runUntil(operation)).toEqual([true, 'later', false]);
  });

  test("is not had inside another's work, and comes back after it", () => {
    const [{ ui }, other, scheduler] = [setUp(), Substitute.forDispatcher(), Substitute.forScheduler()];
    const seen: boolean[] = [];
    const look = () => void seen.push(ui.checkAccess());
    scheduler.schedule(look);
    ui.invoke(() => [other.invoke(look), scheduler.doEvents(), look()]);
    expect(seen).toEqual([false, false, true]);
  });

  test('verifyAccess throws without it', () => {
    const { ui } = setUp();
    ui.invoke(() => ui.verifyAccess());
    expect(() => ui.verifyAccess()).toThrow(CheckError);
    expect(() => ui.verifyAccess()).toThrow('ui.verifyAccess() was called outside the work that ui runs.');
  });
});

describe('shutdown', () => {
  test('aborts what is queued, and later work comes back aborted', async () => {
    const { ui, log, note } = setUp();
    const queued = ui.invokeAsync(note('queued'), 'inactive');
    expect(ui.hasShutDown).toBe(false);
    ui.shutdown();
    const later = ui.beginInvoke(note('later'));

    expect([ui.hasShutDown, queued.status, later.status, ui.pending]).toEqual([true, 'aborted', 'aborted', []]);
    expect(() => ui.invoke(note('invoked'))).toThrow('was aborted: ui has shut down.');
    await expect(later).rejects.toHaveProperty('name', 'AbortError');
    expect(log).toEqual([]);
  });
});

describe('sharing a scheduler', () => {
  test('the controls of either run the work of both, on one clock', async () => {
    const scheduler = Substitute.forScheduler();
    const { ui, log, note } = setUp({ scheduler });
    scheduler.schedule(() => ui.beginInvoke(note('shown')), 10);
    await ui.advanceBy(10);
    ui.beginInvoke(note('again'));
    scheduler.doEvents();
    expect([log, scheduler.now()]).toEqual([['shown', 'again'], 10]);
  });

  test("invoke and shutdown leave the scheduler's work alone", () => {
    const scheduler = Substitute.forScheduler();
    const { ui, log, note } = setUp({ scheduler });
    scheduler.schedule(note('scheduled'));
    ui.invoke(note('invoked'), 'background');
    ui.shutdown();
    scheduler.doEvents();
    expect(log).toEqual(['invoked', 'scheduled']);
  });

  test('it takes a scheduler substitute, and no time of its own', () => {
    expect(() => setUp({ scheduler: Substitute.for() })).toThrow('scheduler takes a scheduler substitute');
    expect(() => setUp({ scheduler: Substitute.forScheduler(), now: 5 })).toThrow('Give now to the scheduler');
  });
});

test('bad input is refused at the line that gave it, and the queue is unchanged', () => {
  const { ui, log, note } = setUp();
  const operation = ui.beginInvoke(note('queued'));
  const before = ui.pending;
  const misuses: [() => unknown, string][] = [
    [() => ui.invoke(null as never, 'background'), 'invoke takes a function'],
    [() => ui.invokeAsync(Promise.resolve() as never), 'invokeAsync takes a function'],
    [() => ui.beginInvoke(note('a'), 'Normal' as never), "beginInvoke has no priority 'Normal'"],
    [() => ui.invoke(note('a'), 'user-visible' as never), `inactive, ${LOWEST_FIRST.join(', ')}`],
    [() => ui.invoke(note('a'), 'inactive'), 'would never return'],
    [() => (operation.priority = 9 as never), 'An operation has no priority 9'],
  ];
  for (const [misuse, message] of misuses) {
    expect(misuse).toThrow(UsageError);
    expect(misuse).toThrow(message);
    expect(misuse).toThrow(expect.objectContaining({ stack: expect.not.stringContaining('src/scheduling') }));
  }
  expect([ui.pending, log]).toEqual([before, []]);
});
