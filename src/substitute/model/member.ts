import type { ArgumentTable } from '../../core/argument-table.js';
import { fileUnderChainStart } from '../../core/chain.js';
import { counter } from '../../core/counter.js';
import { INVOCATION, Operation } from '../../core/operation.js';
import { UNANSWERED } from '../../core/stubs.js';
import type { UserFunction } from '../../matching/functions.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import { isCalledByTools } from './names/probes.js';
import type { SubstituteState } from './state.js';
import type { MemberKind } from './type-info.js';

/**
 * What answers a read of a member. Whichever was set last wins.
 *
 * - `default`: nothing was set, so a placeholder, a typed default or the base.
 * - `value`: an assignment, or the option `values`.
 * - `stub`: a verb, as in `sub.mode.returns('deg')`.
 * - `base`: the real object, since an assignment went to it.
 * - `deleted`: `undefined`, after `delete sub.mode`.
 */
type ReadSource = 'default' | 'value' | 'stub' | 'base' | 'deleted';

/** One key of a substitute. Without types, nothing says whether it is a method or a property, so it can be both. */
export class Member {
  readonly call: Operation;
  /** Made on first use by `operation(…)`, as `read` is. */
  assignment: Operation | undefined = undefined;
  read: Operation | undefined = undefined;
  /** Reads are counted and not logged, since every call of a method starts with one. */
  readCount = 0;
  /** The value of the counter when its calls were last cleared. */
  clearedAt = 0;

  source: ReadSource = 'default';
  /** With the source `value`, the value that it was given. With the source `stub`, what its stub last answered. */
  value: unknown = undefined;
  /** The function from the option `values`, which answers the calls that no stub does. */
  implementation: UserFunction | undefined = undefined;

  /** What `sub.key` gives by default. Calling it is a call of this member. */
  placeholder: SubstituteState | undefined = undefined;
  /** What `sub.key(…)` gives by default: one placeholder for each list of arguments. */
  callPlaceholders: ArgumentTable<SubstituteState> | undefined = undefined;
  /** The arrays, promises and the like that its type has given by default: one for each list of arguments. */
  declare typedDefaults?: ArgumentTable<unknown>;
  /** Forwarding substitutes that replaced the real objects which it gave, so that a chain could be stubbed on them. */
  declare standIns?: SubstituteState[];
  /** The other functions that reads of it gave, such as an assigned one. Their calls are not in this member's log. */
  declare functionsRead?: Set<object>;

  /** Whether a call here may be a function's `call`, `apply` or `bind`, or a call of what that `bind` gave. */
  readonly mayBeIndirectCall: boolean;
  /** Whether test runners call a member of this name on whatever object they compare or print. */
  readonly isCalledByTools: boolean;

  constructor(
    readonly owner: SubstituteState,
    readonly key: PropertyKey,
    /** Present if the key is the text of a matcher. The member then stands for all whose keys match. */
    readonly keyMatcher?: Matcher,
  ) {
    this.call = fileUnderChainStart(new Operation(owner, key, 'call'));
    this.isCalledByTools = isCalledByTools(key);
    this.mayBeIndirectCall =
      key === INVOCATION
        ? owner.origin?.key === 'bind' && owner.origin.member.mayBeIndirectCall
        : (key === 'call' || key === 'apply' || key === 'bind') && typeof owner.substitute === 'function';
  }

  get operations(): Operation[] {
    return [this.call, this.assignment, this.read].filter((operation) => operation !== undefined);
  }

  get kind(): MemberKind | undefined {
    return this.owner.memberKindOf(this.key);
  }

  get isConfiguredAsMethod(): boolean {
    return (this.call.stubs ?? this.call.actions ?? this.implementation) !== undefined;
  }

  operation(kind: 'assignment' | 'read'): Operation {
    return (this[kind] ??= fileUnderChainStart(new Operation(this.owner, this.key, kind)));
  }

  /** From now on, reads give this value. */
  hold(value: unknown): void {
    this.source = 'value';
    this.value = value;
  }

  answerFrom(source: Exclude<ReadSource, 'value'>): void {
    this.source = source;
    this.value = source === 'stub' ? UNANSWERED : undefined;
  }

  forgetReads(): void {
    this.readCount = 0;
    this.clearedAt = counter.value;
    if (this.functionsRead) this.functionsRead = undefined;
  }
}
