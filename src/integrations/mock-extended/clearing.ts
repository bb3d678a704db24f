import { clearLog } from '../../core/log.js';
import { INVOCATION } from '../../core/operation.js';
import { removeStubs } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { clearSubstitute } from '../../substitute/model/clearing.js';
import type { Member } from '../../substitute/model/member.js';
import { stateOf } from '../../substitute/model/state.js';
import { isMockFunction } from './branchable.js';
import { MOCK_MARK, mockStateOf } from './contents.js';
import type { Traits } from './traits.js';

type Method = 'mockClear' | 'mockReset';

export function clearMock(mock: unknown, method: Method, traits: Traits): unknown {
  if (!stateOf(mock) && !isMockFunction(mock) && !(isObject(mock) && MOCK_MARK in mock)) {
    throw wrongArgument(method, 'a mock or a mock function', mock, `${method}(mock<UserRepository>())`);
  }
  const clearing = new Clearing(method, traits);
  clearing.clearInside(mock as object);
  // The packages leave out a function of `mockDeep` that is passed by itself, and clear only what is below it.
  return isMockFunction(mock) && !(MOCK_MARK in mock) ? mock[method]() : undefined;
}

/** One walk through a mock. It reads the contents directly, so that no read is counted and no function is made. */
class Clearing {
  private readonly seen = new Set<object>();

  constructor(
    private readonly method: Method,
    private readonly traits: Traits,
  ) {}

  clearInside(mock: object): void {
    const state = mockStateOf(mock);
    const contents = state?.base.object ?? mock;
    if (this.seen.has(contents)) return;
    this.seen.add(contents);

    const substitute = stateOf(mock);
    if (substitute && !state) return clearSubstitute(substitute, this.method === 'mockClear' ? 'calls' : undefined);
    for (const value of Object.values(contents)) this.clear(value);
    for (const member of state?.members?.values() ?? []) this.clearOurOwnUse(member);
  }

  private clear(value: unknown): void {
    if (!isObject(value)) return;
    const state = mockStateOf(value);
    const isPlainData = state?.comparedAs !== undefined && !(MOCK_MARK in value);
    if (isPlainData ? !this.traits.hidesMarks : stateOf(value) || MOCK_MARK in value) this.clearInside(value);
    if (isMockFunction(value)) value[this.method]();
  }

  /** What only `Received` and `when` know of: reads, assignments, a property's stubs, and the links of chains. */
  private clearOurOwnUse(member: Member): void {
    const { assignment, read, placeholder } = member;
    member.forgetReads();
    if (assignment) clearLog(assignment);
    // A function that is in the contents has been cleared with them.
    if (member.source !== 'base' && member.key !== INVOCATION) {
      if (placeholder) this.clear(placeholder.substitute);
      else this.traits.spies.spyOf(member)[this.method]();
    }
    for (const { substitute } of member.callPlaceholders?.values() ?? []) this.clear(substitute);
    if (this.method === 'mockClear') return;
    if (read) removeStubs(read);
    if (member.source === 'stub') member.answerFrom('default');
  }
}
