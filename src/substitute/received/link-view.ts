import { CHECK_RESULT } from '../../checks/waiting/thenable.js';
import type { ExpectedChain, ExpectedLink } from '../../core/chain.js';
import { INVOCATION } from '../../core/operation.js';
import { BRAND } from '../../matching/brand.js';
import { isMatcher } from '../../matching/kind.js';
import { promiseMethodInChain } from '../../messages/misuse/chains.js';
import { withStackFrom, withUserStack, type EntryPoint } from '../../messages/user-stack.js';
import { isProbedName } from '../model/names/probes.js';
import { isPromiseName, type PromiseName } from '../model/names/reserved-names.js';
import { View, viewWith, type ViewRead } from '../view/view.js';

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
    read?: ViewRead,
  ) {
    super(read);
  }

  get(_: object, key: string | symbol, receiver: unknown): unknown {
    if (key === BRAND) return CHECK_RESULT;
    // Tests return a check, and Jest accepts only `undefined` or a promise from them.
    if (this.keys.length === 0 && isPromiseName(key)) return promiseMethod(key);
    if (isProbedName(key) || key === 'constructor' || key === 'toJSON') return undefined;

    const keys = [...this.keys, key];
    withUserStack(this.get, () => this.reader.begin?.(keys, this.get));
    return viewWith(new LinkView(this.reader, keys, { from: this, key, receiver }));
  }

  set(_: object, key: string | symbol, value: unknown): boolean {
    withUserStack(this.set, () => this.reader.add([...this.keys, key], 'assignment', [value], this.set));
    return true;
  }

  protected call(args: unknown[], entry: EntryPoint): object {
    const keys = this.keys.length > 0 ? this.keys : [INVOCATION];
    return withUserStack(entry, () => linkViewOf(this.reader.add(keys, 'call', args, entry)));
  }
}

function promiseMethod(key: PromiseName): unknown {
  return function method(...handlers: unknown[]): unknown {
    if (handlers.some(isMatcher)) throw withStackFrom(promiseMethodInChain(key), method);
    return Reflect.apply(Promise.prototype[key], Promise.resolve(), handlers) as unknown;
  };
}
