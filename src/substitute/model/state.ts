import type { Call } from '../../core/call.js';
import type { LogObserver } from '../../core/observers.js';
import { INVOCATION, type Operation, type Origin, type SubstituteInfo } from '../../core/operation.js';
import type { Context } from '../../core/stubs.js';
import { inside } from '../../matching/brand.js';
import { matchersByText } from '../../matching/matchers/as-text.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import type { Base } from './base/base.js';
import { applyKeyRules, gatherMatchingMembers, type KeyRule } from './key-matchers.js';
import { Member } from './member.js';
import type { Options } from './options.js';
import type { TaskHost } from './task-host.js';
import type { MemberKind, TypeInfo } from './type-info.js';

/**
 * The two things that the model needs from `intercept/`, which it must not import. The factories hand them in, and
 * placeholders inherit them.
 */
export interface Interceptor {
  /** Makes the Proxy that the user holds. A `thenable` one can be awaited. */
  wrap(state: SubstituteState, thenable: boolean): object;
  /** A property's value, with nothing recorded and no stub used up. */
  peek(state: SubstituteState, key: PropertyKey): unknown;
}

/** Where a placeholder came from: a read of `member` or, with a `call`, a call of it. */
interface PlaceholderOrigin extends Origin {
  readonly owner: SubstituteState;
  readonly member: Member;
}

interface Traits {
  readonly origin?: PlaceholderOrigin;
  readonly typeInfo?: TypeInfo | undefined;
  readonly base?: Base | undefined;
  /** The real instance of a partial substitute, which the user holds in place of a Proxy. */
  readonly instance?: object;
}

/** What lies behind a substitute or a placeholder. */
export class SubstituteState implements SubstituteInfo {
  /** What the user holds. */
  readonly substitute: object;
  /** Absent on a substitute that the test made, and present on a placeholder. */
  origin: PlaceholderOrigin | undefined;
  /** What is known of its type, from a class or from the compiler. */
  readonly typeInfo: TypeInfo | undefined;
  /** The real object behind a partial or forwarding substitute. An interceptor may set it as it makes the Proxy. */
  base: Base | undefined;
  private memberByKey: Map<PropertyKey, Member> | undefined = undefined;
  /** Calls come in runs on one member, so the one that was found last is tried before the Map. */
  private recentMember: Member | undefined = undefined;
  observers: LogObserver[] | undefined = undefined;
  readonly chainStart: SubstituteInfo;

  /**
   * How this placeholder last reached the user: as the result of this call, from a read, or as a value that a stub was
   * given. `.returns(…)` on the placeholder erases that call or read.
   */
  handedOutBy: Call | 'read' | 'answer' | undefined = undefined;
  /** Reads, calls and assignments on it since it was handed out. With more than one, it was kept in a variable. */
  uses = 0;

  // The rest is rare, and is left off the object until it is needed.

  /** What awaiting a call's placeholder gives: a second Proxy for this state, without `then`. */
  declare awaited?: object;
  /** The array or thenable that stands for this placeholder, where its type is a tuple or can be awaited. */
  declare typedWrapper?: object;
  declare chainedOperations: Map<PropertyKey, Operation[]> | undefined;
  /** What was configured with a matcher for the key, as in `when(map)[Arg.any()].returns(1)`. */
  declare keyRules?: KeyRule[];
  /** The keys that it had when the user's code last listed them, as a spread does, and where that was. */
  declare lastCopy?: { readonly keys: readonly PropertyKey[]; readonly site: string };
  /** Members for the test alone, such as a scheduler's `advanceBy`. They are never recorded. */
  declare controls?: object;
  /** Present with the option `spies`. */
  declare extension?: Extension;
  /** Present where it stands for another value, such as data that the test gave. Checks compare that in its place. */
  declare comparedAs?: () => object;
  /** Present on a scheduler or a dispatcher. */
  declare host?: TaskHost;
  /** Its `Symbol.toStringTag`, which no other substitute has. */
  declare tag?: string;
  /** In Bun, a prototype that no other substitute has. */
  declare distinctPrototype?: object;
  /** True while `console.log` prints its values, which may lead back to it. */
  declare isBeingInspected?: boolean;

  constructor(
    readonly interceptor: Interceptor,
    readonly options: Options,
    { origin, typeInfo, base, instance }: Traits,
  ) {
    this.origin = origin;
    this.chainStart = origin?.call ? origin.owner.chainStart : this;
    this.typeInfo = typeInfo;
    this.base = base;
    if (options.extension) this.extension = options.extension;
    this.substitute = instance ?? interceptor.wrap(this, this.isThenable);
  }

