import { on } from './scheduling/dispatcher/received-on.js';
import { eventually, inParallel, oneAtATime } from './substitute/received/async-checks.js';
import { by, inOrder, never, nothingElse, read } from './substitute/received/checks.js';

/**
 * The checks that are not a member of one substitute.
 *
 * @example
 * Received.inOrder(() => {
 *   connection.open();
 *   connection.close();
 * });
 */
export const Received = {
  by,
  read,
  nothingElse,
  inOrder,
  never,
  eventually,
  oneAtATime,
  inParallel,
  on,
};
