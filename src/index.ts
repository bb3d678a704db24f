export { Substitute, Substitute as default } from './substitute.js';
export { Received } from './received.js';
export { Raise } from './events/raise.js';
export { Arg } from './arg/arg.js';
export { when } from './substitute/configure/when.js';
export { deferred } from './substitute/answers/deferred.js';
export { explore } from './scheduling/explore/explore.js';
export { runToEnd } from './scheduling/run-to-end/run-to-end.js';
export { CheckError, UsageError } from './messages/errors.js';

export type { Controls, PendingTask } from './scheduling/controls/control-types.js';
export type {
  Dispatcher,
  DispatcherOperation,
  DispatcherSubstitute,
} from './scheduling/dispatcher/dispatcher-types.js';
export type { ExploreOptions, ExploreResult } from './scheduling/explore/explore.js';
export type { DispatcherOptions, SchedulerOptions } from './scheduling/options.js';
export type { DispatcherPriority, TaskPriority } from './scheduling/queue/priorities.js';
export type {
  PostTaskOptions,
  ScheduledAction,
  Scheduler,
  SchedulerSubstitute,
} from './scheduling/scheduler/scheduler-types.js';
export type { EventuallyOptions } from './substitute/received/async-checks.js';
export type { ArgMatchers, Captor, Captured, CustomMatcher } from './types/arg.js';
export type { CheckMembers, CheckOf, Checks, Times } from './types/checks.js';
export type { Constructed } from './types/constructed.js';
export type { Deferred } from './types/deferred.js';
export type { Constructor, Method } from './types/signatures/method.js';
export type { ReceivedCall, SubstituteOptions } from './types/options.js';
export type { Pattern } from './types/patterns.js';
export type { RoughVerbs } from './types/signatures/rough.js';
export type { Answer, SubstituteOf } from './types/substitute-of.js';
export type { Limits, PromiseStep, PromiseVerbs, Verbs } from './types/verbs.js';
export type { When, WhenMembers } from './types/when.js';
