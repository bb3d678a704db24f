import type { EntryPoint } from '../../messages/user-stack.js';

/** A view keeps nothing in its target, so all share one: callable, constructible, and with no fixed property. */
const BLANK = function view(): void {}.bind(undefined);

/** The read that gave a view. */
export interface ViewRead {
  readonly from: View;
  readonly key: PropertyKey;
  /** `from` as the user holds it. */
  readonly receiver: unknown;
}

/** The traps of what `received()` and `when()` give. Those that would change the shared target refuse. */
export abstract class View implements ProxyHandler<object> {
  constructor(private readonly read?: ViewRead) {}

  abstract get(target: object, key: string | symbol, receiver: unknown): unknown;

  /** The view was called, with or without `new`. */
  protected abstract call(args: unknown[], entry: EntryPoint): object;

  apply(_: object, _self: unknown, args: unknown[]): object {
    return this.invoke(args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    return this.invoke(args, this.construct);
  }

  /**
   * For older targets, `view.f?.(1)` is compiled to `view.f.call(view, 1)`, and a spread to `apply`. This takes such a use
   * of `key` for a call of `f`, and gives nothing for any other.
   */
  protected callThrough(key: PropertyKey, args: unknown[], entry: EntryPoint): object | undefined {
    const passed = this.read && args[0] === this.read.receiver ? argumentsPassedBy(key, args) : undefined;
    return passed && this.invoke(passed, entry);
  }

  defineProperty(): boolean {
    return false;
  }

  deleteProperty(): boolean {
    return false;
  }

  preventExtensions(): boolean {
    return false;
  }

  setPrototypeOf(): boolean {
    return false;
  }

  private invoke(args: unknown[], entry: EntryPoint): object {
    return this.read?.from.callThrough(this.read.key, args, entry) ?? this.call(args, entry);
  }
}

export function viewWith(traps: View): object {
  return new Proxy<object>(BLANK, traps);
}

/** The arguments that a function's `call` or `apply` would pass on, or nothing if this is no use of either. */
export function argumentsPassedBy(key: PropertyKey, [, ...rest]: unknown[]): unknown[] | undefined {
  if (key === 'call') return rest;
  if (key !== 'apply' || rest.length > 1) return undefined;
  const list = rest[0] ?? [];
  const isList = Array.isArray(list) || Object.prototype.toString.call(list) === '[object Arguments]';
  return isList ? Array.from(list as unknown[]) : undefined;
}
