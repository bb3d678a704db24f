import { eventually, inParallel, on, oneAtATime } from './substitute/received-async.js';
import { by, inOrder, nothingElse, read } from './substitute/received.js';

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
  eventually,
  oneAtATime,
  inParallel,
  on,
};
