import { checkReads } from '../../checks/count.js';
import { reportDoubt } from '../../checks/doubts/raise.js';
import { UnfinishedCheck } from '../../checks/unfinished-checks.js';
import { fits, type Quantity } from '../../core/quantity.js';
import { setUp } from '../../core/runner.js';
import { lateFailure } from '../../messages/failures/count.js';
import { checkTooDeep } from '../../messages/misuse/checks.js';
import { methodCheckedAsProperty } from '../../messages/misuse/doubts.js';
import { userLineAt, withStackFrom, type EntryPoint, type UserLine } from '../../messages/user-stack.js';
import type { Member } from '../model/member.js';
import { isToolSymbol } from '../model/names/probes.js';
import { View } from '../view/view.js';
import type { CheckView } from './check-view.js';
import { callsOf, isKnownMethod, isKnownProperty } from './checked-member.js';

/** `sub.received().member`: a check of calls if a call follows, and of reads if none does. */
export class MemberCheck extends View {
  /** Absent where no call can follow, so that the reads were checked at once. */
  private readonly unfinished: UnfinishedCheck | undefined;

  constructor(
    private readonly view: CheckView,
    receiver: unknown,
    private readonly member: Member,
    entry: EntryPoint,
  ) {
    super({ from: view, key: member.key, receiver });
    const { quantity } = view;
    const reads = member.readCount;
    if (isKnownProperty(member)) {
      checkReads(member, reads, quantity);
      return;
    }
    // A stack trace is slow to take. After a method that was called or stubbed, a call is all but sure to follow.
    const mayBeProperty = member.call.log.length === 0 && !member.isConfiguredAsMethod;
    const line = view.line ?? (mayBeProperty && !fits(quantity, reads) ? userLineAt(entry) : undefined);
    this.unfinished = new UnfinishedCheck(() => judgeReads(member, quantity, reads, line));
  }

  get(_: object, key: string | symbol): unknown {
    // A bare check can be the result of an arrow function, which a runner awaits.
    if (key === 'then' || isToolSymbol(key)) return undefined;
    if (key !== 'call' && key !== 'apply') this.refuse(key, this.get);
    const invoke = (...args: unknown[]): object => this.callThrough(key, args, invoke) ?? this.refuse(key, invoke);
    return invoke;
  }

  set(_: object, key: string | symbol): boolean {
    return this.refuse(key, this.set);
  }

  protected call(args: unknown[], entry: EntryPoint): object {
    this.unfinished?.close();
    return this.view.checkFirstCall(() => callsOf(this.member), args, entry);
  }

  private refuse(key: PropertyKey, entry: EntryPoint): never {
    this.unfinished?.close();
    throw withStackFrom(checkTooDeep(this.member, key), entry);
  }
}

/** No call followed, so it was a check of reads. `reads` is their count when it was written. */
function judgeReads(member: Member, quantity: Quantity, reads: number, line: UserLine | undefined): Error | undefined {
  setUp.runner?.countCheck();
  if (!fits(quantity, reads)) return lateFailure(member, quantity, reads, line);
  // A method that was neither read nor called passes whichever check was meant.
  if (!isKnownMethod(member) || (quantity.atMost === 0 && member.call.log.length === 0)) return undefined;

  // A runner's set-up can lay the failure at the right test, so there it is more than a warning.
  const setting = member.owner.options.doubts ?? (setUp.runner && !setUp.runner.isAttempt ? 'fail' : 'warn');
  return reportDoubt(setting, () => methodCheckedAsProperty(member, quantity), line);
}
