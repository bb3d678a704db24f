import { clearLog } from '../../core/log.js';
import { INVOCATION } from '../../core/operation.js';
import { removeStubs } from '../../core/stubs.js';
import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { clearSubstitute } from '../../substitute/model/clearing.js';
import type { Member } from '../../substitute/model/member.js';
import { stateOf } from '../../substitute/model/state.js';
import { MOCK_MARK, mockStateOf } from './contents.js';
import type { Flavour } from './flavour.js';
import { isMockFunction } from './hosts.js';

type Method = 'mockClear' | 'mockReset';

/** `mockClear(mock)` or `mockReset(mock)`. */
export function clearMock(mock: unknown, method: Method, flavour: Flavour): unknown {
  if (!stateOf(mock) && !isMockFunction(mock) && !(isObject(mock) && MOCK_MARK in mock)) {
    throw wrongArgument(method, 'a mock or a mock function', mock, `${method}(mock<UserRepository>())`);
  }
  const clearing = new Clearing(method, flavour);
  clearing.clearInside(mock as object);
  // The packages leave out a function of `mockDeep` that is passed by itself, and clear only what is below it.
  return isMockFunction(mock) && !(MOCK_MARK in mock) ? mock[method]() : undefined;
}

/** One walk through a mock. It reads the contents directly, so that no read is counted and no function is made. */
class Clearing {
  private readonly seen = new Set<object>();

  constructor(
    private readonly method: Method,
    private readonly flavour: Flavour,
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
    if (isPlainData ? !this.flavour.hidesMarks : stateOf(value) || MOCK_MARK in value) this.clearInside(value);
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
      else this.flavour.spies.spyOf(member)[this.method]();
    }
    for (const { substitute } of member.callPlaceholders?.values() ?? []) this.clear(substitute);
    if (this.method === 'mockClear') return;
    if (read) removeStubs(read);
    if (member.source === 'stub') member.answerFrom('default');
  }
}
