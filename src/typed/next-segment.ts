import type { UserFunction } from '../matching/functions.js';
import { CheckError, UsageError } from '../messages/errors.js';
import { framesOf, userLineAt, withStackOf, type EntryPoint } from '../messages/user-stack.js';

// Rewritten code goes on with its own `.users.find(1)` after `trace(…)`. These two stand in for the values in between.

/** Hands the next property read to `onRead`. */
export function awaitingRead(onRead: (key: PropertyKey, reader: object) => unknown): object {
  const get = (_: object, key: PropertyKey, reader: object): unknown => fromUsersLine(get, () => onRead(key, reader));
  return new Proxy({}, { get });
}

/** Hands the next call to `onCall`. It is a real function, since a transformer may turn `f?.(1)` into `f.call(owner, 1)`. */
export function awaitingCall(onCall: (args: unknown[], entry: EntryPoint) => unknown): object {
  return function call(...args: unknown[]): unknown {
    return fromUsersLine(call, () => onCall(args, call));
  };
}

export function read(owner: unknown, key: PropertyKey): unknown {
  return (owner as Record<PropertyKey, unknown>)[key];
}

export function callOrConstruct(callee: object, receiver: unknown, args: unknown[], isNew: boolean): unknown {
  const code = callee as UserFunction;
  return isNew ? Reflect.construct(code, args) : Reflect.apply(code, receiver, args);
}

/** How many of our frames can lie between the function that made an error and the user's line. */
const OUR_FRAMES = 8;

/** Our errors start at the caller of the function that made them, which should be the user and not this folder. */
function fromUsersLine(entry: EntryPoint, work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof CheckError)) throw error;
    const line = userLineAt(entry);
    const isFromHere = framesOf(error)
      .slice(1, OUR_FRAMES)
      .includes(framesOf(line)[0] ?? '');
    throw isFromHere ? withStackOf(error, line) : error;
  }
}
