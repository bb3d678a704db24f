export { Substitute, Substitute as default } from './substitute.js';
export { Received } from './received.js';
export { Raise } from './events/raise.js';
export { Arg } from './substitute/arg.js';
export { when } from './substitute/when.js';
export { deferred } from './substitute/deferred.js';
export { CheckError, UsageError } from './messages/errors.js';

export type { Times } from './checks/quantity.js';
export type { Captor, CustomMatcher } from './substitute/arg-types.js';
export type { Deferred } from './substitute/deferred.js';
export type { ReceivedCall, SubstituteOptions } from './substitute/options.js';
export type { EventuallyOptions } from './substitute/received-async.js';
export type { SubstituteOf } from './substitute/types.js';
