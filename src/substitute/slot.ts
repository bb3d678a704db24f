import type { ArgumentTable } from '../core/argument-table.js';
import { INVOCATION, Member } from '../core/member.js';
import { UNANSWERED } from '../core/router.js';
import type { Role } from './outline.js';
import type { State } from './state.js';

/** All that a substitute knows about one of its keys. */
export class Slot {
  readonly calls: Member;
  assignments: Member | undefined = undefined;
  /** Reads are counted and not logged, so this member holds only stubs and actions. */
  getter: Member | undefined = undefined;
  reads = 0;
  /** The functions, other than its own placeholder, that reads gave. Their calls are not in `calls`. */
  declare functionsRead?: Set<object>;

  /** Where the newest answer to a read comes from. `written` is an assignment that went to the real object. */
  source: 'default' | 'value' | 'stub' | 'written' | 'deleted' = 'default';
  /** The value that was given; else what the stub last answered, or the default that is kept. */
  value: unknown = undefined;
  /** The function from `values` that answers unconfigured calls. */
  implementation: ((...args: unknown[]) => unknown) | undefined = undefined;

  placeholder: State | undefined = undefined;
  callPlaceholders: ArgumentTable<State> | undefined = undefined;
  /** Forwarding substitutes for the objects that a chain was configured through. */
  declare standIns?: State[];
  /** Whether a call here may be a function's `call`, `apply` or `bind`, or a call of what that `bind` gave. */
  readonly isIndirect: boolean;
  /** Runners call such a member on whatever object they compare or print. */
  readonly isCalledByTools: boolean;

  constructor(
    readonly owner: State,
    readonly key: PropertyKey,
  ) {
    this.calls = new Member(owner, key, 'call');
    this.isCalledByTools = key === 'hasAttribute' || key === Symbol.iterator;
    this.isIndirect =
      key === INVOCATION
        ? owner.origin?.key === 'bind' && owner.origin.slot.isIndirect
        : (key === 'call' || key === 'apply' || key === 'bind') && typeof owner.substitute === 'function';
  }

  get members(): Member[] {
    return [this.calls, this.assignments, this.getter].filter((member) => member !== undefined);
  }

  get role(): Role | undefined {
    return this.owner.roleOf(this.key);
  }

  /** Then a read gives its placeholder, whatever the class, the shape or the real object has. */
  get isStubbedMethod(): boolean {
    return this.calls.stubs !== undefined && this.source === 'default' && this.getter === undefined;
  }

  get isConfiguredAsMethod(): boolean {
    return Boolean(this.calls.stubs ?? this.calls.actions ?? this.implementation);
  }

  member(access: 'assignment' | 'read'): Member {
    return (this[access === 'read' ? 'getter' : 'assignments'] ??= new Member(this.owner, this.key, access));
  }

  hold(value: unknown): void {
    this.source = 'value';
    this.value = value;
  }

  answerFrom(source: Exclude<Slot['source'], 'value'>): void {
    this.source = source;
    this.value = source === 'stub' ? UNANSWERED : undefined;
  }

  forgetReads(): void {
    this.reads = 0;
    if (this.functionsRead) this.functionsRead = undefined;
  }
}
