import { requireDuration, requireOptions } from '../../checks/waiting-options.js';
import { addAction } from '../../core/actions.js';
import { ANY_ARGUMENTS, NO_ARGUMENTS } from '../../core/call-pattern.js';
import { addSteps, type Step, type Stub } from '../../core/stubs.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { insideBlock } from '../../messages/misuse/checks.js';
import { anyArgsInSequence, noBase, viaWithoutPromise } from '../../messages/misuse/configuration.js';
import { withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import { shared } from '../../shared-state.js';
import type { Deferred } from '../../types/deferred.js';
import { hasBase } from '../answers/base-answers.js';
import { deferring } from '../answers/deferred.js';
import { callingBase, computing, rejecting, resolving, returning, settlingVia, throwing } from '../answers/steps.js';
import { VERB_NAMES, type Verb } from '../model/reserved-names.js';
import { requireHost } from '../model/task-host.js';
import { addStubTo, operationOf, type ChainEnd } from './chain-end.js';

/** The first verb of a configuration. Merely reading `.returns` must change nothing, so `findEnd` waits for the call. */
export function firstVerb(verb: Verb, findEnd: () => ChainEnd): (...operands: unknown[]) => unknown {
  return function configure(...operands) {
    return withUserStack(configure, () => {
      if (shared.block) throw insideBlock(`.${verb}(…)`);
      return new Sequence(findEnd()).add(verb, operands);
    });
  };
}

/** What a verb gives: further verbs add steps to the same stub. */
class Sequence {
  #end: ChainEnd;
  #stub: Stub | undefined;
  /** How many steps the last verb added, which are the ones that `via` is about. */
  #added = 0;

  static {
    for (const verb of [...VERB_NAMES, 'via'] as const) {
      const method: EntryPoint = function (this: Sequence, ...operands: unknown[]): unknown {
        return withUserStack(method, () => this.add(verb, operands));
      };
      Object.defineProperty(this.prototype, verb, { value: method });
    }
  }

  constructor(end: ChainEnd) {
    this.#end = end;
  }

  /** What each verb does. */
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
        addAction(operationOf(this.#end), this.#end.pattern ?? NO_ARGUMENTS, requireFunction(first, verb));
        return this;
      case 'via':
        return this.#via(first, second);
    }
  }

  #then(steps: Step[]): this {
    if (this.#stub) addSteps(this.#stub, steps);
    else this.#stub = addStubTo(this.#end, steps);
    this.#added = steps.length;
    return this;
  }

  #forAnyArguments(): this {
    const { member, pattern } = this.#end;
    if (!pattern || pattern === ANY_ARGUMENTS) return this;
    if (this.#stub) throw anyArgsInSequence();
    this.#end = { member, pattern: ANY_ARGUMENTS };
    return this;
  }

  #callBase(): this {
    const { member, pattern } = this.#end;
    const exists = pattern ? hasBase(member) : member.owner.base?.memberKindOf(member.key) === 'property';
    if (!exists) throw noBase(member.call);
    return this.#then([callingBase(member)]);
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
