import { observe } from '../../core/observers.js';
import { INVOCATION } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { recordCall } from '../../substitute/intercept/call.js';
import { placeholderOf } from '../../substitute/model/placeholders.js';
import { stateOf } from '../../substitute/model/state.js';
import type { MockState } from './contents.js';
import { Mocks } from './mocks.js';
import type { Traits } from './traits.js';

/** What `stub()` gives. Its functions are the runner's plain ones, with no `calledWith`. */
export function newStub(traits: Traits): object {
  const functionKeys = new Set([...traits.functionKeys].filter((key) => key !== 'calledWith'));
  return new StubMocks({ ...traits, functionKeys }).newObject({}, 'stub').substitute;
}

class StubMocks extends Mocks {
  /** A new function at every read. Its calls also go into the member's log, or `Received` would see none of them. */
  override readMissing(state: MockState, key: string | symbol): unknown {
    const member = state.member(key);
    if (recording.block) return placeholderOf(member).substitute;
    const fresh = this.newFunction();
    observe(stateOf(fresh) as MockState, {
      recorded({ operation, args, snapshot }) {
        if (operation.key === INVOCATION) recordCall(state.member(key).call, [...args], snapshot, fresh);
      },
    });
    return fresh;
  }
}
