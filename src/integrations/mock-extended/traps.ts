import { runActions } from '../../core/actions.js';
import { INVOCATION } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { BRAND, INSIDE } from '../../matching/brand.js';
import { withStackFrom } from '../../messages/user-stack.js';
import { handleAssignment } from '../../substitute/intercept/assign.js';
import { recordCall, snapshotFor } from '../../substitute/intercept/call.js';
import { readMember } from '../../substitute/intercept/read.js';
import type { Member } from '../../substitute/model/member.js';
import type { MockState } from './contents.js';

/** What a mock does about the names that its contents (the object behind its Proxy) lack. */
export interface Filler {
  /** What reading the name gives. */
  readMissing(state: MockState, key: string | symbol): unknown;
  /** Puts the member's function into the contents. */
  fill(member: Member): void;
}

/**
 * The Proxy of a mock. Its target is the mock's contents, so that spread, `in` and a runner's equality see the same
 * object that they would see with the package. No name is reserved: `received` is a member like any other.
 */
export class MockTraps implements ProxyHandler<object> {
  constructor(
    protected readonly state: MockState,
    private readonly filler: Filler,
  ) {}

  get(contents: object, key: string | symbol): unknown {
    if (key === BRAND) return 'substitute';
    if (key === INSIDE) return this.state;
    try {
      return key in contents ? readMember(this.state.member(key)) : this.readMissing(key);
    } catch (error) {
      throw withStackFrom(error, this.get);
    }
  }

  /** Unlike a substitute, a mock keeps a value that has a matcher in it. */
  set(_: object, key: string | symbol, value: unknown): boolean {
    const member = this.state.member(key);
    if (recording.block) return handleAssignment(member, value, this.set);
    const assignment = recordCall(member.operation('assignment'), [value], snapshotFor(member, [value]), this.set);
    if (!this.state.base.write(key, value)) return false;
    member.answerFrom('base');
    runActions(assignment);
    return true;
  }

  /** The next read makes a new function. */
  deleteProperty(contents: object, key: string | symbol): boolean {
    this.state.removeMember(key);
    return Reflect.deleteProperty(contents, key);
  }

  has(contents: object, key: string | symbol): boolean {
    return key in contents || this.isConfigured(key);
  }

  ownKeys(contents: object): (string | symbol)[] {
    for (const member of this.state.members?.values() ?? []) {
      if (!(member.key in contents) && this.isConfigured(member.key)) this.filler.fill(member);
    }
    return Reflect.ownKeys(contents);
  }

  protected readMissing(key: string | symbol): unknown {
    if (!this.isConfigured(key)) return this.filler.readMissing(this.state, key);
    const member = this.state.member(key);
    this.filler.fill(member);
    return readMember(member);
  }

  /** After `when(mock).find(7).returns(ada)`, `find` has to exist, though nothing has read it into the contents. */
  private isConfigured(key: PropertyKey): boolean {
    const member = this.state.members?.get(key);
    if (!member || key === INVOCATION) return false;
    return member.source === 'stub' || member.source === 'value' || member.isConfiguredAsMethod;
  }
}
