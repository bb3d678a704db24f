import { UNANSWERED } from '../../core/stubs.js';
import { Base } from '../../substitute/model/base/base.js';
import { stateOf, type SubstituteState } from '../../substitute/model/state.js';
import type { MemberKind } from '../../substitute/model/type-info.js';

/** The property by which the two packages, and the suites that use them, know a mock. */
export const MOCK_MARK = '_isMockObject';

/**
 * The object behind a mock: the very one that the test gave, to which the mock adds a function for each missing name.
 * All in it counts as a property, so a function that the test gave is handed out as it is, and checks on it are refused.
 */
export class Contents extends Base {
  constructor(
    readonly object: object,
    name?: string,
  ) {
    super(object, object, null, name);
  }

  override memberKindOf(key: PropertyKey): MemberKind | undefined {
    return key in this.object ? 'property' : undefined;
  }

  override read(key: PropertyKey): unknown {
    const { object } = this;
    const value = (object as Record<PropertyKey, unknown>)[key];
    // The methods of a date refuse a Proxy as their `this`.
    return typeof value === 'function' && object instanceof Date ? value.bind(object) : value;
  }

  override withSubstitute(value: unknown): unknown {
    return value;
  }

  /** No real code stands behind a mock function. */
  override call(): unknown {
    return UNANSWERED;
  }

  override write(key: PropertyKey, value: unknown): boolean {
    return Reflect.set(this.object, key, value);
  }
}

export type MockState = SubstituteState & { readonly base: Contents };

/** The state of a mock, or `undefined` for anything else, such as what `Substitute.for` made. */
export function mockStateOf(value: unknown): MockState | undefined {
  const state = stateOf(value);
  // Not `instanceof`: after `resetModules`, a test holds mocks from an earlier copy of this class.
  return state?.base && 'object' in state.base ? (state as MockState) : undefined;
}
