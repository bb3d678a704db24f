import { checkCount } from '../../checks/count.js';
import { refuseInBlock } from '../../checks/verdict.js';
import type { Call } from '../../core/call.js';
import type { Operation } from '../../core/operation.js';
import type { Quantity } from '../../core/quantity.js';
import { setUp } from '../../core/runner.js';
import { checkWithoutMember } from '../../messages/misuse/checks.js';
import { userLineAt, withStackOf, withUserStack, type EntryPoint, type UserLine } from '../../messages/user-stack.js';
import { isToolSymbol } from '../model/names/probes.js';
import type { SubstituteState } from '../model/state.js';
import { View, viewWith } from '../view/view.js';
import { ChainCheck } from './chain-check.js';
import { patternUnder, runIgnoredMatchers, type CheckTerms } from './check-terms.js';
import { checkableMember, refuseSharedPlaceholder } from './checked-member.js';
import { linkViewOf } from './link-view.js';
import { MemberCheck } from './member-check.js';
import { doubtMissedCalls } from './missed-calls.js';

/** Runs once the first call of a check has passed, and may raise a doubt. */
export type AfterPassing = (quantity: Quantity, matched: readonly Call[], entry: EntryPoint) => void;

/** What `received()` and `didNotReceive()` give. It is a separate object, so it sets no mode on the substitute. */
export class CheckView extends View implements CheckTerms {
  /** False as long as `sub.received()` has been followed by nothing, and so has checked nothing. */
  private isUsed = false;
  /** The user's line, if a runner or the option `callSites` wants it for a late failure. */
  readonly line: UserLine | undefined;

  constructor(
    private readonly state: SubstituteState,
    readonly quantity: Quantity,
    readonly anyArguments: boolean,
    entry: EntryPoint,
    private readonly afterPassing?: AfterPassing,
  ) {
    super();
    refuseInBlock('received(…)');
    refuseSharedPlaceholder(state);
    this.line = setUp.runner || state.options.callSites ? userLineAt(entry) : undefined;
    setUp.runner?.watch(() => (this.isUsed ? undefined : withStackOf(checkWithoutMember(state), this.line)));
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (isToolSymbol(key)) return undefined;
    this.isUsed = true;
    return withUserStack(this.get, () =>
      viewWith(new MemberCheck(this, receiver, checkableMember(this.state, key), this.get)),
    );
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    this.checkFirstCall(() => checkableMember(this.state, key).operation('assignment'), [value], this.set);
    return true;
  }

  protected call(args: unknown[], entry: EntryPoint): object {
    return this.checkFirstCall(() => this.state.invocation.call, args, entry);
  }

  /** Checks a call or an assignment on the substitute itself, and gives what further links are written on. */
  checkFirstCall(findOperation: () => Operation, args: unknown[], entry: EntryPoint): object {
    this.isUsed = true;
    return withUserStack(entry, () => {
      const operation = findOperation();
      const expected = { operation, pattern: patternUnder(this, args, operation.log) };
      const matched = checkCount(expected, this.quantity, entry);
      if (this.quantity.atMost < Infinity) doubtMissedCalls(operation, entry);
      if (this.anyArguments) runIgnoredMatchers(expected, args, matched, entry);
      this.afterPassing?.(this.quantity, matched, entry);
      return linkViewOf(new ChainCheck(expected, { sure: matched, unsure: [] }, this));
    });
  }
}
