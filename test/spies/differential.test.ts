import fc from 'fast-check';
import { Arg, Substitute } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import type { Untyped } from '../substitute/cast.js';
import { runners } from './runners.js';

// The same random use of the mock API, on real mock functions and on a substitute. All that can be seen must agree.
// For a long run: RUNS=20000 SEED=7 npx vitest run test/spies/differential

const numRuns = Number(process.env.RUNS ?? 150);
const seed = Number(process.env.SEED ?? 1);

const VALUE_METHODS = ['mockReturnValue', 'mockResolvedValue', 'mockRejectedValue', 'mockThrow'];
const SELF = { is: 'a this' };
const ARGUMENTS = [0, 1, 'a', { id: 1 }, [2]];

/** The functions of the test in one of the two worlds, and what it has seen of them. */
class World {
  readonly seen: unknown[] = [];
  /** A real mock function in both worlds, whose calls are ordered among the others. */
  readonly bystander: Untyped;
  /** The lists that the test took earlier, and goes on looking at. */
  readonly held: Untyped[] = [];

  constructor(
    runner: Untyped,
    readonly object: Untyped,
    readonly callback: Untyped,
  ) {
    this.bystander = runner.fn();
  }

  get functions(): Untyped[] {
    return [this.object.f, this.object.g, this.callback];
  }

  see(work: () => unknown) {
    try {
      const value = work();
      if (value instanceof Promise) value.catch(() => undefined);
      this.seen.push(this.plain(value));
    } catch (error) {
      this.seen.push({ threw: error });
    }
  }

  plain(value: unknown): unknown {
    if (value === this.object) return 'the object';
    if (this.functions.includes(value)) return `function ${this.functions.indexOf(value)}`;
    return value instanceof Promise ? 'a promise' : value;
  }

  state() {
    const mocks = [...this.functions, this.bystander].map(({ mock }) => mock);
    const orders = mocks.flatMap((mock) => mock.invocationCallOrder).sort((a, b) => a - b);
    const outcomes = (list?: Untyped[]) => list?.map(({ type, value }) => ({ type, value: this.plain(value) }));
    return {
      seen: this.seen,
      held: this.held.map((calls) => [...calls]),
      mocks: mocks.map((mock) => ({
        calls: mock.calls,
        lastCall: mock.lastCall,
        results: outcomes(mock.results),
        settledResults: outcomes(mock.settledResults),
        contexts: mock.contexts.map((context: unknown) => this.plain(context)),
        instances: mock.instances.map((instance: unknown) => this.plain(instance)),
        ranks: mock.invocationCallOrder.map((order: number) => orders.indexOf(order)),
      })),
    };
  }
}

interface Step {
  readonly label: string;
  /** Runs in each world. */
  readonly each?: (world: World) => unknown;
  /** A method of the runner, which reaches both. */
  readonly all?: string;
}

function stepsFor(name: string, sample: Untyped): fc.Arbitrary<Step[]> {
  const target = fc.constantFrom(0, 0, 0, 1, 2);
  const args = fc.array(fc.constantFrom<unknown>(...ARGUMENTS), { maxLength: 2 });
  const value = fc.nat(99);
  const suffix = fc.constantFrom('', 'Once');
  const on = <Parts extends unknown[]>(
    label: string,
    parts: { [Key in keyof Parts]: fc.Arbitrary<Parts[Key]> },
    run: (fn: Untyped, world: World, ...parts: Parts) => unknown,
  ): fc.Arbitrary<Step> =>
    fc.tuple(target, fc.tuple(...parts)).map(([position, given]) => ({
      label: `${label} on ${position} with ${JSON.stringify(given)}`,
      each: (world) => run(world.functions[position], world, ...(given as Parts)),
    }));
  const implementation = (tag: number) =>
    function (this: unknown, ...passed: unknown[]) {
      if (tag % 4 === 0) throw tag;
      return tag % 4 === 1 ? this : [tag, ...passed];
    };

  const call = fc.oneof(
    on('a call', [args], (fn, _, passed) => fn(...passed)),
    on('a method call', [args], (fn, { object }, passed) => Reflect.apply(fn, object, passed)),
    on('call', [args], (fn, _, passed) => fn.call(SELF, ...passed)),
    on('apply', [args], (fn, _, passed) => fn.apply(SELF, passed)),
  );
  const method = fc.constantFrom(...VALUE_METHODS.filter((each) => each in sample));
  const configure = fc.oneof(
    on('a value', [method, suffix, value], (fn, _, each, once, given) => fn[each + once](given)),
    on('an implementation', [suffix, value], (fn, _, once, tag) =>
      fn[`mockImplementation${once}`](implementation(tag)),
    ),
    on('mockReturnThis', [], (fn) => fn.mockReturnThis()),
  );
  // Inside it, Vitest 3 keeps a `Once` form for afterwards, and Jest starts branches that outlive it.
  const inner = fc.array(name === 'Vitest 3' ? call : fc.oneof(call, configure), { maxLength: 3 });
  const others = [
    on('clearing', [fc.constantFrom('mockClear', 'mockReset', 'mockRestore')], (fn, _, each) => fn[each]()),
    on('withImplementation', [value, inner], (fn, world, tag, steps) =>
      fn.withImplementation(implementation(tag), () => steps.forEach(({ each }) => world.see(() => each?.(world)))),
    ),
    on('getMockImplementation', [], (fn) => fn.getMockImplementation()?.call(SELF, 'asked')),
    on('mockName', [value], (fn, _, tag) => fn.mockName(`name ${tag}`)),
    on('getMockName', [], (fn) => fn.getMockName().startsWith('name') && fn.getMockName()),
    on('holding the calls', [], (fn, world) => world.held.push(fn.mock.calls)),
    on('a bystander', [], (_, { bystander }) => bystander()),
    fc.constantFrom('clearAllMocks', 'resetAllMocks', 'restoreAllMocks').map((all) => ({ label: all, all })),
    fc.constant({ label: 'looking' }),
  ];
  if ('whenCalledWith' in sample) {
    others.push(
      on('whenCalledWith', [args, suffix, value], (fn, _, passed, once, given) => {
        fn.whenCalledWith(...passed)[`mockReturnValue${once}`](given);
      }),
    );
  }
  const step = fc.oneof({ arbitrary: call, weight: 8 }, { arbitrary: configure, weight: 6 }, ...others);
  return fc.array(step, { maxLength: 40, size: 'max' });
}

describe.each(Object.entries(runners))('%s', (name, runner) => {
  test('a method and a function substitute behave as its mock functions do', async () => {
    const options = { spies: runner, fallback: () => undefined };
    const property = fc.asyncProperty(stepsFor(name, runner.fn()), async (steps) => {
      const real = new World(runner, { f: runner.fn(), g: runner.fn() }, runner.fn());
      const ours = new World(runner, Substitute.for(options), Substitute.for(options));

      for (const { label, each, all } of [...steps, { label: 'looking' } as Step]) {
        if (all) runner[all]();
        // Whether an empty list outlives that depends on the runner's version. Ours does, as in Vitest 5.
        if (all) for (const { held } of [real, ours]) held.length = 0;
        if (each) for (const world of [real, ours]) world.see(() => each(world));
        // Vitest 3 files a late promise under a later call, if the mock was cleared in between.
        await Promise.resolve();
        if (label === 'looking') expect(ours.state()).toEqual(real.state());
      }
      ours.object.received(real.object.f.mock.calls.length).f(Arg.all());
    });
    await fc.assert(property, { numRuns, seed });
  }, 3_600_000);
});
