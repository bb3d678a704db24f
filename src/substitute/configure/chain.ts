import { patternOf, type CallPattern } from '../../core/call-pattern.js';
import { INVOCATION } from '../../core/operation.js';
import { verbOnWhen } from '../../messages/misuse/configuration.js';
import { checkOnConfiguration } from '../../messages/misuse/members.js';
import { withStackFrom, withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import { calleeOf } from '../model/bound-functions.js';
import { heldValueOf } from '../model/held-value.js';
import { isProbedName, isToolSymbol } from '../model/names/probes.js';
import { isCheckName, isVerb, type Verb } from '../model/names/reserved-names.js';
import type { SubstituteState } from '../model/state.js';
import { View, viewWith, type ViewRead } from '../view/view.js';
import { addActionTo, configureAssignment, type ChainEnd } from './chain-end.js';
import { stubChainTo, substituteAfter } from './chain-stubs.js';
import { eraseUseOf } from './erasing.js';
import { firstVerb } from './sequence.js';

/** What has been written after `when(sub)` so far. Nothing is looked up or stubbed until a verb comes. */
export class Chain extends View {
  constructor(
    /** The chain up to the previous part, or the substitute that it starts from. */
    private readonly before: Chain | SubstituteState,
    /** Absent for `when(sub)` itself. */
    private readonly key?: PropertyKey,
    /** Present if this part is a call. */
    private readonly pattern?: CallPattern,
    read?: ViewRead,
  ) {
    super(read);
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (isVerb(key) && !this.isMember(key)) return firstVerb(key, () => this.end(key));
    // Taken for a member to configure, `received` would check nothing.
    if (isCheckName(key) && !this.isMember(key)) throw withStackFrom(checkOnConfiguration(key), this.get);
    // A configuration that needs no verb can be the result of an arrow function, which a runner awaits and prints.
    if (this.pattern ? isProbedName(key) : isToolSymbol(key)) return undefined;
    return viewWith(new Chain(this.last, key, undefined, { from: this, key, receiver }));
  }

  /** Gives the property its value, and records no assignment. */
  set(_: object, key: string | symbol, value: unknown): boolean {
    withUserStack(this.set, () => configureAssignment(this.substitute().member(key), patternOf([value])));
    return true;
  }

  /** A matcher with a side effect, such as `Arg.do`, needs no verb. So it is set up as soon as its call is written. */
  withActions(): this {
    if (this.pattern?.acts) addActionTo(this.end('does'));
    return this;
  }

  /** What the next part comes after: this part, or the substitute if nothing is written yet. */
  private get last(): Chain | SubstituteState {
    return this.key === undefined ? this.before : this;
  }

  protected call(args: unknown[], entry: EntryPoint): object {
    const { before, key } = this;
    return withUserStack(entry, () => {
      const pattern = patternOf(args);
      const isMethod = key !== undefined && !this.pattern;
      const called = isMethod ? new Chain(before, key, pattern) : new Chain(this.last, INVOCATION, pattern);
      return viewWith(called.withActions());
    });
  }

  /** Straight after `when(sub)`, a name of ours is a member if the type has one of that name. */
  private isMember(key: PropertyKey): boolean {
    const state = this.before as SubstituteState;
    return this.key === undefined && (state.members?.has(key) === true || state.declares(key));
  }

  private end(verb: Verb): ChainEnd {
    const { key, pattern } = this;
    if (key === undefined) {
      eraseUseOf(this.before as SubstituteState);
      throw verbOnWhen(verb, this.before as SubstituteState);
    }
    const owner = this.owner();
    if (key === INVOCATION) return { member: owner.invocation, pattern };
    const member = owner.member(key);
    // Calls of a property that holds a function substitute go to that substitute.
    const held = pattern && heldValueOf(member);
    return { member: (typeof held === 'function' && calleeOf(held)?.invocation) || member, pattern };
  }

  private owner(): SubstituteState {
    if (this.before instanceof Chain) return this.before.substitute();
    if (this.before.origin && this.key !== INVOCATION) stubChainTo(this.before);
    return this.before;
  }

  private substitute(): SubstituteState {
    return this.key === undefined ? (this.before as SubstituteState) : substituteAfter(this.end('returns'));
  }
}
