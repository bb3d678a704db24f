import { defineField } from '../../matching/fields.js';
import type { Implementation } from '../../spies/dialect.js';
import { interceptor } from '../../substitute/intercept/proxy.js';
import { peek, readMember } from '../../substitute/intercept/read.js';
import type { Member } from '../../substitute/model/member.js';
import { withDefaults, type Options } from '../../substitute/model/options.js';
import { SubstituteState, type Interceptor } from '../../substitute/model/state.js';
import { MOCK_FUNCTION_MARK } from '../../tools/jest.js';
import { branchableMember } from './branchable.js';
import { calledWithFor, type CalledWith } from './called-with.js';
import { isIgnored } from './config.js';
import { Contents, MOCK_MARK, type MockState } from './contents.js';
import { FunctionTraps } from './function-traps.js';
import { plainFunctionFor } from './plain-function.js';
import type { Traits } from './traits.js';
import { MockTraps, type Filler } from './traps.js';
import type { MockOpts } from './vitest-types.js';

/** Makes the mocks that share one set of options. As their `Interceptor`, it gives them the packages' behaviour. */
export class Mocks implements Interceptor, Filler {
  readonly peek = peek;
  private readonly options: Options;

  constructor(
    readonly traits: Traits,
    private readonly settings: MockOpts = {},
    options?: Options,
  ) {
    this.options = withDefaults({ extension: traits.spies, fallback: giveNothing, ...options });
  }

  newObject(contents: object, name: string): MockState {
    return new SubstituteState(this, this.options, { base: new Contents(contents, name) }) as MockState;
  }

  /** For a mock in another's data, as in `mock({ users })`: a second Proxy, which follows the outer one's options. */
  newProxyFor(state: MockState): object {
    state.comparedAs ??= () => state.substitute;
    return this.objectProxyFor(state);
  }

  /** A mock function that is no member of a mock. */
  newFunction(): Implementation {
    const state = new SubstituteState(this, this.options, {});
    this.start(state.invocation);
    return state.substitute as Implementation;
  }

  wrap(state: SubstituteState, thenable: boolean): object {
    const { base, origin } = state;
    // A chain after `when` puts a forwarding substitute in the place of a real object.
    if (base && !(base instanceof Contents)) return interceptor.wrap(state, thenable);
    if (base) return this.objectProxyFor(state as MockState);

    // Jest would take a function with `calls.all` and `calls.count` for a Jasmine spy.
    const isDeep = origin?.call !== undefined || (this.settings.deep === true && origin?.key !== 'calls');
    const contents = plainFunctionFor(state, this.traits, this.settings.fallbackMockImplementation?.length);
    if (isDeep) defineField(contents, MOCK_MARK, true);
    state.base = new Contents(contents, 'mockFn');
    const filler: Filler = isDeep ? this : { readMissing: giveNothing, fill: (member) => this.fill(member) };
    const traps = new FunctionTraps(state as MockState, filler, this.traits, () => this.calledWithOf(state));
    return new Proxy(contents, traps);
  }

  readMissing(state: MockState, key: string | symbol): unknown {
    if (key === Symbol.iterator || isIgnored(key)) return undefined;
    if (this.traits.hidesMarks && (key === MOCK_MARK || key === MOCK_FUNCTION_MARK)) return undefined;
    if (this.settings.useActualToJSON && key === 'toJSON') {
      // A mock that was given inside this one's data becomes JSON by its own options.
      return JSON.stringify(state.interceptor === this ? state.base.object : state.substitute);
    }
    const member = state.member(key);
    this.fill(member);
    return readMember(member);
  }

  fill(member: Member): void {
    const { owner, key } = member;
    // Not `placeholderOf`: a mock that was given inside another's data gets its functions from that one's options.
    member.placeholder ??= new SubstituteState(this, owner.options, {
      origin: { owner, key, call: undefined, member },
    });
    // Frozen contents take nothing, and the member then gives its placeholder by default.
    if (!owner.base?.write(key, member.placeholder.substitute)) return;
    if (member.source === 'default') member.answerFrom('base');
    this.start(member);
  }

  private objectProxyFor(state: MockState): object {
    return new Proxy(state.base.object, new MockTraps(state, this));
  }

  private start(member: Member): void {
    const fallback = this.settings.fallbackMockImplementation;
    if (!fallback) return;
    // A starting implementation must not cover what `when` has stubbed already.
    if (member.call.stubs) member.implementation = fallback;
    else this.traits.spies.spyOf(member).startWith(fallback);
  }

  private calledWithOf({ invocation }: SubstituteState): CalledWith {
    const fallback = this.settings.fallbackMockImplementation;
    const mock = branchableMember(invocation, this.traits, fallback);
    return calledWithFor(mock, this.traits, answersWith(this.traits, fallback));
  }
}

/** Makes the functions that `calledWith` gives. They take no snapshot, since the function that calls them has one. */
export function answersWith(traits: Traits, fallback: Implementation | undefined): () => Implementation {
  const mocks = new Mocks(traits, { fallbackMockImplementation: fallback }, { snapshotArguments: false });
  return () => mocks.newFunction();
}

function giveNothing(): undefined {}
