import { isPlainData } from '../classes.js';
import { kindOf, type Kind } from '../kind.js';
import { matcherBehind, type Matcher } from '../matchers/matcher.js';
import { contentsOf, emptyCopyOf, fill, type Contents } from './contents.js';
import type { Copies } from './flat-data.js';

/** Up to this many objects, a scan finds one sooner than a Map does. */
export const FEW = 32;

/**
 * Copies values deeply until a budget is spent, and keeps the rest by reference. It goes level by level, so an entity's
 * own data is copied before the database connection that it refers to can use the budget up.
 */
export class Copier implements Copies {
  readonly values: readonly unknown[];
  readonly originals: object[] = [];
  readonly copies: object[] = [];
  readonly matchers: Matcher[] = [];
  /** False if an object that could hold more data was kept by reference. */
  isComplete = true;
  holdsInstance = false;
  private copyByOriginal: Map<object, object> | undefined;
  /** What each copy is to hold, position by position. */
  private readonly contents: Contents[] = [];

  constructor(
    values: readonly unknown[],
    private valuesLeft: number,
    private bytesLeft: number,
  ) {
    const copyOf = (value: unknown): unknown => this.copyOf(value);
    this.values = values.map(copyOf);
    // Filling one copy adds the next level's to the end of the list.
    for (let at = 0; at < this.copies.length; at++)
      fill(this.copies[at] as object, this.contents[at] as Contents, copyOf);
    this.contents.length = 0;
    this.copyByOriginal = undefined;
  }

  private copyOf(value: unknown): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const earlier = this.earlierCopyOf(value);
    if (earlier) return earlier;

    const kind = kindOf(value);
    if (kind === 'matcher') this.matchers.push(matcherBehind(value));
    if (kind === 'matcher' || kind === 'substitute') return value;

    const copy = this.startCopy(value, kind);
    this.holdsInstance ||= !copy || !isPlainData(copy);
    this.isComplete &&= copy !== undefined || kind === 'opaque';
    return copy ?? value;
  }

  /** Gives a copy that is still empty, or nothing if the object does not fit or cannot be read. */
  private startCopy(original: object, kind: Kind): object | undefined {
    if (this.valuesLeft === 0) return undefined;
    try {
      const contents = contentsOf(original, kind, this.valuesLeft);
      const byteCount = contents?.bytes?.length ?? 0;
      if (!contents || byteCount > this.bytesLeft) return undefined;
      const copy = emptyCopyOf(contents);
      this.valuesLeft -= contents.size;
      this.bytesLeft -= byteCount;
      this.contents.push(contents);
      this.originals.push(original);
      this.copies.push(copy);
      this.copyByOriginal?.set(original, copy);
      return copy;
    } catch {
      return undefined;
    }
  }

  private earlierCopyOf(value: object): object | undefined {
    if (this.originals.length <= FEW) {
      const position = this.originals.indexOf(value);
      return position < 0 ? undefined : this.copies[position];
    }
    this.copyByOriginal ??= new Map(this.originals.map((original, at) => [original, this.copies[at] as object]));
    return this.copyByOriginal.get(value);
  }
}
