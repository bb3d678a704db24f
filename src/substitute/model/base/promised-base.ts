import { timedPromises } from '../../../checks/waiting/timed-promise.js';
import { isObject } from '../../../matching/brand.js';
import { classOf } from '../../../matching/classes.js';
import { makesPromise, promisesThis, usesThis } from '../../../matching/function-source.js';
import { getOrAdd } from '../../../matching/get-or-add.js';
import { orElse } from '../../../matching/or-else.js';
import { constructorOf, functionsOn, prototypeChainOf } from './class-code.js';

/**
 * After `await client.connect()`, the caller must hold the forwarding substitute and not the real client, or its calls go
 * unrecorded. That takes a new promise, which is another object and settles a microtask later. So a promise that the real
 * object only passes on, such as one from a cache, is left alone.
 */
export class PromisedBase {
  private readonly replacements = new WeakMap<object, Promise<unknown>>();
  private readonly answersByGiver = new Map<object | undefined, boolean>();

  constructor(private readonly base: object) {}

  /** `giver` is the method or getter that gave the answer, and is absent for a field. */
  replace(answer: unknown, giver: object | undefined, map: (value: unknown) => unknown): unknown {
    if (!orElse(false, () => isOrdinaryPromise(answer) && this.mayPromiseBase(giver))) return answer;
    const promise = answer as Promise<unknown>;
    return getOrAdd(this.replacements, promise, () => promise.then(map));
  }

  private mayPromiseBase(giver: object | undefined): boolean {
    const mayPassOnAnother = (): boolean => (!giver || usesThis(giver)) && this.hasMemberThatPromisesThis();
    return getOrAdd(this.answersByGiver, giver, () => (!!giver && makesPromise(giver)) || mayPassOnAnother());
  }

  private hasMemberThatPromisesThis(): boolean {
    return prototypeChainOf(this.base).some((level) => {
      const members = functionsOn(level);
      return (
        members.some((member) => promisesThis(member)) ||
        constructorOf(level).some((each) => promisesThis(each, members))
      );
    });
  }
}

/** A new promise would lose a subclass, a property such as `cancel`, and what we know of the promises of `defers()`. */
function isOrdinaryPromise(value: unknown): boolean {
  if (!isObject(value)) return false;
  const { name, builtIn } = classOf(value);
  return name === 'Promise' && builtIn && Object.keys(value).length === 0 && !timedPromises.has(value);
}
