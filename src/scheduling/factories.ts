import { entering } from '../messages/user-line.js';
import { withDefaults } from '../substitute/options.js';
import { forwarding } from '../substitute/real.js';
import { State } from '../substitute/state.js';
import { controlsOf } from './controls.js';
import { VirtualDispatcher } from './dispatcher.js';
import type { DispatcherSubstitute } from './dispatcher-types.js';
import { Host } from './host.js';
import { settingsOf, type DispatcherOptions, type Kind, type SchedulerOptions } from './options.js';
import { VirtualScheduler } from './scheduler.js';
import type { SchedulerSubstitute } from './scheduler-types.js';

/**
 * Makes a scheduler that really works, on a virtual clock that the test moves. It is a substitute like any other.
 *
 * @example
 * const scheduler = Substitute.forScheduler();
 * scheduler.schedule(save, 500);
 * await scheduler.advanceBy(500);
 */
export function forScheduler(options?: SchedulerOptions): SchedulerSubstitute {
  return entering(forScheduler, () => newHost('scheduler', options).state.substitute as SchedulerSubstitute);
}

/**
 * Makes a UI dispatcher that really works, on a queue that the test pumps. It is a substitute like any other.
 *
 * @example
 * const ui = Substitute.forDispatcher();
 * ui.beginInvoke(redraw, 'render');
 * ui.doEvents();
 */
export function forDispatcher(options?: DispatcherOptions): DispatcherSubstitute {
  return entering(forDispatcher, () => newHost('dispatcher', options).state.substitute as DispatcherSubstitute);
}

export function newHost(kind: Kind, options?: unknown): Host {
  const settings = settingsOf(options, kind);
  const host = new Host(kind === 'dispatcher', settings);
  const real = host.isDispatcher ? new VirtualDispatcher(host) : new VirtualScheduler(host);
  // The defaults for how calls are recorded apply. Those for how they are answered would break it.
  const { callSites, snapshotArguments } = withDefaults(undefined);
  const state = new State(
    { name: settings.name, callSites, snapshotArguments },
    undefined,
    undefined,
    forwarding(real),
  );
  state.controls = controlsOf(host);
  state.host = host;
  host.state = state;
  return host;
}
