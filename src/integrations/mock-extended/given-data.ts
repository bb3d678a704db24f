import { isObject } from '../../matching/brand.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { stateOf } from '../../substitute/model/state.js';
import { MOCK_MARK, mockStateOf, type MockState } from './contents.js';
import type { Mocks } from './mocks.js';

/** Makes a mock of the very object that the test gave, and of every object inside it, in place. */
export function mockOf(data: unknown, mocks: Mocks, apiName: string): object {
  if (!isObject(data)) throw wrongArgument(apiName, 'an object of properties', data, `${apiName}<User>({ id: 7 })`);
  const state = mockStateOf(data);
  const contents = state?.base.object ?? data;
  Reflect.set(contents, MOCK_MARK, true);
  const mock = state ? mocks.newProxyFor(state) : mocks.newObject(contents, 'mock').substitute;
  mockInside(mock, mocks, [contents]);
  return mock;
}

function mockInside(mock: object, mocks: Mocks, ancestors: readonly object[]): void {
  const owner = stateOf(mock) as MockState;
  const contents = owner.base.object as Record<string, unknown>;
  for (const key of Object.keys(contents)) {
    const value = contents[key];
    if (typeof value !== 'object' || value === null || !Object.isExtensible(value) || !isWritable(contents, key))
      continue;
    const known = mockStateOf(value);
    const inner = known?.base.object ?? value;
    // Any other substitute answers every name already.
    if (ancestors.includes(inner) || (!known && stateOf(value))) continue;

    const proxy = known ? mocks.newProxyFor(known) : newPartOf(owner, key, inner, mocks).substitute;
    contents[key] = proxy;
    mockInside(proxy, mocks, [...ancestors, inner]);
  }
}

/** Mocks the `address` in `mock({ address })`. The test takes it for plain data, so our checks compare it as that. */
function newPartOf(owner: MockState, key: string, data: object, mocks: Mocks): MockState {
  const part = mocks.newObject(data, `${owner.name}.${key}`);
  part.comparedAs = () => withoutFunctionsOf(part);
  (owner.member(key).standIns ??= []).push(part);
  return part;
}

/** The data, without the functions that were made for the names which it lacks. */
function withoutFunctionsOf({ base: { object }, members }: MockState): object {
  const properties: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(object);
  const made = [...(members?.values() ?? [])].filter(
    ({ key, placeholder }) => placeholder && properties[key]?.value === placeholder.substitute,
  );
  if (made.length === 0) return object;
  for (const { key } of made) delete properties[key];
  const blank = Array.isArray(object) ? [] : object instanceof Date ? new Date(object) : {};
  return Object.setPrototypeOf(Object.defineProperties(blank, properties), Reflect.getPrototypeOf(object)) as object;
}

function isWritable(object: object, key: string): boolean {
  const property = Object.getOwnPropertyDescriptor(object, key);
  return property?.writable === true || property?.set !== undefined;
}
