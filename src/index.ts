export { Substitute, Substitute as default } from './substitute.js';
export { Received } from './received.js';
export { Raise } from './events/raise.js';
export { Arg } from './substitute/arg.js';
export { when } from './substitute/when.js';
export { deferred } from './substitute/deferred.js';
export { explore } from './scheduling/explore/explore.js';
export { CheckError, UsageError } from './messages/errors.js';

export type { Times } from './checks/quantity.js';
export type { Controls, PendingTask } from './scheduling/control-types.js';
export type { Dispatcher, DispatcherOperation, DispatcherSubstitute } from './scheduling/dispatcher-types.js';
export type { ExploreOptions, ExploreResult } from './scheduling/explore/explore.js';
export type { DispatcherOptions, SchedulerOptions } from './scheduling/options.js';
export type { DispatcherPriority, TaskPriority } from './scheduling/priorities.js';
export type { PostTaskOptions, ScheduledAction, Scheduler, SchedulerSubstitute } from './scheduling/scheduler-types.js';
export type { ArgMatchers, Captor, Captured, CustomMatcher } from './substitute/arg-types.js';
export type { Deferred } from './substitute/deferred.js';
export type { ReceivedCall, SubstituteOptions } from './substitute/options.js';
export type { EventuallyOptions } from './substitute/received-async.js';
export type {
  Answer,
  CheckOf,
  Checks,
  Constructor,
  Method,
  Pattern,
  PromiseStep,
  PromiseVerbs,
  SubstituteOf,
  Verbs,
  When,
} from './substitute/types.js';
