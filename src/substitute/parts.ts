import { findProperty } from '../matching/fields.js';
import { entering } from '../messages/user-line.js';
import { assign } from './assigning.js';
import { isClass, isUsedWhileConstructing, roleInSource } from './class-source.js';
import type { SubstituteOptions } from './options.js';
import type { Role } from './outline.js';
import { read } from './reading.js';
import { Real } from './real.js';
import { State, stateOf } from './state.js';

/** A real instance whose own fields have become accessors. Their values are kept in `holder`, over its class. */
export class Parts extends Real {
  readonly state: State;
  isConstructed = false;
  private readonly accessors = new Map<PropertyKey, unknown>();
  private readonly rolesInSource = new Map<PropertyKey, Role | undefined>();

  constructor(
    instance: object,
    override readonly prototype: object,
    name: string,
    options: SubstituteOptions,
  ) {
    super(Object.create(prototype) as object, instance, prototype, name);
    this.state = new State(options, undefined, undefined, this, instance);
  }

  override roleOf(key: PropertyKey): Role | undefined {
    const role = super.roleOf(key);
    if (role !== 'absent') return role;
    if (!this.rolesInSource.has(key)) this.rolesInSource.set(key, roleInSource(this.prototype, key));
    return this.rolesInSource.get(key);
  }

  override write(key: PropertyKey, value: unknown): boolean {
    // An assignment makes an own field, unless the class has an accessor for it.
    const inherited = findProperty(this.holder, key);
    if (!Object.hasOwn(this.self, key) && (!inherited || inherited.writable)) {
      const field = { value: inherited?.value as unknown, enumerable: true, writable: true, configurable: true };
      if (!this.takeOver(key, field)) return false;
    }
    return super.write(key, value);
  }

  /** Nothing tells us of `delete this.key`, but a later use that reaches the prototype shows it. */
  forgetIfDeleted(key: PropertyKey): void {
    if (Object.hasOwn(this.self, key) || !this.accessors.delete(key)) return;
    this.remove(key);
    this.state.slot(key).answerFrom('default');
  }

  /** Data waits for the constructor's end. A function cannot, since a method that it calls may hand that on. */
  takeOverFields(): void {
    for (const key of Reflect.ownKeys(this.self)) {
      const field = Object.getOwnPropertyDescriptor(this.self, key);
      if (!field?.configurable || (field.get && field.get === this.accessors.get(key))) continue;
      const isFunction = typeof field.value === 'function' && !stateOf(field.value);
      if (isFunction && this.mustKeepIdentity(key, field.value as object)) this.state.slot(key).answerFrom('written');
      if (isFunction || this.isConstructed) this.takeOver(key, field);
    }
  }

  /** Such a function is read back as it is, and not as a method of the substitute. */
  private mustKeepIdentity(key: PropertyKey, code: object): boolean {
    if (isClass(code)) return true;
    // As in `this.save = this.save.bind(this)`, where the field calls the method that it hides.
    const mayWrapMethod = this.state.slots?.get(key)?.placeholder !== undefined && this.roleOf(key) === 'method';
    if (mayWrapMethod && !this.replaced.has(key)) this.replaced.set(key, this.held(key));
    return mayWrapMethod || isUsedWhileConstructing(this.prototype, [this.self, this.holder], key);
  }

  private takeOver(key: PropertyKey, field: PropertyDescriptor): boolean {
    const get = (): unknown => entering(get, () => read(this.state.slot(key)));
    const set = (value: unknown): void => {
      // What the constructor sets up is the instance's starting state, and no assignment to check.
      if (!this.isConstructed) Object.defineProperty(this.self, key, { value, writable: true });
      else if (!entering(set, () => assign(this.state.slot(key), value, set))) {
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
