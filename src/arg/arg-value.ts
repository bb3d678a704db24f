import { BRAND, INSIDE } from '../matching/brand.js';
import { Comparison } from '../matching/equality/comparison.js';
import { ASYMMETRIC_MATCHER } from '../matching/matchers/foreign.js';
import type { Matcher } from '../matching/matchers/matcher.js';
import { print } from '../messages/print/value.js';
import { withUserStack } from '../messages/user-stack.js';
import { INSPECT } from '../substitute/model/reserved-names.js';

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
    const comparison = new Comparison('match', undefined, undefined);
    return withUserStack(this.asymmetricMatch, () => this.matcher().test(actual, comparison));
  }

  toAsymmetricMatcher(): string {
    return print(this);
  }

  toString(): string {
    return print(this);
  }

  [INSPECT](): string {
    return print(this);
  }
}
