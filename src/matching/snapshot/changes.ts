import { isObject } from '../brand.js';
import { defineField } from '../fields.js';
import { kindOf } from '../kind.js';
import type { Snapshot } from './snapshot.js';

/** Whether the original of this copy, or anything in it that was copied too, is no longer as it was. */
export function hasChanged(copy: unknown, snapshot: Snapshot): boolean {
  return changedCopiesIn(copy, snapshot).size > 0;
}

/** The value as it was: each part that is unchanged is the original, and each other part a fresh copy. */
export function restore(copy: unknown, snapshot: Snapshot): unknown {
  const fresh = new Map<unknown, object>();
  for (const changed of changedCopiesIn(copy, snapshot)) fresh.set(changed, emptyLike(changed));
  const restored = (part: unknown): unknown => fresh.get(part) ?? snapshot.originalOf(part);
  for (const [changed, empty] of fresh) fill(empty, changed as object, restored);
  return restored(copy);
}

function changedCopiesIn(root: unknown, snapshot: Snapshot): Set<object> {
  const isCopy = (value: unknown): value is object => isObject(value) && snapshot.originalOf(value) !== value;
  const changed = new Set<object>();
  const holdersOf = new Map<object, object[]>(isCopy(root) ? [[root, []]] : []);
  for (const copy of holdersOf.keys()) {
    const parts = partsOf(copy);
    if (!stillHolds(snapshot.originalOf(copy) as object, parts, snapshot)) changed.add(copy);
    for (const part of parts.filter(isCopy)) {
      if (!holdersOf.get(part)?.push(copy)) holdersOf.set(part, [copy]);
    }
  }
  for (const copy of changed) for (const holder of holdersOf.get(copy) ?? []) changed.add(holder);
  return changed;
}

function stillHolds(original: object, copiedParts: readonly unknown[], snapshot: Snapshot): boolean {
  try {
    const parts = partsOf(original);
    return (
      parts.length === copiedParts.length &&
      parts.every((part, index) => Object.is(part, snapshot.originalOf(copiedParts[index])))
    );
  } catch {
    return false; // A Proxy that has since been revoked.
  }
}

function partsOf(container: object): unknown[] {
  const kind = kindOf(container);
  // Unlike equality, a predicate can tell a key that holds `undefined` from one that is absent.
  const fields = Reflect.ownKeys(container).flatMap((key): unknown[] => {
    const field = Object.getOwnPropertyDescriptor(container, key);
    return field?.enumerable ? [key, field.value] : [];
  });
  if (kind === 'array') return [(container as unknown[]).length, ...fields];
  if (kind === 'date') return [(container as Date).getTime(), ...fields];
  if (kind === 'set') return [...(container as Set<unknown>), ...fields];
  if (kind === 'map') return [...[...(container as Map<unknown, unknown>)].flat(), ...fields];
  return fields;
}

function emptyLike(copy: object): object {
  if (Array.isArray(copy)) return new Array<unknown>(copy.length);
  if (copy instanceof Map) return new Map();
  if (copy instanceof Set) return new Set();
  if (kindOf(copy) === 'date') return new Date((copy as Date).getTime());
  return Object.create(Reflect.getPrototypeOf(copy)) as object;
}

function fill(empty: object, copy: object, restored: (part: unknown) => unknown): void {
  if (copy instanceof Map) for (const [key, item] of copy) (empty as typeof copy).set(restored(key), restored(item));
  if (copy instanceof Set) for (const item of copy) (empty as typeof copy).add(restored(item));
  for (const key of Reflect.ownKeys(copy)) {
    const field = Object.getOwnPropertyDescriptor(copy, key) as PropertyDescriptor;
    if (field.get) Object.defineProperty(empty, key, field);
    else if (field.enumerable) defineField(empty, key, restored(field.value));
  }
}
