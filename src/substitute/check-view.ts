import { checkCount, checkReads } from '../checks/count.js';
import { settleSoon, withdraw } from '../checks/unfinished.js';
import { ambient, type UnfinishedCheck } from '../core/ambient.js';
import { ANY_ARGUMENTS, specOf, type CallSpec } from '../core/call-spec.js';
import { fits, type Quantity } from '../core/quantity.js';
import { callsUnseen, checkTooDeep, checkWithoutMember, hiddenMember } from '../messages/check-misuse.js';
import { insideBlock, notAMethod } from '../messages/check-misuse.js';
import { cannotIntercept } from '../messages/configuration-misuse.js';
import { wrongReadCount } from '../messages/count-failures.js';
import { atUserLine, placedAt, userLineAt, type Entry, type UserLine } from '../messages/user-line.js';
import { isHidden } from './names.js';
import { isProbe } from './probes.js';
import type { Slot } from './slot.js';
import { stateOf, type State } from './state.js';
import { heldBy } from './target.js';
import { viewWith } from './view.js';

/** What `received()` and its kin give. It is a separate object, so it sets no mode on the substitute. */
export function checkViewOf(state: State, quantity: Quantity, anyArguments: boolean, entry: Entry): object {
  if (ambient.block) throw insideBlock('received(…)');
  const view = new CheckView(state, quantity, anyArguments);
  if (ambient.runner) {
    const line = userLineAt(entry);
    ambient.runner.watch(() => (view.isUsed ? undefined : placedAt(checkWithoutMember(state), line)));
  }
  return viewWith(view);
}

/** The slot of a member that can be checked. */
export function checkedSlot(state: State, key: PropertyKey): Slot {
  if (isHidden(state, key)) throw hiddenMember({ owner: state, key });
  if (state.real?.isFixed(key)) throw cannotIntercept({ owner: state, key });
  return state.slot(key);
}

class CheckView implements ProxyHandler<object> {
  isUsed = false;

  constructor(
    private readonly state: State,
    readonly quantity: Quantity,
    private readonly anyArguments: boolean,
  ) {}

  get(_: object, key: string | symbol): unknown {
    try {
      // Tools may probe a view too, so only calling a hidden member is refused.
      if (isProbe(key) && isHidden(this.state, key)) return this.answerProbe(key);
      this.isUsed = true;
      return viewWith(new MemberCheck(this, checkedSlot(this.state, key), this.get));
    } catch (error) {
      throw atUserLine(error, this.get);
    }
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    try {
      this.isUsed = true;
      const member = checkedSlot(this.state, key).member('assignment');
      checkCount({ member, spec: this.specFor([value]) }, this.quantity);
      return true;
    } catch (error) {
      throw atUserLine(error, this.set);
    }
  }

  apply(_: object, _self: unknown, args: unknown[]): undefined {
    this.checkCalls(this.state.invocation, args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    this.checkCalls(this.state.invocation, args, this.construct);
    return {};
  }

  checkCalls(slot: Slot, args: unknown[], entry: Entry): void {
    try {
      this.isUsed = true;
      checkCount({ member: calledThrough(slot).calls, spec: this.specFor(args) }, this.quantity);
    } catch (error) {
      throw atUserLine(error, entry);
    }
  }

  private specFor(args: unknown[]): CallSpec {
    return this.anyArguments ? ANY_ARGUMENTS : specOf(args);
  }

  private answerProbe(key: string | symbol): unknown {
    if (key === 'then' || typeof key === 'symbol') return undefined;
    const refuse = (): never => {
      this.isUsed = true;
      throw atUserLine(hiddenMember({ owner: this.state, key }), refuse);
    };
    return refuse;
  }
}

/** `sub.received().member`: a check of calls if a call follows, and of reads if none does. */
class MemberCheck implements ProxyHandler<object>, UnfinishedCheck {
  private readonly reads: number;
  private isOpen = false;
  private line: UserLine | undefined;

  constructor(
    private readonly view: CheckView,
    private readonly slot: Slot,
    entry: Entry,
  ) {
    const { quantity } = view;
    this.reads = slot.reads;
    if (isKnownProperty(slot)) checkReads(slot, this.reads, quantity);
    else if (ambient.runner || !fits(quantity, this.reads)) {
      this.isOpen = true;
      // A stack trace is dear, and on a method that was called it is all but certain that a call follows.
      const mayStayBare = slot.calls.calls.length === 0 && !slot.isConfiguredAsMethod;
      if (mayStayBare && !fits(quantity, this.reads)) this.line = userLineAt(entry);
      settleSoon(this);
    }
  }

  settle(): Error | undefined {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    ambient.runner?.countCheck();
    const { quantity } = this.view;
    if (fits(quantity, this.reads)) return undefined;
    return placedAt(wrongReadCount(this.slot, quantity, this.reads, true), this.line);
  }

  apply(_: object, _self: unknown, args: unknown[]): undefined {
    this.close();
    this.view.checkCalls(this.slot, args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    this.close();
    this.view.checkCalls(this.slot, args, this.construct);
    return {};
  }

  get(_: object, key: string | symbol): unknown {
    if (isProbe(key)) return undefined;
    this.close();
    throw atUserLine(checkTooDeep(this.slot, key), this.get);
  }

  set(_: object, key: string | symbol): boolean {
    this.close();
    throw atUserLine(checkTooDeep(this.slot, key), this.set);
  }

  private close(): void {
    this.isOpen = false;
    withdraw(this);
  }
}

function isKnownProperty(slot: Slot): boolean {
  if (slot.isConfiguredAsMethod) return false;
  if (slot.source === 'default' && !slot.owner.real) return slot.role === 'property' && !mayBeCalled(slot);
  if (slot.source === 'default' && slot.role !== 'property') return false;
  const held = heldBy(slot);
  return typeof held !== 'function' && !stateOf(held);
}

/** A class does not say what its getter gives, and a shape may not know. */
function mayBeCalled({ owner, key, calls }: Slot): boolean {
  const type = owner.outline?.typeOf(key, 'read');
  return calls.calls.length > 0 || type?.outline !== undefined;
}

/** The slot that records the calls of this member. */
function calledThrough(slot: Slot): Slot {
  if (slot.source === 'default' && !slot.owner.real) return slot;
  const held = heldBy(slot);
  const substitute = stateOf(held);
  if (substitute) return substitute.invocation;
  if (typeof held === 'function' || (slot.source === 'stub' && typeof held === 'symbol')) throw callsUnseen(slot);
  if (held !== undefined && slot.calls.calls.length === 0) throw notAMethod(slot);
  return slot;
}
