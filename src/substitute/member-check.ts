import { checkReads } from '../checks/count.js';
import { settleSoon, withdraw } from '../checks/unfinished.js';
import { ambient, type UnfinishedCheck } from '../core/ambient.js';
import { fits } from '../core/quantity.js';
import { checkTooDeep } from '../messages/check-misuse.js';
import { lateFailure } from '../messages/late-failures.js';
import { atUserLine, userLineAt, type Entry, type UserLine } from '../messages/user-line.js';
import type { CheckView } from './check-view.js';
import { isKnownProperty } from './checked-member.js';
import { argumentsPassedBy } from './indirect-calls.js';
import { isToolSymbol } from './probes.js';
import type { Slot } from './slot.js';
import { View } from './view.js';

/** `sub.received().member`: a check of calls if a call follows, and of reads if none does. */
export class MemberCheck extends View implements UnfinishedCheck {
  late: Error | undefined;
  private readonly reads: number;
  private isOpen = false;
  private line: UserLine | undefined;

  constructor(
    private readonly view: CheckView,
    /** The view as the user holds it. */
    private readonly receiver: unknown,
    private readonly slot: Slot,
    entry: Entry,
  ) {
    super();
    const { quantity } = view;
    this.reads = slot.reads;
    if (isKnownProperty(slot)) checkReads(slot, this.reads, quantity);
    else if (ambient.runner || !fits(quantity, this.reads)) {
      // A stack trace is dear, and on a method that was called it is all but certain that a call follows.
      const mayStayBare = slot.calls.calls.length === 0 && !slot.isConfiguredAsMethod;
      this.line = view.line ?? (mayStayBare ? userLineAt(entry) : undefined);
      this.isOpen = true;
      settleSoon(this);
    }
  }

  settle(): Error | undefined {
    if (!this.isOpen) return undefined;
    this.isOpen = false;
    ambient.runner?.countCheck();
    const { quantity } = this.view;
    return fits(quantity, this.reads) ? undefined : lateFailure(this.slot, quantity, this.reads, this.line);
  }

  apply(_: object, _self: unknown, args: unknown[]): undefined {
    this.checkCalls(args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    this.checkCalls(args, this.construct);
    return {};
  }

  get(_: object, key: string | symbol): unknown {
    // A bare check can be the result of an arrow function, which a runner awaits.
    if (key === 'then' || isToolSymbol(key)) return undefined;
    if (key !== 'call' && key !== 'apply') this.refuse(key, this.get);

    // Compilers turn `view.f?.(1)` into `view.f.call(view, 1)` for older targets, and a spread into `apply`.
    const invoke = (...args: unknown[]): void => {
      const passed = args[0] === this.receiver ? argumentsPassedBy(key, args) : undefined;
      this.checkCalls(passed ?? this.refuse(key, invoke), invoke);
    };
    return invoke;
  }

  set(_: object, key: string | symbol): boolean {
    return this.refuse(key, this.set);
  }

  private checkCalls(args: unknown[], entry: Entry): void {
    this.close();
    this.view.checkCalls(this.slot, args, entry);
  }

  private refuse(key: PropertyKey, entry: Entry): never {
    this.close();
    throw atUserLine(checkTooDeep(this.slot, key), entry);
  }

  private close(): void {
    this.isOpen = false;
    this.late = undefined;
    withdraw(this);
  }
}
