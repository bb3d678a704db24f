import type { ExpectedCall } from '../../core/call-pattern.js';
import { BRAND, INSIDE } from '../../matching/brand.js';
import { anyOf } from '../../matching/matchers/matchers.js';
import { ambiguousChain } from '../../messages/misuse/checks.js';
import { withStackFrom, type EntryPoint } from '../../messages/user-stack.js';
import { isToolSymbol } from '../model/names/probes.js';
import { View } from '../view/view.js';

/**
 * What `view.row(Arg.any())` gives inside a block, if the matching calls gave several substitutes. Going on with
 * `.paint()` would check only one of them, so that is refused. As an argument it matches any of them.
 */
export class AmbiguousChain extends View {
  constructor(
    private readonly line: ExpectedCall,
    private readonly substitutes: ReadonlySet<unknown>,
  ) {
    super();
  }

  get(_: object, key: string | symbol): unknown {
    if (key === BRAND) return 'matcher';
    if (key === INSIDE) return anyOf([...this.substitutes]);
    return isToolSymbol(key) ? undefined : this.refuse(this.get);
  }

  set(): never {
    return this.refuse(this.set);
  }

  protected call(_: unknown[], entry: EntryPoint): never {
    return this.refuse(entry);
  }

  private refuse(entry: EntryPoint): never {
    throw withStackFrom(ambiguousChain(this.line), entry);
  }
}
