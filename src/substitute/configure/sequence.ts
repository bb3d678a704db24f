import { requireDuration, requireFunction, requireOptions } from '../../checks/arguments.js';
import { raiseDoubt } from '../../checks/doubts/raise.js';
import { refuseInBlock } from '../../checks/verdict.js';
import { ANY_ARGUMENTS } from '../../core/call-pattern.js';
import { actingPartOf, narrowingPartOf } from '../../core/ignored-arguments.js';
import { addSteps, type Step, type Stub } from '../../core/stubs.js';
import { findMatchers } from '../../matching/snapshot/matcher-search.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { anyArgsInSequence, noBase, nothingToLimit, viaWithoutPromise } from '../../messages/misuse/configuration.js';
import { matcherIgnored, matcherInAnswer } from '../../messages/misuse/doubts.js';
import { userLineAt, withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import type { Deferred } from '../../types/deferred.js';
import { canCallBase } from '../answers/base-answers.js';
import { deferring } from '../answers/deferred.js';
import { callingBase, computing, rejecting, resolving, returning, settlingVia, throwing } from '../answers/steps.js';
import { MODIFIER_NAMES, VERB_NAMES, type Modifier, type Verb } from '../model/names/reserved-names.js';
import { requireHost } from '../model/task-host.js';
import { addActionTo, addStubTo, limitStubAt, type ChainEnd } from './chain-end.js';

/** How many values of an answer are searched for a matcher. */
const MAX_SEARCHED = 1_000;

/** The first verb of a configuration. Merely reading `.returns` must change nothing, so `findEnd` waits for the call. */
export function firstVerb(verb: Verb, findEnd: () => ChainEnd): (...operands: unknown[]) => unknown {
  return function configure(...operands) {
    return withUserStack(configure, () => {
      refuseInBlock(`.${verb}(…)`);
      return new Sequence(findEnd()).add(verb, operands, configure);
    });
  };
}

/** What a verb gives: further verbs add steps to the same stub. */
class Sequence {
  #end: ChainEnd;
  #stub: Stub | undefined;
  /** How many steps the last verb added, which are the ones that `via` is about. */
  #added = 0;
  /** The value that the property was holding when this began to configure it. */
  #earlierValue: { readonly value: unknown } | undefined;

  static {
    for (const verb of [...VERB_NAMES, ...MODIFIER_NAMES]) {
      const method: EntryPoint = function (this: Sequence, ...operands: unknown[]): unknown {
        return withUserStack(method, () => this.add(verb, operands, method));
      };
      Object.defineProperty(this.prototype, verb, { value: method });
    }
  }

  constructor(end: ChainEnd) {
    this.#end = end;
    if (!end.pattern && end.member.source === 'value') this.#earlierValue = { value: end.member.value };
  }

  /** What each verb does. */
  add(verb: Verb | Modifier, operands: readonly unknown[], entry: EntryPoint): unknown {
    const [first, second] = operands;
    switch (verb) {
      case 'returnsForAnyArgs':
        return this.#returnForAnyArguments(operands, entry);
      case 'returns':
        return this.#answer(verb, operands, returning, entry);
      case 'resolves':
        return this.#answer(verb, operands, resolving, entry);
      case 'rejects':
        return this.#then(operands.length > 0 ? operands.map(rejecting) : [rejecting(Error)]);
      case 'throws':
        if (operands.length === 0) throw wrongArgument(verb, 'an error', first, `.${verb}(new Error('no connection'))`);
        return this.#then(operands.map(throwing));
      case 'returnsFrom':
      case 'mimicks':
        return this.#then([computing(requireFunction(first, verb, `.${verb}((a, b) => …)`))]);
      case 'callsBase':
        return this.#callBase();
      case 'defers': {
        const list: Deferred<unknown>[] = [];
        this.#then([deferring(list)]);
        return list;
      }
      case 'does':
        addActionTo(this.#end, requireFunction(first, verb, `.${verb}((a, b) => …)`));
        return this;
      case 'via':
        return this.#via(first, second);
      case 'once':
        if (operands.length > 0) throw wrongArgument(verb, 'no argument', first, '.returns(value).once()');
        return this.#limit(verb, 1);
      case 'times':
        return this.#limit(verb, requireTimes(first));
    }
  }

  #answer(verb: Verb, values: readonly unknown[], stepFor: (value: unknown) => Step, entry: EntryPoint): this {
    this.#then(values.length > 0 ? values.map(stepFor) : [stepFor(undefined)]);
    const misplaced = values.find(
      (value) => typeof value === 'object' && findMatchers([value], MAX_SEARCHED).length > 0,
    );
    if (misplaced) raiseDoubt(this.#end.member.owner, () => matcherInAnswer(verb, misplaced), userLineAt(entry));
    return this;
  }

  #then(steps: Step[]): this {
    // In `.returns(1).once().returns(2)`, the second answer is a stub of its own.
    if (this.#stub && this.#stub.limit === undefined) addSteps(this.#stub, steps);
    else this.#stub = addStubTo(this.#end, steps);
    this.#added = steps.length;
    return this;
  }

  #limit(modifier: Modifier, times: number): this {
    if (!this.#stub || this.#stub.limit !== undefined) throw nothingToLimit(modifier);
    limitStubAt(this.#end, this.#stub, times);
    // A property goes back to the value that it had, once the stub is used up.
    if (this.#earlierValue) addStubTo(this.#end, [returning(this.#earlierValue.value)]);
    return this;
  }

  #returnForAnyArguments(operands: readonly unknown[], entry: EntryPoint): unknown {
    const { member, pattern } = this.#end;
    if (!pattern || pattern === ANY_ARGUMENTS) return this.add('returns', operands, entry);
    if (this.#stub) throw anyArgsInSequence();

    const acting = actingPartOf(pattern.args);
    if (acting) addActionTo({ member, pattern: acting });
    this.#end = { member, pattern: ANY_ARGUMENTS };
    this.add('returns', operands, entry);
    if (narrowingPartOf(pattern.args)) {
      const written = { operation: member.call, pattern };
      raiseDoubt(member.owner, () => matcherIgnored(written, 'returnsForAnyArgs', 'returns'), userLineAt(entry));
    }
    return this;
  }

  #callBase(): this {
    const { member, pattern } = this.#end;
    if (!canCallBase(member, pattern ? 'call' : 'read')) throw noBase(member.call);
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

function requireTimes(times: unknown): number {
  if (typeof times === 'number' && Number.isInteger(times) && times >= 1) return times;
  throw wrongArgument('times', 'a whole number from 1 up', times, '.returns(value).times(3)');
}

function delayOf(options: unknown): number {
  const example = '.via(scheduler, { delay: 100 })';
  const { delay = 0 } = requireOptions(options, '.via', example, ['delay']);
  return requireDuration(delay, 'The option delay', example);
}
