import { BRAND, INSIDE } from '../matching/brand.js';
import { Comparison } from '../matching/comparison.js';
import { ASYMMETRIC_MATCHER } from '../matching/foreign.js';
import type { Matcher } from '../matching/matcher.js';
import { print } from '../messages/print.js';
import { entering } from '../messages/user-line.js';

/** A matcher as the user holds it. It is an asymmetric matcher too, so it works in Vitest's and Jest's `toEqual`. */
export class ArgValue {
  /** Runners clone what they diff. A clone has no `#private` fields, but it shares a function. */
  private readonly matcher: () => Matcher;

  constructor(matcher: Matcher) {
    this.matcher = () => matcher;
  }

  get [BRAND](): string {
    return 'matcher';
  }

  get [INSIDE](): Matcher {
    return this.matcher();
  }

  get $$typeof(): symbol {
    return ASYMMETRIC_MATCHER;
  }

  asymmetricMatch(actual: unknown): boolean {
    const comparison = new Comparison('verdict', undefined, undefined);
    return entering(this.asymmetricMatch, () => this.matcher().test(actual, comparison));
  }

  toAsymmetricMatcher(): string {
    return print(this);
  }

  toString(): string {
    return print(this);
  }

  [Symbol.for('nodejs.util.inspect.custom')](): string {
    return print(this);
  }
}
