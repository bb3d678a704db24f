import { specOf, type CallSpec } from '../core/call-spec.js';
import { INVOCATION } from '../core/member.js';
import { addAction } from '../core/stub.js';
import { verbOnWhen } from '../messages/configuration-misuse.js';
import { checkOnConfiguration } from '../messages/member-misuse.js';
import { atUserLine, type Entry } from '../messages/user-line.js';
import { calleeOf } from './bound-functions.js';
import { argumentsPassedBy } from './indirect-calls.js';
import { follow, linkChainTo } from './links.js';
import { takeBack } from './placeholders.js';
import { isProbe, isToolSymbol } from './probes.js';
import { firstVerb } from './sequence.js';
import type { State } from './state.js';
import { heldBy, memberOf, type Target } from './target.js';
import { isVerb, type Verb } from './verb-names.js';
import { View, viewWith } from './view.js';

/** On a chain these would pass for members to configure, and so check nothing. */
const CHECKS_AND_CLEARS = new Set<PropertyKey>([
  'received',
  'receivedWithAnyArgs',
  'didNotReceive',
  'didNotReceiveWithAnyArgs',
  'receivedCalls',
  'clearReceivedCalls',
  'clearSubstitute',
]);

/** What has been written after `when(sub)` so far. Nothing is looked up or linked until a verb comes. */
export class Chain extends View {
  constructor(
    private readonly before: Chain | State,
    /** Absent for `when(sub)` itself. */
    private readonly key?: PropertyKey,
    private readonly spec?: CallSpec,
    /** The view that `key` was read from. */
    private readonly receiver?: unknown,
  ) {
    super();
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (isVerb(key) && !this.isMember(key)) return firstVerb(key, () => this.target(key));
    if (CHECKS_AND_CLEARS.has(key) && !this.isMember(key)) throw atUserLine(checkOnConfiguration(key), this.get);
    // A configuration that needs no verb can be the result of an arrow function, which a runner awaits and prints.
    if (this.spec ? isProbe(key) : isToolSymbol(key)) return undefined;
    return viewWith(new Chain(this.end, key, undefined, receiver));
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

  /** What the next part of the chain comes after. */
  private get end(): Chain | State {
    return this.key === undefined ? this.before : this;
  }

  private call(args: unknown[], entry: Entry): object {
    const { before, key } = this;
    // Compilers turn `view.f?.(1)` into `view.f.call(view, 1)` for older targets, and a spread into `apply`.
    const isLowered = before instanceof Chain && before.receiver !== undefined && args[0] === before.receiver;
    const passed = isLowered ? argumentsPassedBy(key, args) : undefined;
    if (passed) return (before as Chain).call(passed, entry);
    try {
      const spec = specOf(args);
      const isMethod = key !== undefined && !this.spec;
      return viewWith((isMethod ? new Chain(before, key, spec) : new Chain(this.end, INVOCATION, spec)).withActions());
    } catch (error) {
      throw atUserLine(error, entry);
    }
  }

  /** Straight after `when(sub)`, a name of ours is a member if the type has one of that name. */
  private isMember(key: PropertyKey): boolean {
    const state = this.before as State;
    return this.key === undefined && (state.slots?.has(key) === true || state.declares(key));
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
    const held = spec && heldBy(slot);
    return { slot: (typeof held === 'function' && calleeOf(held)?.invocation) || slot, spec };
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
