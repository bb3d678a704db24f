import { DEFAULT_TIMEOUT, requireFunction, requireOptions } from '../../checks/arguments.js';
import { replayDoesNotFit } from '../../messages/failures/explore.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { withUserStackAsync } from '../../messages/user-stack.js';
import { isCount } from '../options.js';
import type { SchedulerSubstitute } from '../scheduler/scheduler-types.js';
import { OrderTree } from './order-tree.js';
import { choicesIn, hasFollowed, replaying, replayOf } from './replay.js';
import { reportOf } from './report.js';
import { runOnce, type Body, type Run, type Strategy } from './run.js';
import { randomFrom, sampling } from './sampling.js';
import { shrunk } from './shrinking.js';

/**
 * The options of `explore`.
 *
 * @example
 * await explore(body, { runs: 5_000, seed: 7 });
 */
export interface ExploreOptions {
  /** How many orders to try at most. Default 1,000. */
  readonly runs?: number;
  /** A whole number that decides which orders are sampled. Default 0, so a test does the same each time. */
  readonly seed?: number;
  /** The string from a failure: runs that one order. */
  readonly replay?: string;
}

/**
 * What `explore` gives when every run passed.
 *
 * @example
 * expect(await explore(body)).toEqual({ runs: 6, exhaustive: true });
 */
export interface ExploreResult {
  readonly runs: number;
  /** Whether those were all the orders that there are. A wait for real time after the first task makes it `false`. */
  readonly exhaustive: boolean;
}

/** The wait for a body that has never needed real time. Shrinking a stuck order would otherwise take 1 s a run. */
const SHORT_TIMEOUT = 10;

/**
 * Runs `body` again and again, with the `.via()` results that are due settling in another order each time. A failure is
 * a `CheckError` that gives the order in words, with the body's error as its `cause` and a `replay` string.
 *
 * @example
 * await explore(async (scheduler) => {
 *   const api = Substitute.for<SearchApi>();
 *   api.search('a').resolves(['ant']).via(scheduler);
 *   api.search('ab').resolves(['abbey']).via(scheduler);
 *   const box = new SearchBox(api);
 *   await Promise.all([box.type('a'), box.type('ab')]);
 *   expect(box.results).toEqual(['abbey']);
 * });
 */
export function explore(
  body: (scheduler: SchedulerSubstitute) => unknown,
  options?: ExploreOptions,
): Promise<ExploreResult> {
  return withUserStackAsync(explore, () => {
    const example = 'await explore(async (scheduler) => { … }, { runs: 100, seed: 7 })';
    requireFunction(body, 'explore', example);
    const { runs = 1_000, seed = 0, replay } = requireOptions(options, 'explore', example, ['runs', 'seed', 'replay']);
    if (!isCount(runs)) throw wrongArgument('The option runs', 'a whole number from 1 up', runs, example);
    if (!Number.isInteger(seed)) throw wrongArgument('The option seed', 'a whole number', seed, example);
    return replay === undefined ? search(body, runs, seed as number) : repeat(body, replay);
  });
}

async function search(body: Body, limit: number, seed: number): Promise<ExploreResult> {
  const tree = new OrderTree();
  const random = randomFrom(seed);
  // Whether any run so far has waited for real time, and whether one did so after its first task.
  let usesRealTime = false;
  let waitedMidway = false;
  const attempt = async (
    strategy: Strategy,
    timeout = usesRealTime ? DEFAULT_TIMEOUT : SHORT_TIMEOUT,
  ): Promise<Run> => {
    const run = await runOnce(body, strategy, timeout);
    tree.add(run);
    usesRealTime ||= run.usedRealTime;
    waitedMidway ||= run.waitedMidway;
    return run;
  };

  let runs = 0;
  for (let turns = 0; runs < limit && !tree.root.isExhausted;) {
    const run = await attempt(++runs === 1 ? replaying([]) : sampling(tree.root, random, turns), DEFAULT_TIMEOUT);
    if (run.ending.kind === 'endless') throw reportOf(run, runs);
    if (run.ending.kind !== 'passed') {
      // Run it once more from its replay string. If it then ends in another way, `tree.add` throws.
      const choices = choicesIn(replayOf(await shrunk(run, attempt)));
      throw reportOf(await attempt(replaying(choices)), runs);
    }
    turns = Math.max(turns, run.turns.length);
  }
  return { runs, exhaustive: tree.root.isExhausted && !waitedMidway };
}

async function repeat(body: Body, replay: unknown): Promise<ExploreResult> {
  const choices = choicesIn(replay);
  const run = await runOnce(body, replaying(choices), DEFAULT_TIMEOUT);
  if (run.ending.kind !== 'passed') throw reportOf(run, 1);
  if (!hasFollowed(run, choices)) throw replayDoesNotFit(replay);
  return { runs: 1, exhaustive: false };
}
