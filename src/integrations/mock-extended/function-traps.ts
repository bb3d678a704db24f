import { methodOf } from '../../spies/mock-api.js';
import { isRunnerIn } from '../../substitute/intercept/tool-frames.js';
import type { MockMethodName } from '../../substitute/model/names/mock-names.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';
import type { CalledWith } from './called-with.js';
import type { MockState } from './contents.js';
import type { Traits } from './traits.js';
import { MockTraps, type Filler } from './traps.js';

/** The Proxy of a mock function. It has the runner's mock API and `calledWith`, unless they were assigned over. */
export class FunctionTraps extends MockTraps {
  private calledWith: CalledWith | undefined = undefined;

  constructor(
    state: MockState,
    filler: Filler,
    private readonly traits: Traits,
    private readonly newCalledWith: () => CalledWith,
  ) {
    super(state, filler);
  }

  override has(contents: object, key: string | symbol): boolean {
    return this.traits.functionKeys.has(key) || super.has(contents, key);
  }

  override ownKeys(contents: object): (string | symbol)[] {
    const keys = super.ownKeys(contents);
    return Object.isExtensible(contents) ? [...new Set([...this.traits.functionKeys, ...keys])] : keys;
  }

  getOwnPropertyDescriptor(contents: object, key: string | symbol): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(contents, key);
    if (own || !this.traits.functionKeys.has(key) || !Object.isExtensible(contents)) return own;
    return { value: this.readMissing(key), enumerable: true, writable: true, configurable: true };
  }

  protected override readMissing(key: string | symbol): unknown {
    const { traits, state } = this;
    if (!traits.functionKeys.has(key)) return super.readMissing(key);
    // Vitest 3's `spyOn` takes a mock function apart by its internals, and wraps a plain one.
    if (key === MOCK_FUNCTION_MARK) return traits.spies.dialect.family !== 'vitest 3' || !isRunnerIn('spyOn', this.get);
    if (key === 'calledWith') return (this.calledWith ??= this.newCalledWith());
    const spy = traits.spies.spyOf(state.invocation);
    return key === 'mock' ? spy.mock : methodOf(spy, key === Symbol.dispose ? 'mockRestore' : (key as MockMethodName));
  }
}
