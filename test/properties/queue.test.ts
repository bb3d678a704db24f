import fc from 'fast-check';
import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

const DISPATCHED = ['inactive', 'systemIdle', 'background', 'input', 'normal', 'send'] as const;
const POSTED = { background: 'background', 'user-visible': 'normal', 'user-blocking': 'send' } as const;
type Level = (typeof DISPATCHED)[number];

const level = fc.constantFrom(...DISPATCHED);
const change = fc.oneof(
  fc.record({ do: fc.constant('abort' as const), id: fc.nat(30) }),
  fc.record({ do: fc.constant('reprioritize' as const), id: fc.nat(30), level }),
);
const plainPost = fc.oneof(
  fc.record({ do: fc.constant('schedule' as const), delay: fc.nat(10), throws: fc.boolean() }),
  fc.record({ do: fc.constant('beginInvoke' as const), level, throws: fc.boolean() }),
  fc.record({
    do: fc.constant('postTask' as const),
    delay: fc.nat(10),
    priority: fc.constantFrom('background', 'user-visible', 'user-blocking'),
  }),
);
const post = fc.record({ post: plainPost, inside: fc.array(fc.oneof(plainPost, change), { maxLength: 2 }) });
const control = fc.record({ do: fc.constantFrom('doEvents', 'runNext', 'advanceBy'), ms: fc.nat(6) });

type ValueOf<Source> = Source extends fc.Arbitrary<infer Value> ? Value : never;
type Post = ValueOf<typeof plainPost>;
type Deed = Post | ValueOf<typeof change>;

/** What the two have in common: they take the same deeds, and log what runs. */
abstract class Subject {
  readonly log: string[] = [];
  protected count = 0;

  act(deed: Deed, inside: Deed[] = []) {
    if (deed.do === 'abort') return this.abort(deed.id);
    if (deed.do === 'reprioritize') return this.reprioritize(deed.id, deed.level);
    const id = this.count++;
    this.post(id, deed, () => {
      this.log.push(`${id}@${this.now()}`);
      for (const inner of inside) this.act(inner);
      if ('throws' in deed && deed.throws) throw id;
    });
  }

  abstract now(): number;
  protected abstract post(id: number, post: Post, work: () => void): void;
  protected abstract abort(id: number): void;
  protected abstract reprioritize(id: number, level: Level): void;
}

class Model extends Subject {
  time = 0;
  tasks: { id: number; dueAt: number; level: Level; movable: boolean; work: () => void }[] = [];

  now() {
    return this.time;
  }

  protected post(id: number, post: Post, work: () => void) {
    const level = 'level' in post ? post.level : 'priority' in post ? POSTED[post.priority] : 'normal';
    this.tasks.push({
      id,
      dueAt: this.time + ('delay' in post ? post.delay : 0),
      level,
      movable: 'level' in post,
      work,
    });
  }

  protected abort(id: number) {
    this.tasks = this.tasks.filter((task) => task.id !== id);
  }

  protected reprioritize(id: number, level: Level) {
    for (const task of this.tasks) if (task.id === id && task.movable) task.level = level;
  }

  runNext(limit = Infinity) {
    const startOf = ({ dueAt }: { dueAt: number }) => Math.max(dueAt, this.time);
    const rankOf = ({ level }: { level: Level }) => DISPATCHED.indexOf(level);
    const [next] = this.tasks
      .filter((task) => task.level !== 'inactive' && task.dueAt <= limit)
      .sort((a, b) => startOf(a) - startOf(b) || rankOf(b) - rankOf(a) || a.dueAt - b.dueAt || a.id - b.id);
    if (!next) return false;
    this.time = startOf(next);
    this.abort(next.id);
    next.work();
    return true;
  }

  advanceBy(ms: number) {
    const end = this.time + ms;
    while (this.runNext(end));
    this.time = end;
  }

  doEvents() {
    this.advanceBy(0);
  }
}

class Real extends Subject {
  readonly scheduler = Substitute.forScheduler();
  private readonly ui = Substitute.forDispatcher({ scheduler: this.scheduler });
  private readonly handles: { abort(): void; priority?: string }[] = [];

  now() {
    return this.scheduler.now();
  }

  protected post(id: number, post: Post, work: () => void) {
    if (post.do === 'beginInvoke') this.handles[id] = this.ui.beginInvoke(work, post.level);
    else if (post.do === 'schedule') {
      const action = this.scheduler.schedule(work, post.delay);
      this.handles[id] = { abort: () => action.unsubscribe() };
    } else {
      const controller = (this.handles[id] = new AbortController());
      const options = { delay: post.delay, priority: post.priority, signal: controller.signal };
      this.scheduler.postTask(work, options).catch(() => {});
    }
  }

  protected abort(id: number) {
    this.handles[id]?.abort();
  }

  protected reprioritize(id: number, level: Level) {
    const handle = this.handles[id];
    if (handle?.priority) handle.priority = level;
  }
}

const outcomeOf = async (work: () => unknown) => Promise.allSettled([(async () => work())()]);

test('the queue agrees with a naive model: no task is lost or run twice', async () => {
  const moves = fc.array(fc.oneof(post, post, change, control), { maxLength: 60, size: 'max' });
  let ran = 0;
  const property = fc.asyncProperty(moves, async (moves) => {
    const [model, real] = [new Model(), new Real()];
    const drive = async (name: ValueOf<typeof control>['do'], ms: number) => {
      const expected = await outcomeOf(() => (name === 'runNext' ? model.runNext() : model[name](ms)));
      expect(await outcomeOf(() => real.scheduler[name](ms))).toEqual(expected);
    };
    for (const move of moves) {
      if ('ms' in move) await drive(move.do, move.ms);
      else
        for (const subject of [model, real]) 'post' in move ? subject.act(move.post, move.inside) : subject.act(move);
      expect([real.now(), real.scheduler.pending.length]).toEqual([model.now(), model.tasks.length]);
    }
    while (model.tasks.some(({ level }) => level !== 'inactive')) await drive('advanceBy', 100);

    expect(real.log).toEqual(model.log);
    expect(real.scheduler.pending).toHaveLength(model.tasks.length);
    ran += real.log.length;
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
  expect(ran).toBeGreaterThan(2_000);
});
