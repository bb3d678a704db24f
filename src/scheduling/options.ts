import { requireOptions } from '../checks/arguments.js';
import { wrongOption } from '../messages/misuse/arguments.js';
import { twoClocks } from '../messages/misuse/scheduling.js';
import { stateOf } from '../substitute/model/state.js';
import type { Host } from './queue/host.js';
import { Queue } from './queue/queue.js';
import type { Scheduler } from './scheduler/scheduler-types.js';

/**
 * The options of a scheduler.
 *
 * @example
 * const scheduler = Substitute.forScheduler({ name: 'background', now: Date.UTC(2030, 0, 1) });
 */
export interface SchedulerOptions {
  /** Its name in messages. */
  readonly name?: string;
  /** Where its clock starts, in milliseconds. Default 0. */
  readonly now?: number;
  /** How many tasks one call of a control may run. Default 10,000. */
  readonly stepLimit?: number;
  /** With `'immediate'`, work that has no delay runs inside the call that queues it. Default `'queued'`. */
  readonly mode?: 'queued' | 'immediate';
}

/**
 * The options of a dispatcher.
 *
 * @example
 * const ui = Substitute.forDispatcher({ name: 'ui', scheduler });
 */
export interface DispatcherOptions extends SchedulerOptions {
  /** A scheduler substitute whose clock and queue it shares. The controls of either then run the work of both. */
  readonly scheduler?: Scheduler;
}

/** The options of a scheduler or dispatcher, checked and with their defaults filled in. */
export interface HostSettings {
  readonly name: string;
  readonly queue: Queue;
  readonly stepLimit: number;
  readonly mode: 'queued' | 'immediate';
}

const KINDS = {
  scheduler: { apiName: 'Substitute.forScheduler', known: ['name', 'now', 'stepLimit', 'mode'] },
  dispatcher: { apiName: 'Substitute.forDispatcher', known: ['name', 'now', 'stepLimit', 'mode', 'scheduler'] },
};

export type HostKind = keyof typeof KINDS;

export function settingsOf(options: unknown, kind: HostKind): HostSettings {
  const { apiName, known } = KINDS[kind];
  const given = requireOptions(options, apiName, `${apiName}({ name: 'ui' })`, known);
  const { name = kind, now = 0, stepLimit = 10_000, mode = 'queued', scheduler } = given;
  const wrong = (key: string, wanted: string, example: string): Error =>
    wrongOption(apiName, key, wanted, given[key], example);

  if (typeof name !== 'string') throw wrong('name', 'a string', "'ui'");
  if (typeof now !== 'number' || !Number.isFinite(now)) throw wrong('now', 'a finite number', 'Date.UTC(2030, 0, 1)');
  if (!isCount(stepLimit)) throw wrong('stepLimit', 'a whole number from 1 up', '100_000');
  if (mode !== 'queued' && mode !== 'immediate') throw wrong('mode', "'queued' or 'immediate'", "'immediate'");
  if (scheduler === undefined) return { name, stepLimit, mode, queue: new Queue(now) };

  const shared = stateOf(scheduler)?.host as Host | undefined;
  if (!shared) throw wrong('scheduler', 'a scheduler substitute', 'Substitute.forScheduler()');
  if (given.now !== undefined) throw twoClocks();
  return { name, stepLimit, mode, queue: shared.queue };
}

export function isCount(value: unknown): value is number {
  return value === Infinity || (Number.isInteger(value) && (value as number) >= 1);
}
