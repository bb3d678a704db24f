import { checkCount } from '../checks/count.js';
import { ambient } from '../core/ambient.js';
import { ANY_ARGUMENTS, specOf, type CallSpec } from '../core/call-spec.js';
import type { Quantity } from '../core/quantity.js';
import { checkWithoutMember, insideBlock } from '../messages/check-misuse.js';
import { atUserLine, placedAt, userLineAt, type Entry, type UserLine } from '../messages/user-line.js';
import { calledThrough, checkedSlot, refuseShared } from './checked-member.js';
import { MemberCheck } from './member-check.js';
import { isToolSymbol } from './probes.js';
import type { Slot } from './slot.js';
import type { State } from './state.js';
import { View, viewWith } from './view.js';

/** What `received()` and its kin give. It is a separate object, so it sets no mode on the substitute. */
export function checkViewOf(state: State, quantity: Quantity, anyArguments: boolean, entry: Entry): object {
  if (ambient.block) throw insideBlock('received(…)');
  refuseShared(state);
  const line = ambient.runner || state.options.callSites ? userLineAt(entry) : undefined;
  const view = new CheckView(state, quantity, anyArguments, line);
  ambient.runner?.watch(() => (view.isUsed ? undefined : placedAt(checkWithoutMember(state), line)));
  return viewWith(view);
}

export class CheckView extends View {
  isUsed = false;

  constructor(
    private readonly state: State,
    readonly quantity: Quantity,
    private readonly anyArguments: boolean,
    readonly line: UserLine | undefined,
  ) {
    super();
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (isToolSymbol(key)) return undefined;
    try {
      this.isUsed = true;
      return viewWith(new MemberCheck(this, receiver, checkedSlot(this.state, key), this.get));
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
    this.checkCalls(undefined, args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    this.checkCalls(undefined, args, this.construct);
    return {};
  }

  /** The calls of a member or, without one, of the substitute itself. */
  checkCalls(slot: Slot | undefined, args: unknown[], entry: Entry): void {
    try {
      this.isUsed = true;
      const { calls } = slot ? calledThrough(slot) : this.state.invocation;
      checkCount({ member: calls, spec: this.specFor(args) }, this.quantity);
    } catch (error) {
      throw atUserLine(error, entry);
    }
  }

  private specFor(args: unknown[]): CallSpec {
    return this.anyArguments ? ANY_ARGUMENTS : specOf(args);
  }
}
