import { CHECK_RESULT } from '../../checks/waiting/thenable.js';
import type { ExpectedChain, ExpectedLink } from '../../core/chain.js';
import { INVOCATION } from '../../core/operation.js';
import { BRAND } from '../../matching/brand.js';
import { isMatcher } from '../../matching/kind.js';
import { promiseMethodInChain } from '../../messages/misuse/chains.js';
import { withStackFrom, withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import { isProbedName } from '../model/names/probes.js';
import { isPromiseName, type PromiseName } from '../model/names/reserved-names.js';
import { argumentsPassedBy } from '../view/passed-arguments.js';
import { View, viewWith } from '../view/view.js';

/** What becomes of the links that are written after a call, in a check or in the block of `Received.never`. */
export interface LinkReader {
  /** The chain so far. */
  readonly chain: ExpectedChain;
  /** A name was written after it. More names, a call or an assignment should follow. */
  begin?(keys: readonly PropertyKey[], entry: EntryPoint): void;
  /** The link is complete. Gives the reader of the next one. */
  add(keys: readonly PropertyKey[], kind: ExpectedLink['kind'], args: unknown[], entry: EntryPoint): LinkReader;
}

export function linkViewOf(reader: LinkReader): object {
  return viewWith(new LinkView(reader, []));
}

/** What a call gives in a check. It collects the names that follow, up to the next call or assignment. */
class LinkView extends View {
  constructor(
    private readonly reader: LinkReader,
    private readonly keys: readonly PropertyKey[],
    /** For each key, the view that it was read from. */
    private readonly receivers: readonly unknown[] = [],
  ) {
    super();
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (key === BRAND) return CHECK_RESULT;
    // Tests return a check, and Jest accepts only `undefined` or a promise from them.
    if (this.keys.length === 0 && isPromiseName(key)) return promiseMethod(key);
    if (isProbedName(key) || key === 'constructor' || key === 'toJSON') return undefined;

    const keys = [...this.keys, key];
    withUserStack(this.get, () => this.reader.begin?.(keys, this.get));
    return viewWith(new LinkView(this.reader, keys, [...this.receivers, receiver]));
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    withUserStack(this.set, () => this.reader.add([...this.keys, key], 'assignment', [value], this.set));
    return true;
  }

  apply(_: object, _self: unknown, args: unknown[]): object {
    return this.call(args, this.apply);
  }

  construct(_: object, args: unknown[]): object {
    return this.call(args, this.construct);
  }

  private call(args: unknown[], entry: EntryPoint): object {
    // Compilers turn `view.f?.(1)` into `view.f.call(view, 1)` for older targets, and a spread into `apply`.
    const isLowered = this.keys.length > 1 && args[0] === this.receivers.at(-2);
    const passed = isLowered ? argumentsPassedBy(this.keys.at(-1), args) : undefined;
    const keys = passed ? this.keys.slice(0, -1) : this.keys.length > 0 ? this.keys : [INVOCATION];
    return withUserStack(entry, () => linkViewOf(this.reader.add(keys, 'call', passed ?? args, entry)));
  }
}

function promiseMethod(key: PromiseName): unknown {
  return function method(...handlers: unknown[]): unknown {
    if (handlers.some(isMatcher)) throw withStackFrom(promiseMethodInChain(key), method);
    return Reflect.apply(Promise.prototype[key], Promise.resolve(), handlers) as unknown;
  };
}
