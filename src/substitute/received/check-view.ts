import { checkCount } from '../../checks/count.js';
import { ANY_ARGUMENTS, patternOf, type CallPattern } from '../../core/call-pattern.js';
import type { Quantity } from '../../core/quantity.js';
import { checkWithoutMember, insideBlock } from '../../messages/misuse/checks.js';
import { userLineAt, withStackFrom, withStackOf, type EntryPoint, type UserLine } from '../../messages/user-stack.js';
import { shared } from '../../shared-state.js';
import type { Member } from '../model/member.js';
import { isToolSymbol } from '../model/probes.js';
import type { SubstituteState } from '../model/state.js';
import { View, viewWith } from '../view/view.js';
import { calledThrough, checkableMember, refuseSharedPlaceholder } from './checked-member.js';
import { MemberCheck } from './member-check.js';

/** What `received()` and its kin give. It is a separate object, so it sets no mode on the substitute. */
export function checkViewOf(
  state: SubstituteState,
  quantity: Quantity,
  anyArguments: boolean,
  entry: EntryPoint,
): object {
  if (shared.block) throw insideBlock('received(…)');
  refuseSharedPlaceholder(state);
  const line = shared.runner || state.options.callSites ? userLineAt(entry) : undefined;
  const view = new CheckView(state, quantity, anyArguments, line);
  shared.runner?.watch(() => (view.isUsed ? undefined : withStackOf(checkWithoutMember(state), line)));
  return viewWith(view);
}

export class CheckView extends View {
  /** False as long as `sub.received()` has been followed by nothing, and so has checked nothing. */
  isUsed = false;

  constructor(
    private readonly state: SubstituteState,
    readonly quantity: Quantity,
    private readonly anyArguments: boolean,
    /** The user's line, if a runner or the option `callSites` wants it for a late failure. */
    readonly line: UserLine | undefined,
  ) {
    super();
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (isToolSymbol(key)) return undefined;
    try {
      this.isUsed = true;
      return viewWith(new MemberCheck(this, receiver, checkableMember(this.state, key), this.get));
    } catch (error) {
      throw withStackFrom(error, this.get);
    }
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    try {
      this.isUsed = true;
      const operation = checkableMember(this.state, key).operation('assignment');
      checkCount({ operation, pattern: this.patternFor([value]) }, this.quantity);
      return true;
    } catch (error) {
      throw withStackFrom(error, this.set);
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
  checkCalls(member: Member | undefined, args: unknown[], entry: EntryPoint): void {
    try {
      this.isUsed = true;
      const { call } = member ? calledThrough(member) : this.state.invocation;
      checkCount({ operation: call, pattern: this.patternFor(args) }, this.quantity);
    } catch (error) {
      throw withStackFrom(error, entry);
    }
  }

  private patternFor(args: unknown[]): CallPattern {
    return this.anyArguments ? ANY_ARGUMENTS : patternOf(args);
  }
}