  /** A placeholder has the name of the substitute that its chain started from. */
  get name(): string {
    let root = this.origin?.owner;
    while (root?.origin) root = root.origin.owner;
    return root?.name ?? this.options.name ?? this.typeInfo?.name ?? this.base?.name ?? 'substitute';
  }

  /** The keys that have been used. A key in here is an ordinary member, even if its name is reserved or hidden. */
  get members(): ReadonlyMap<PropertyKey, Member> | undefined {
    this.extension?.catchUp(this);
    return this.memberByKey;
  }

  get operations(): Operation[] {
    return [...(this.members?.values() ?? [])].flatMap((member) => member.operations);
  }

  /** A call's placeholder may stand for a promise, unless its type is known. */
  get isThenable(): boolean {
    return this.origin?.call !== undefined && !this.typeInfo;
  }

  /** The member that records calls of this substitute. For the placeholder `sub.f`, that is the member `f` of `sub`. */
  get invocation(): Member {
    this.extension?.catchUp(this);
    const { origin } = this;
    return origin && !origin.call ? origin.member : this.member(INVOCATION);
  }

  existingMember(key: PropertyKey): Member | undefined {
    const { members, recentMember } = this;
    return recentMember !== undefined && recentMember.key === key
      ? recentMember
      : (this.recentMember = members?.get(key));
  }

  removeMember(key: PropertyKey): void {
    this.memberByKey?.delete(key);
    this.recentMember = undefined;
  }

  /**
   * After `sub.f = fn` on a base, the calls that match no stub go to `fn`. That may be a wrapper which calls what `sub.f`
   * gave before. So the old placeholder moves to a member of its own, which goes on running the old method.
   */
  retireReplacedMethod(member: Member): void {
    const { key, placeholder } = member;
    const oldMethod = this.base?.takeReplaced(key);
    if (!oldMethod || !placeholder) return;
    const retired = new Member(this, key);
    retired.implementation = oldMethod;
    retired.placeholder = placeholder;
    placeholder.origin = { owner: this, key, call: undefined, member: retired };
    member.placeholder = undefined;
  }

  /** Finds the member, or adds it. */
  member(key: PropertyKey): Member {
    return this.members?.get(key) ?? this.newMember(key);
  }

  /** What the base or the type info says this key is. Gives nothing if neither knows. */
  memberKindOf(key: PropertyKey): MemberKind | undefined {
    return this.base?.memberKindOf(key) ?? this.typeInfo?.memberKindOf(key);
  }

  /** Whether the base or the type is known to have this member. */
  declares(key: PropertyKey): boolean {
    const kind = this.memberKindOf(key);
    return kind === 'method' || kind === 'property';
  }

  /** Whether the two types are known not to share this member. A builder shares its methods, whatever its type arguments. */
  differsInTypeFrom(other: SubstituteInfo, key: PropertyKey): boolean {
    const [own, others] = [this.typeInfo, (other as SubstituteState).typeInfo];
    if (!own?.memberKindOf(key) || !others?.memberKindOf(key) || own === others) return false;
    return own.declarerOf(key) === undefined || own.declarerOf(key) !== others.declarerOf(key);
  }

  /** A property's value, with nothing recorded and no stub used up. */
  peek(key: PropertyKey): unknown {
    return this.interceptor.peek(this, key);
  }

  private newMember(key: PropertyKey): Member {
    const matcher = matchersByText.get(key as string);
    if (matcher) return gatherMatchingMembers(new Member(this, key, matcher), matcher);

    const member = new Member(this, key);
    (this.memberByKey ??= new Map()).set(key, member);
    if (this.keyRules) applyKeyRules(member, this.keyRules);
    return member;
  }
}

export function stateOf(value: unknown): SubstituteState | undefined {
  return inside(value, 'substitute') as SubstituteState | undefined;
}

/** The state of an argument of the public function `apiName`, which has to be a substitute. */
export function requireState(value: unknown, apiName: string, example: string): SubstituteState {
  const state = stateOf(value);
  if (!state) throw wrongArgument(apiName, 'a substitute', value, example);
  return state;
}

/** How a layer that the model does not know of, such as `spies`, joins in. A substitute's options carry it. */
export interface Extension {
  /** What reading `key` gives, or `UNANSWERED` if the name is not the extension's. Members come first. */
  read(state: SubstituteState, key: PropertyKey, entry: EntryPoint): unknown;
  /** Whether `key in sub` holds for a name of the extension's. */
  has(state: SubstituteState, key: PropertyKey): boolean;
  /** Runs `answer` for a call that has just been recorded, and gives its result. */
  around(member: Member, call: Call, context: Context, answer: () => unknown): unknown;
  /** The members are about to be used. The extension applies what has happened since they last were. */
  catchUp(state: SubstituteState): void;
}
