import { ambient } from '../core/ambient.js';
import { specOf, type CallSpec } from '../core/call-spec.js';
import { INVOCATION } from '../core/member.js';
import { addAction } from '../core/stub.js';
import { insideBlock } from '../messages/check-misuse.js';
import { verbOnWhen } from '../messages/configuration-misuse.js';
import { atUserLine } from '../messages/user-line.js';
import { takeBack, takeBackMethodRead } from './placeholders.js';
import { isProbe } from './probes.js';
import { firstVerb, VERB_NAMES, type Verb } from './sequence.js';
import type { Slot } from './slot.js';
import { requireState, stateOf, type State } from './state.js';
import { follow, heldBy, linkChainTo, memberOf, type Target } from './target.js';
import type { When } from './types.js';
import { viewWith } from './view.js';
import { refuseWiderChain } from './short-form.js';

/**
 * Configures a substitute without calling it, so it works whatever answers the call already has.
 *
 * @example
 * when(calculator).add(1, 2).returns(4);
 * when(session).user.name.returns('Ada');
 */
export function when<T>(substitute: T): When<T> {
  try {
    if (ambient.block) throw insideBlock('when(…)');
    const state = requireState(substitute, 'when', 'when(sub).method(…).returns(…)');
    return viewWith(new Chain(state, undefined, undefined)) as When<T>;
  } catch (error) {
    throw atUserLine(error, when);
  }
}

/** A call that holds a matcher goes on as if it had been written after `when`. */
export function configureWithMatchers(slot: Slot, spec: CallSpec): object {
  const { owner, key } = slot;
  takeBackMethodRead(slot);
  if (owner.origin && owner.uses === 1) {
    takeBack(owner);
    refuseWiderChain(owner, 'returns');
  }
  return viewWith(new Chain(owner, key, spec).withActions());
}

/** What has been written after `when(sub)` so far. Nothing is looked up or linked until a verb comes. */
class Chain implements ProxyHandler<object> {
  constructor(
    private readonly before: Chain | State,
    /** Absent for `when(sub)` itself. */
    private readonly key: PropertyKey | undefined,
    private readonly spec: CallSpec | undefined,
  ) {}

  get(_: object, key: string | symbol): unknown {
    if (isVerb(key) && !this.isMember(key)) return firstVerb(key, () => this.target(key));
    // A configuration that needs no verb can be the result of an arrow function, which a runner awaits and prints.
    if (this.spec ? isProbe(key) : key === Symbol.toPrimitive || key === Symbol.toStringTag) return undefined;
    return viewWith(new Chain(this.key === undefined ? this.before : this, key, undefined));
  }

  apply(_: object, _self: unknown, args: unknown[]): object {
    return this.call(args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    return this.call(args, this.construct);
  }

  /** Gives the property its value, and records no assignment. */
  set(_: object, key: string | symbol, value: unknown): boolean {
    try {
      const slot = this.substitute().slot(key);
      const spec = specOf([value]);
      if (spec.acts) addAction(slot.member('assignment'), spec);
      else if (!spec.holdsMatcher) slot.hold(value);
      return true;
    } catch (error) {
      throw atUserLine(error, this.set);
    }
  }

  withActions(): this {
    if (this.spec?.acts) addAction(memberOf(this.target('does')), this.spec);
    return this;
  }

  private call(args: unknown[], entry: Chain['construct' | 'apply']): object {
    try {
      const spec = specOf(args);
      const isMethod = this.key !== undefined && !this.spec;
      const chain = isMethod
        ? new Chain(this.before, this.key, spec)
        : new Chain(this.key === undefined ? this.before : this, INVOCATION, spec);
      return viewWith(chain.withActions());
    } catch (error) {
      throw atUserLine(error, entry);
    }
  }

  /** Straight after `when(sub)`, a verb's name is a member if the type has one of that name. */
  private isMember(key: Verb): boolean {
    if (this.key !== undefined) return false;
    const { slots, real, outline } = this.before as State;
    const role = real ? real.roleOf(key) : outline?.roleOf(key);
    return slots?.has(key) === true || role === 'method' || role === 'property';
  }

  private target(verb: Verb): Target {
    const { key, spec } = this;
    if (key === undefined) {
      takeBack(this.before as State);
      throw verbOnWhen(verb, this.before as State);
    }
    const owner = this.owner();
    if (key === INVOCATION) return { slot: owner.invocation, spec };
    const slot = owner.slot(key);
    // Calls of a property that holds a function substitute go to that substitute.
    const held = spec && slot.source !== 'default' ? stateOf(heldBy(slot)) : undefined;
    return { slot: held?.invocation ?? slot, spec };
  }

  private owner(): State {
    if (this.before instanceof Chain) return this.before.substitute();
    if (this.before.origin && this.key !== INVOCATION) linkChainTo(this.before);
    return this.before;
  }

  private substitute(): State {
    return this.key === undefined ? (this.before as State) : follow(this.target('returns'));
  }
}

function isVerb(key: PropertyKey): key is Verb {
  return (VERB_NAMES as readonly PropertyKey[]).includes(key);
}
