import type { Call } from '../core/call.js';
import { INVOCATION, type Member, type Origin, type Owner } from '../core/member.js';
import { inside, type Peekable } from '../matching/brand.js';
import { wrongArgument } from '../messages/argument-misuse.js';
import type { SubstituteOptions } from './options.js';
import type { Outline, Role } from './outline.js';
import { proxyFor } from './proxy.js';
import { peek } from './reading.js';
import type { Real } from './real.js';
import { Slot } from './slot.js';
import type { TaskHost } from './task-host.js';

export interface PlaceholderOrigin extends Origin {
  readonly owner: State;
  readonly slot: Slot;
}

/** What stands behind a substitute or a placeholder. */
export class State implements Owner, Peekable {
  /** What the user holds. */
  readonly substitute: object;
  /** A key that has a slot is an ordinary member, whatever its name. */
  slots: Map<PropertyKey, Slot> | undefined = undefined;

  private recentSlot: Slot | undefined = undefined;
  /** The member that this is the placeholder of, unless it came from a call. */
  private readonly memberSlot: Slot | undefined;

  /** How a placeholder last reached the user, and how often it was used since. A verb takes that call or read back. */
  handedOutBy: Call | 'read' | 'answer' | undefined = undefined;
  uses = 0;

  /** What awaiting a call's placeholder gives: the same substitute, not thenable. */
  declare awaited?: object;
  /** Members for the test, which are never recorded. */
  declare controls?: object;
  declare host?: TaskHost;

  constructor(
    readonly options: SubstituteOptions,
    readonly origin: PlaceholderOrigin | undefined,
    readonly outline: Outline | undefined,
    readonly real: Real | undefined,
    substitute?: object,
  ) {
    this.memberSlot = origin?.call ? undefined : origin?.slot;
    this.substitute = substitute ?? proxyFor(this);
  }

  get name(): string {
    let root = this.origin?.owner;
    while (root?.origin) root = root.origin.owner;
    return root?.name ?? this.options.name ?? this.outline?.name ?? this.real?.name ?? 'substitute';
  }

  get members(): Member[] {
    return [...(this.slots?.values() ?? [])].flatMap((slot) => slot.members);
  }

  /** A call's placeholder may stand for a promise, unless its type is known. */
  get isThenable(): boolean {
    return this.origin?.call !== undefined && !this.outline;
  }

  /** Calling `sub.f` is a call of `f` on `sub`. Calling anything else is a call of its own. */
  get invocation(): Slot {
    return this.memberSlot ?? this.slot(INVOCATION);
  }

  /** Calls come in runs on one member, so the slot that was found last is tried first. */
  existingSlot(key: PropertyKey): Slot | undefined {
    const { recentSlot } = this;
    return recentSlot !== undefined && recentSlot.key === key ? recentSlot : (this.recentSlot = this.slots?.get(key));
  }

  removeSlot(key: PropertyKey): void {
    this.slots?.delete(key);
    this.recentSlot = undefined;
  }

  slot(key: PropertyKey): Slot {
    let slot = this.slots?.get(key);
    if (!slot) (this.slots ??= new Map()).set(key, (slot = new Slot(this, key)));
    return slot;
  }

  /** What the real object, the class or the shape says this key is. */
  roleOf(key: PropertyKey): Role | undefined {
    return (this.real ?? this.outline)?.roleOf(key);
  }

  declares(key: PropertyKey): boolean {
    const role = this.roleOf(key);
    return role === 'method' || role === 'property';
  }

  peek(key: PropertyKey): unknown {
    return peek(this, key);
  }
}

export function stateOf(value: unknown): State | undefined {
  return inside(value, 'substitute') as State | undefined;
}

/** The state of what `taker` was given, which has to be a substitute. */
export function requireState(value: unknown, taker: string, example: string): State {
  const state = stateOf(value);
  if (!state) throw wrongArgument(taker, 'a substitute', value, example);
  return state;
}
