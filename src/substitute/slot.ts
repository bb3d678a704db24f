import type { ArgumentTable } from '../core/argument-table.js';
import { Member } from '../core/member.js';
import type { Role } from './outline.js';
import type { State } from './state.js';

/** All that a substitute knows about one of its keys. */
export class Slot {
  readonly calls: Member;
  assignments: Member | undefined;
  /** Reads are counted and not logged, so this member holds only stubs and actions. */
  getter: Member | undefined;
  reads = 0;

  /** Where the newest answer to a read comes from. `written` is an assignment that went to the real object. */
  source: 'default' | 'value' | 'stub' | 'written' | 'deleted' = 'default';
  value: unknown;
  /** The function from `values` that answers unconfigured calls. */
  implementation: ((...args: unknown[]) => unknown) | undefined;

  placeholder: State | undefined;
  callPlaceholders: ArgumentTable<State> | undefined;

  constructor(
    readonly owner: State,
    readonly key: PropertyKey,
  ) {
    this.calls = new Member(owner, key, 'call');
  }

  get members(): Member[] {
    return [this.calls, this.assignments, this.getter].filter((member) => member !== undefined);
  }

  /** What the real object, the class or the shape says this key is. */
  get role(): Role | undefined {
    const { real, outline } = this.owner;
    return real ? real.roleOf(this.key) : outline?.roleOf(this.key);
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
}
