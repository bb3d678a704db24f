import { withUserStack } from '../messages/user-stack.js';
import { interceptor } from '../substitute/intercept/proxy.js';
import { forwardingBase } from '../substitute/model/base/base.js';
import { withDefaults } from '../substitute/model/options.js';
import { SubstituteState } from '../substitute/model/state.js';
import { controlsOf } from './controls/controls.js';
import { VirtualDispatcher } from './dispatcher/dispatcher.js';
import type { DispatcherSubstitute } from './dispatcher/dispatcher-types.js';
import { settingsOf, type DispatcherOptions, type HostKind, type SchedulerOptions } from './options.js';
import { Host } from './queue/host.js';
import { VirtualScheduler } from './scheduler/scheduler.js';
import type { SchedulerSubstitute } from './scheduler/scheduler-types.js';
import { WEB_CLASS_NAMES, webClasses } from './scheduler/task-controller.js';

/**
 * Makes a scheduler that really works, on a virtual clock that the test moves. It is a substitute like any other.
 *
 * @example
 * const scheduler = Substitute.forScheduler();
 * scheduler.schedule(save, 500);
 * await scheduler.advanceBy(500);
 */
export function forScheduler(options?: SchedulerOptions): SchedulerSubstitute {
  return withUserStack(forScheduler, () => newHost('scheduler', options).state.substitute as SchedulerSubstitute);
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
  return withUserStack(forDispatcher, () => newHost('dispatcher', options).state.substitute as DispatcherSubstitute);
}

export function newHost(kind: HostKind, options?: unknown): Host {
  const settings = settingsOf(options, kind);
  const host = new Host(kind === 'dispatcher', settings);
  const base = host.isDispatcher ? new VirtualDispatcher(host) : new VirtualScheduler(host);
  // Only the defaults for recording and checking apply. One such as `strict` would break the scheduler.
  const { callSites, snapshotArguments, doubts, spies, extension } = withDefaults(undefined);
  const kept = { name: settings.name, callSites, snapshotArguments, doubts, spies, extension };
  const state = new SubstituteState(interceptor, kept, { base: forwardingBase(base) });
  state.controls = host.isDispatcher ? controlsOf(host) : withWebClasses(controlsOf(host));
  state.host = host;
  host.state = state;
  return host;
}

/** Adds the web's classes, such as `TaskController`. Like the controls, they are for the test, and are not recorded. */
function withWebClasses(controls: object): object {
  for (const name of WEB_CLASS_NAMES) Object.defineProperty(controls, name, { get: () => webClasses()[name] });
  return controls;
}
