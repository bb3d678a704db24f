import { raiseDoubt } from '../../checks/doubts/raise.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { recording } from '../../core/recording.js';
import { BRAND, inside, INSIDE, isObject } from '../../matching/brand.js';
import { classOf } from '../../matching/classes.js';
import { fieldsOf } from '../../matching/fields.js';
import { kindOf } from '../../matching/kind.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import { equalTo, sameAs } from '../../matching/matchers/matchers.js';
import type { UsageError } from '../../messages/errors.js';
import { callsUnseen, realCallInBlock } from '../../messages/misuse/checks.js';
import { printMember } from '../../messages/print/call.js';
import { userLineAt, withStackFrom } from '../../messages/user-stack.js';
import { calleeOf } from '../model/bound-functions.js';
import type { Member } from '../model/member.js';
import { stateOf } from '../model/state.js';

// A call on something that is no substitute adds no line to a block, so the check would pass without it. What a
// substitute gives inside a block is therefore wrapped. As an argument, a wrapper is a matcher for what it wraps.

const WRAPPED = Symbol.for('tsubstitute.wrapped');

/** The value itself, where it is such a wrapper. */
export function unwrapped(value: unknown): unknown {
  return (inside(value, 'matcher') ? Reflect.get(value as object, WRAPPED) : undefined) ?? value;
}

/** What reading the member gives inside a block. */
export function guardedInBlock(member: Member, value: unknown): unknown {
  const { placeholder } = member;
  if (placeholder && value === placeholder.substitute && !member.keyMatcher)
    recording.block?.placeholdersRead.add(placeholder);
  if (typeof value !== 'function') return guardedObject(value, () => printMember(member), member.owner, true);
  if (calleeOf(value)) return value;
  const refuse = (): never => {
    throw withStackFrom(callsUnseen(member), refuse);
  };
  const get = (_: object, key: PropertyKey): unknown => wrapperMember(key, value, sameAs) ?? Reflect.get(value, key);
  return new Proxy(value, { apply: refuse, construct: refuse, get });
}

/**
 * Watches the calls on a real object that `owner` gave. A result may be meant as the argument of a line, as in
 * `mailer.send(users.find(7).email())`, so a method runs if it `mayRun`, and the block's end shows what became of that.
 */
export function guardedObject(value: unknown, describe: () => string, owner: SubstituteInfo, mayRun: boolean): unknown {
  const { block } = recording;
  if (!block || !isObject(value) || !hasMethodsOfItsOwn(value)) return value;

  const watched = (method: object, key: PropertyKey): unknown =>
    function call(...args: unknown[]): unknown {
      const refusal = (): UsageError => realCallInBlock(describe(), key);
      if (recording.block !== block) return Reflect.apply(method as () => unknown, value, args);
      if (!mayRun) throw withStackFrom(refusal(), call);
      const result: unknown = Reflect.apply(method as () => unknown, value, args);
      if (result === undefined) throw withStackFrom(refusal(), call);
      const line = userLineAt(call);
      block.realCalls.push({ result, raiseDoubt: () => raiseDoubt(owner, refusal, line) });
      return result;
    };
  const get = (_: object, key: PropertyKey): unknown => {
    const found: unknown = wrapperMember(key, value, equalTo) ?? Reflect.get(value, key);
    const isMethod =
      typeof found === 'function' && !calleeOf(found) && typeof key === 'string' && !(key in Object.prototype);
    // A Proxy has to give the very value of a frozen property.
    return isMethod && Object.getOwnPropertyDescriptor(value, key)?.writable !== false ? watched(found, key) : found;
  };
  return new Proxy(value, { get });
}

/** The methods of arrays, Maps, dates and promises are used to work out arguments, and are never meant as lines. */
function hasMethodsOfItsOwn(value: object): boolean {
  if (typeof value === 'function' || stateOf(value)) return false;
  const kind = kindOf(value);
  if (kind === 'plain') return [...fieldsOf(value, kind).values()].some((field) => typeof field.value === 'function');
  return (kind === 'instance' || kind === 'opaque') && !classOf(value).builtIn;
}

function wrapperMember(key: PropertyKey, wrapped: object, matcherFor: (value: object) => Matcher): unknown {
  if (key === BRAND) return 'matcher';
  if (key === WRAPPED) return wrapped;
  return key === INSIDE ? matcherFor(wrapped) : undefined;
}
