import { ownValue } from '../../matching/classes.js';
import { findProperty } from '../../matching/fields.js';
import { getOrAdd } from '../../matching/get-or-add.js';
import { withUserStack } from '../../messages/user-stack.js';
import type { SubstituteOptions } from '../../types/options.js';
import { Base } from '../model/base/base.js';
import { isClass, kindOfMissingMember } from '../model/base/class-code.js';
import { stateOf, SubstituteState } from '../model/state.js';
import type { MemberKind, TypeInfo } from '../model/type-info.js';
import { handleAssignment } from './assign.js';
import { isShared, type Constructing, type FunctionField } from './partial-sharing.js';
import { interceptor } from './proxy.js';
import { readMember } from './read.js';

/**
 * The base of a partial substitute. Its fields become accessors, so that we see their use. Their values move to
 * `holder`.
 */
export class PartialBase extends Base {
  readonly state: SubstituteState;
  isConstructed = false;
  /** The getter that we gave each field. */
  private readonly accessors = new Map<PropertyKey, unknown>();
  private readonly kindsOfMissing = new Map<PropertyKey, MemberKind | undefined>();

  constructor(
    instance: object,
    override readonly prototype: object,
    name: string,
    private readonly constructorArguments: readonly unknown[],
    options: SubstituteOptions,
    private readonly typeInfo: TypeInfo | undefined,
  ) {
    super(Object.create(prototype) as object, instance, prototype, name);
    this.state = new SubstituteState(interceptor, options, { base: this, instance, typeInfo });
  }

  override memberKindOf(key: PropertyKey): MemberKind | undefined {
    const kind = super.memberKindOf(key);
    if (kind !== 'absent') return kind;
    // An abstract member is no part of the real object. Its type answers for it.
    if (this.typeInfo?.declarerOf(key) !== undefined) return undefined;
    return getOrAdd(this.kindsOfMissing, key, () => kindOfMissingMember(this.prototype, key));
  }

  /** A runner's `spyOn` replaces the getter that we gave a field. */
  override isFixed(key: PropertyKey): boolean {
    const field = this.accessors.has(key) ? Object.getOwnPropertyDescriptor(this.self, key) : undefined;
    return field && this.isConstructed ? field.get !== this.accessors.get(key) : super.isFixed(key);
  }

  /**
   * A getter may put a bound method on the instance, as `@autobind` does, and that field would hide the member from us.
   */
  override read(key: PropertyKey): unknown {
    const value = super.read(key);
    const field = this.accessors.has(key) ? undefined : Object.getOwnPropertyDescriptor(this.self, key);
    if (field?.configurable && this.isConstructed) this.intercept(key, field);
    return value;
  }

  override write(key: PropertyKey, value: unknown): boolean {
    // An assignment makes an own field, unless the class has an accessor for it.
    const inherited = findProperty(this.holder, key);
    if (!Object.hasOwn(this.self, key) && (!inherited || inherited.writable)) {
      const field = { value: inherited?.value as unknown, enumerable: true, writable: true, configurable: true };
      if (!this.intercept(key, field)) return false;
    }
    return super.write(key, value);
  }

  /** Nothing tells us of `delete this.key`, but a later use that reaches the prototype shows it. */
  forgetIfDeleted(key: PropertyKey): void {
    if (Object.hasOwn(this.self, key) || !this.accessors.delete(key)) return;
    this.remove(key);
    this.state.member(key).answerFrom('default');
  }

  /**
   * Function fields are intercepted at once, because the constructor may pass them on. Data fields follow when it returns.
   * `justAssigned` is the key of a field that we saw being assigned.
   */
  interceptFields(justAssigned?: PropertyKey): void {
    for (const key of Reflect.ownKeys(this.self)) {
      const field = Object.getOwnPropertyDescriptor(this.self, key);
      if (!field?.configurable || (field.get && field.get === this.accessors.get(key))) continue;
      const isFunction = typeof field.value === 'function' && !stateOf(field.value);
      if (
        isFunction &&
        this.mustKeepIdentity({ key, code: field.value as object, wasSeenAssigned: key === justAssigned })
      ) {
        this.state.member(key).answerFrom('base');
      }
      if (isFunction || this.isConstructed) this.intercept(key, field);
    }
  }

  /** Whether reads of this field must give its very function, as for a listener, and not a method of the substitute. */
  private mustKeepIdentity(field: FunctionField): boolean {
    const { key, code } = field;
    if (isClass(code, key)) return true;
    // As in `this.save = this.save.bind(this)`, where the field calls the method that it hides.
    const mayWrapMethod =
      this.state.members?.get(key)?.placeholder !== undefined && this.memberKindOf(key) === 'method';
    if (mayWrapMethod && !this.replaced.has(key)) this.replaced.set(key, this.held(key));
    const shared = mayWrapMethod || isShared(field, this.constructing());
    if (shared === 'maybe') this.possiblyShared.add(key);
    return shared === true;
  }

  private constructing(): Constructing {
    const owners = [this.self, this.holder];
    const fields = owners.flatMap((owner) => Reflect.ownKeys(owner).map((key) => ownValue(owner, key)));
    const called = [...(this.state.members?.values() ?? [])].filter(({ call }) => call.log.length > 0);
    return {
      prototype: this.prototype,
      values: [...this.constructorArguments, ...fields],
      functionFields: fields.filter((value) => typeof value === 'function'),
      methodsCalled: called.map(({ key }) => this.held(key)).filter((value) => typeof value === 'function'),
    };
  }

  private intercept(key: PropertyKey, field: PropertyDescriptor): boolean {
    const get = (): unknown => withUserStack(get, () => readMember(this.state.member(key)));
    const set = (value: unknown): void => {
      // What the constructor sets up is the instance's starting state, and no assignment to check.
      if (!this.isConstructed) {
        Object.defineProperty(this.self, key, { value, writable: true });
        this.interceptFields(key);
      } else if (!withUserStack(set, () => handleAssignment(this.state.member(key), value, set))) {
        throw new TypeError(`Cannot assign to read only property '${String(key)}' of object`);
      }
    };
    if (!Reflect.defineProperty(this.self, key, { configurable: true, enumerable: field.enumerable, get, set })) {
      return false;
    }
    this.accessors.set(key, get);
    return Reflect.defineProperty(this.holder, key, field);
  }
}
