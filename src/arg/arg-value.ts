import { OWN_MATCHER } from '../checks/lost-matchers.js';
import { BRAND, INSIDE } from '../matching/brand.js';
import { Comparison } from '../matching/equality/comparison.js';
import { noteAsText } from '../matching/matchers/as-text.js';
import type { Matcher } from '../matching/matchers/matcher.js';
import { matcherAsNumber } from '../messages/misuse/matchers.js';
import { print } from '../messages/print/value.js';
import { withStackFrom, withUserStack } from '../messages/user-stack.js';
import { INSPECT } from '../substitute/model/names/reserved-names.js';
import { ASYMMETRIC_MATCHER } from '../tools/jest.js';

/** A matcher as the user holds it. It is an asymmetric matcher too, so it works in Vitest's and Jest's `toEqual`. */
export class ArgValue {
  /** Runners clone what they diff. A clone has no `#private` fields, but it shares a function. */
  private readonly [OWN_MATCHER]: () => Matcher;

  constructor(matcher: Matcher) {
    this[OWN_MATCHER] = () => matcher;
  }

  get [BRAND](): string {
    return 'matcher';
  }

  get [INSIDE](): Matcher {
    return this[OWN_MATCHER]();
  }

  get $$typeof(): symbol {
    return ASYMMETRIC_MATCHER;
  }

  asymmetricMatch(actual: unknown): boolean {
    const comparison = new Comparison('match');
    return withUserStack(this.asymmetricMatch, () => this[OWN_MATCHER]().test(actual, comparison));
  }

  toAsymmetricMatcher(): string {
    return print(this);
  }

  toString(): string {
    return noteAsText(this[INSIDE], print(this));
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'number') throw withStackFrom(matcherAsNumber(print(this)), this[Symbol.toPrimitive]);
    return this.toString();
  }

  [INSPECT](): string {
    return print(this);
  }
}
