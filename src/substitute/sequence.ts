import { requireDuration, requireOptions } from '../checks/waiting-options.js';
import { ambient } from '../core/ambient.js';
import { ANY_ARGUMENTS, NO_ARGUMENTS } from '../core/call-spec.js';
import { addAction, extend, type Step, type Stub } from '../core/stub.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import { insideBlock } from '../messages/check-misuse.js';
import { anyArgsInSequence, noBase, viaWithoutPromise } from '../messages/configuration-misuse.js';
import { atUserLine, type Entry } from '../messages/user-line.js';
import { hasBase } from './default-answers.js';
import { deferring, type Deferred } from './deferred.js';
import { callingBase, computing, rejecting, resolving, returning, settlingVia, throwing } from './steps.js';
import { addStubTo, memberOf, type Target } from './target.js';
import { requireHost } from './task-host.js';
import { VERB_NAMES, type Verb } from './verb-names.js';

/** The first verb of a configuration. It is looked up before it is called, so its target is found only then. */
export function firstVerb(verb: Verb, findTarget: () => Target): (...operands: unknown[]) => unknown {
  return function configure(...operands) {
    try {
      if (ambient.block) throw insideBlock(`.${verb}(…)`);
      return new Sequence(findTarget()).add(verb, operands);
    } catch (error) {
      throw atUserLine(error, configure);
    }
  };
}

/** What a verb gives: further verbs add steps to the same stub. */
class Sequence {
  #target: Target;
  #stub: Stub | undefined;
  /** How many steps the last verb added, which are the ones that `via` is about. */
  #added = 0;

  static {
    for (const verb of [...VERB_NAMES, 'via'] as const) {
      const method: Entry = function (this: Sequence, ...operands: unknown[]): unknown {
        try {
          return this.add(verb, operands);
        } catch (error) {
          throw atUserLine(error, method);
        }
      };
      Object.defineProperty(this.prototype, verb, { value: method });
    }
  }

  constructor(target: Target) {
    this.#target = target;
  }

  add(verb: Verb | 'via', operands: readonly unknown[]): unknown {
    const [first, second] = operands;
    switch (verb) {
      case 'returnsForAnyArgs':
        return this.#forAnyArguments().add('returns', operands);
      case 'returns':
        return this.#then(operands.length > 0 ? operands.map(returning) : [returning(undefined)]);
      case 'resolves':
        return this.#then(operands.length > 0 ? operands.map(resolving) : [resolving(undefined)]);
      case 'rejects':
      case 'throws':
        if (operands.length === 0) throw wrongArgument(verb, 'an error', first, `.${verb}(new Error('no connection'))`);
        return this.#then(operands.map(verb === 'throws' ? throwing : rejecting));
      case 'returnsFrom':
      case 'mimicks':
        return this.#then([computing(requireFunction(first, verb))]);
      case 'callsBase':
        return this.#callBase();
      case 'defers': {
        const list: Deferred<unknown>[] = [];
        this.#then([deferring(list)]);
        return list;
      }
      case 'does':
        addAction(memberOf(this.#target), this.#target.spec ?? NO_ARGUMENTS, requireFunction(first, verb));
        return this;
      case 'via':
        return this.#via(first, second);
    }
  }

  #then(steps: Step[]): this {
    if (this.#stub) extend(this.#stub, steps);
    else this.#stub = addStubTo(this.#target, steps);
    this.#added = steps.length;
    return this;
  }

  #forAnyArguments(): this {
    const { slot, spec } = this.#target;
    if (!spec || spec === ANY_ARGUMENTS) return this;
    if (this.#stub) throw anyArgsInSequence();
    this.#target = { slot, spec: ANY_ARGUMENTS };
    return this;
  }

  #callBase(): this {
    const { slot, spec } = this.#target;
    const exists = spec ? hasBase(slot) : slot.owner.real?.roleOf(slot.key) === 'property';
    if (!exists) throw noBase(slot.calls);
    return this.#then([callingBase(slot)]);
  }

  #via(scheduler: unknown, options: unknown): this {
    const steps = this.#stub?.steps ?? [];
    const verb = steps.at(-1)?.verb;
    if (verb !== 'resolves' && verb !== 'rejects') throw viaWithoutPromise();
    const [host, delay] = [requireHost(scheduler, '.via'), delayOf(options)];
    steps.push(...steps.splice(-this.#added).map((step) => settlingVia(step, host, delay)));
    return this;
  }
}

function requireFunction(value: unknown, verb: Verb): (...args: unknown[]) => unknown {
  if (typeof value === 'function') return value as (...args: unknown[]) => unknown;
  throw wrongArgument(verb, 'a function', value, `.${verb}((a, b) => …)`);
}

function delayOf(options: unknown): number {
  const example = '.via(scheduler, { delay: 100 })';
  const { delay = 0 } = requireOptions(options, '.via', example, ['delay']);
  return requireDuration(delay, 'The option delay', example);
}
