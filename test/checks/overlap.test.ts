import fc from 'fast-check';
import { Arg, CheckError, deferred, Received, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { failureOf, topFrameOf } from './failure.js';

interface Disk {
  label: string;
  read(id: number): Promise<void>;
  write(id: number): Promise<void>;
}

function aDisk() {
  const disk = Substitute.for<Disk>({ name: 'disk' });
  return { disk, reads: disk.read(Arg.any()).defers(), writes: disk.write(Arg.any()).defers() };
}

describe('Received.oneAtATime', () => {
  test('holds when each call comes after the last one settled, either way, and the last may be pending', () => {
    const { disk, writes } = aDisk();
    void disk.write(1);
    writes[0]!.resolve();
    disk.write(2).catch(() => {});
    writes[1]!.reject(new Error('full'));
    void disk.write(3);
    Received.oneAtATime(() => disk.write(Arg.any()));
    Received.nothingElse(disk);
  });

  test('counts a promise that was resolved with another as in flight until that one settles', () => {
    const { disk, writes } = aDisk();
    const [first, second] = [deferred(), deferred()];
    void disk.write(1);
    writes[0]!.resolve(first.promise as never);
    first.resolve();
    void disk.write(2);
    writes[1]!.resolve(second.promise as never);
    Received.oneAtATime(() => disk.write(Arg.any()));

    void disk.write(3);
    expect(() => Received.oneAtATime(() => disk.write(Arg.any()))).toThrow('the most at once was 2');
  });

  test('counts two promises that wait for each other as in flight for ever', () => {
    const { disk, writes } = aDisk();
    const other = deferred();
    void disk.write(1);
    writes[0]!.resolve(other.promise as never);
    other.resolve(writes[0]!.promise as never);
    void disk.write(2);
    expect(() => Received.oneAtATime(() => disk.write(Arg.any()))).toThrow('the most at once was 2');
  });

  test('refuses a promise that waits for one of unknown timing, but not one that gave a placeholder', () => {
    const { disk, writes } = aDisk();
    void disk.write(1);
    writes[0]!.resolve(Substitute.for<() => unknown>()() as never);
    Received.oneAtATime(() => disk.write(Arg.any()));

    void disk.write(2);
    writes[1]!.resolve(new Promise(() => {}) as never);
    expect(() => Received.oneAtATime(() => disk.write(Arg.any()))).toThrow('no telling how long');
  });

  test('fails when two overlapped, though both have settled since', async () => {
    const { disk, writes } = aDisk();
    void disk.write(1);
    writes[0]!.resolve();
    for (const id of [2, 3]) void disk.write(id);
    for (const write of writes) write.resolve();
    for (const id of [4, 5]) void disk.write(id);
    const error = await failureOf(() => Received.oneAtATime(() => disk.write(Arg.any())));
    expect(error).toBeInstanceOf(CheckError);
    expect(error.message).toMatchInlineSnapshot(`
      "Expected at most 1 call in flight at once, of those matching
        disk.write(Arg.any())
      but the most at once was 2, of 5 calls.

      In flight at that moment:
        disk.write(2)
        disk.write(3)"
    `);
    expect(topFrameOf(error)).toContain('overlap.test.ts');
    expect(() => Received.nothingElse(disk)).toThrow('5 more calls');
  });

  test('looks across the lines of its block, and at nothing else', () => {
    const { disk } = aDisk();
    void [disk.read(1), disk.write(1), disk.write(2)];
    Received.oneAtATime(() => [disk.write(1), disk.write(1), disk.read(2)]);
    expect(() => Received.oneAtATime(() => [disk.read(1), disk.write(1)])).toThrow('the most at once was 2');
  });

  test('fails if no call matches', () => {
    const { disk } = aDisk();
    void disk.write(1);
    expect(() => Received.oneAtATime(() => disk.write(2))).toThrow(/^Expected at least 1 call.*expected 2, was 1/s);
  });

  test("a captor takes from its own line's calls", () => {
    const { disk, reads } = aDisk();
    void disk.read(1);
    reads[0]!.resolve();
    void disk.write(2);
    const id = Arg.capture<number>();
    Received.oneAtATime(() => [disk.read(Arg.any()), disk.write(id)]);
    expect(id.values).toEqual([2]);
  });
});

describe('Received.inParallel', () => {
  test('holds when the most at once fits', () => {
    const { disk } = aDisk();
    for (const id of [1, 2, 3]) void disk.read(id);
    for (const quantity of [3, { atMost: 3 }, { atLeast: 3 }])
      Received.inParallel(quantity, () => disk.read(Arg.any()));
    for (const quantity of [2, 4, { atMost: 2 }, { atLeast: 4 }]) {
      expect(() => Received.inParallel(quantity, () => disk.read(Arg.any()))).toThrow(CheckError);
    }
  });

  test('lists only the first lines of a long block', async () => {
    const { disk } = aDisk();
    void disk.read(0);
    const error = await failureOf(() =>
      Received.inParallel(2, () => Array.from({ length: 7 }, (_, id) => disk.read(id))),
    );
    expect(error.message).toMatchInlineSnapshot(`
      "Expected exactly 2 calls in flight at once, of those matching
        disk.read(0)
        disk.read(1)
        disk.read(2)
        disk.read(3)
        disk.read(4)
        and 2 more lines
      but the most at once was 1, of 1 call.

      In flight at that moment:
        disk.read(0)"
    `);
  });

  test('fails if no call matches, though none would fit', () => {
    const { disk } = aDisk();
    expect(() => Received.inParallel({ atMost: 3 }, () => disk.read(1))).toThrow('but received none');
  });

  test('agrees with counting by hand', () => {
    const steps = fc.array(fc.option(fc.nat(), { freq: 2 }), { maxLength: 30, size: 'max' });
    const property = fc.property(steps, (settlings) => {
      const { disk, reads } = aDisk();
      let most = 0;
      for (const settling of [null, ...settlings]) {
        if (settling === null) void disk.read(1);
        else reads[settling % reads.length]!.resolve();
        most = Math.max(most, reads.filter(({ status }) => status === 'pending').length);
      }
      Received.inParallel(most, () => disk.read(1));
    });
    fc.assert(property, { seed: 11 });
  });
});

describe('what is in flight', () => {
  test.each(['returns', 'resolves', 'returnsFrom'] as const)("a deferred's promise, given to %s", (verb) => {
    const [disk, gate] = [Substitute.for<Disk>(), deferred()];
    const reading = when(disk).read(1);
    reading[verb]((verb === 'returnsFrom' ? () => gate.promise : gate.promise) as never);
    void [disk.read(1), disk.read(1)];
    gate.resolve();
    void disk.read(1);
    Received.inParallel(2, () => disk.read(1));
  });

  test('a result that comes via a scheduler', async () => {
    const [disk, scheduler] = [Substitute.for<Disk>(), Substitute.forScheduler()];
    disk.read(Arg.any()).resolves().via(scheduler, { delay: 10 });
    await scheduler.runUntil(Promise.all([disk.read(1), disk.read(2)]).then(() => disk.read(3)));
    Received.inParallel(2, () => disk.read(Arg.any()));
  });

  test('a call whose promise had settled counts for the moment at which it came', () => {
    const [{ disk }, ready] = [aDisk(), deferred()];
    ready.resolve();
    when(disk).read(1).returns(ready.promise);
    void [disk.read(1), disk.write(1), disk.read(1)];
    expect(() => Received.oneAtATime(() => [disk.read(1), disk.write(1)])).toThrow(
      /In flight at that moment:\n {2}disk.write\(1\)\n {2}disk.read\(1\)$/,
    );
  });
});

describe('bad input', () => {
  async function refusalOf(check: () => void) {
    const error = await failureOf(check);
    expect(error).toBeInstanceOf(UsageError);
    expect(topFrameOf(error)).toContain('overlap.test.ts');
    return error.message;
  }

  test('one call that was answered in another way', async () => {
    const { disk } = aDisk();
    when(disk).read(2).resolves();
    void [disk.read(1), disk.read(2)];
    expect(await refusalOf(() => Received.oneAtATime(() => disk.read(Arg.any())))).toMatchInlineSnapshot(`
      "There is no telling how long this was in flight, so the check would be empty:
        disk.read(2)
      Answer with a promise that the test or a scheduler settles later:
        disk.read(Arg.all()).defers()
        disk.read(Arg.all()).resolves(value).via(scheduler, { delay: 10 })"
    `);
  });

  test('calls whose promises had all settled', async () => {
    const [disk, ready] = [Substitute.for<Disk>({ name: 'disk' }), deferred()];
    ready.resolve();
    disk.read(Arg.any()).returns(ready.promise);
    void [disk.read(1), disk.read(2)];
    expect(await refusalOf(() => Received.oneAtATime(() => disk.read(Arg.any())))).toMatchInlineSnapshot(`
      "Every matching call got a promise that had already settled, so the check would be empty. The first:
        disk.read(1)
      Answer with a promise that the test or a scheduler settles later:
        disk.read(Arg.all()).defers()
        disk.read(Arg.all()).resolves(value).via(scheduler, { delay: 10 })"
    `);
  });

  test('results that a scheduler in immediate mode settled inside their calls', async () => {
    const disk = Substitute.for<Disk>();
    disk
      .read(Arg.any())
      .resolves()
      .via(Substitute.forScheduler({ mode: 'immediate' }));
    await Promise.all([disk.read(1), disk.read(2)]);
    expect(await refusalOf(() => Received.oneAtATime(() => disk.read(Arg.any())))).toContain('had already settled');
  });

  test('an assignment', async () => {
    const { disk } = aDisk();
    disk.label = 'a';
    expect(await refusalOf(() => Received.oneAtATime(() => (disk.label = 'a')))).toMatchInlineSnapshot(`
      "There is no telling how long this was in flight, so the check would be empty:
        disk.label = 'a'
      List only calls that return a promise."
    `);
  });

  test.each([undefined, -1, {}, () => {}])('the quantity %o', async (quantity) => {
    const { disk } = aDisk();
    const message = await refusalOf(() => Received.inParallel(quantity as never, () => disk.read(1)));
    expect(message).toMatch(/^Received.inParallel takes a .*\n {2}Received.inParallel\(\{ atMost: 3 \}/);
  });

  test('an empty or async block', async () => {
    expect(await refusalOf(() => Received.oneAtATime(() => {}))).toContain('Received.oneAtATime calls no substitute');
    expect(await refusalOf(() => Received.inParallel(2, async () => {}))).toContain('Received.inParallel is async');
  });
});
