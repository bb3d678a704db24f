import { methodOf } from '../../spies/mock-face.js';
import { isRunnerIn, SPY_ON } from '../../substitute/intercept/runner-frames.js';
import type { MockMethodName } from '../../substitute/model/names/mock-names.js';
import type { CalledWith } from './called-with.js';
import type { MockState } from './contents.js';
import type { Flavour } from './flavour.js';
import { MockTraps, type Filler } from './traps.js';

/** The Proxy of a mock function. It has the runner's mock API and `calledWith`, unless they were assigned over. */
export class FunctionTraps extends MockTraps {
  private calledWith: CalledWith | undefined = undefined;

  constructor(
    state: MockState,
    filler: Filler,
    private readonly flavour: Flavour,
    private readonly newCalledWith: () => CalledWith,
  ) {
    super(state, filler);
  }

  override has(contents: object, key: string | symbol): boolean {
    return this.flavour.functionKeys.has(key) || super.has(contents, key);
  }

  override ownKeys(contents: object): (string | symbol)[] {
    const keys = super.ownKeys(contents);
    return Object.isExtensible(contents) ? [...new Set([...this.flavour.functionKeys, ...keys])] : keys;
  }

  getOwnPropertyDescriptor(contents: object, key: string | symbol): PropertyDescriptor | undefined {
    const own = Reflect.getOwnPropertyDescriptor(contents, key);
    if (own || !this.flavour.functionKeys.has(key) || !Object.isExtensible(contents)) return own;
    return { value: this.readMissing(key), enumerable: true, writable: true, configurable: true };
  }

  protected override readMissing(key: string | symbol): unknown {
    const { flavour, state } = this;
    if (!flavour.functionKeys.has(key)) return super.readMissing(key);
    // Vitest 3's `spyOn` takes a mock function apart by its internals, and wraps a plain one.
    if (key === '_isMockFunction') return flavour.spies.dialect.family !== 'vitest 3' || !isRunnerIn(SPY_ON, this.get);
    if (key === 'calledWith') return (this.calledWith ??= this.newCalledWith());
    const spy = flavour.spies.spyOf(state.invocation);
    return key === 'mock' ? spy.mock : methodOf(spy, key === Symbol.dispose ? 'mockRestore' : (key as MockMethodName));
  }
}
