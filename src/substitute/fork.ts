import type { Line } from '../core/call-spec.js';
import { BRAND, INSIDE } from '../matching/brand.js';
import { anyOf } from '../matching/matchers.js';
import { forkedChain } from '../messages/check-misuse.js';
import { atUserLine, type Entry } from '../messages/user-line.js';
import { isToolSymbol } from './probes.js';
import { View } from './view.js';

/**
 * What a line gives when it stands for calls that led to several substitutes. A chain would check only one of them, so
 * it is refused. As an argument it matches any of them.
 */
export class Fork extends View {
  constructor(
    private readonly line: Line,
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

  apply(): never {
    return this.refuse(this.apply);
  }

  construct(): never {
    return this.refuse(this.construct);
  }

  private refuse(entry: Entry): never {
    throw atUserLine(forkedChain(this.line), entry);
  }
}
