import { fieldsOf } from './fields.js';
import { kindOf } from './kind.js';
import type { Snapshot } from './snapshot.js';

/** Whether the original of this copy, or anything in it that was copied too, is no longer as it was. */
export function hasChanged(copy: unknown, snapshot: Snapshot): boolean {
  const copies = new Set([copy]);
  for (const current of copies) {
    const original = snapshot.originalOf(current);
    if (Object.is(original, current)) continue;
    try {
      const before = partsOf(current as object);
      const now = partsOf(original as object);
      if (before.length !== now.length) return true;
      if (before.some((part, index) => !Object.is(snapshot.originalOf(part), now[index]))) return true;
      for (const part of before) copies.add(part);
    } catch {
      return true; // A Proxy that has since been revoked.
    }
  }
  return false;
}

function partsOf(container: object): unknown[] {
  const kind = kindOf(container);
  const fields = [...fieldsOf(container, kind)].flatMap(([key, field]) => [key, field.value]);
  if (kind === 'array') return [(container as unknown[]).length, ...fields];
  if (kind === 'date') return [(container as Date).getTime(), ...fields];
  if (kind === 'set') return [...(container as Set<unknown>), ...fields];
  if (kind === 'map') return [...[...(container as Map<unknown, unknown>)].flat(), ...fields];
  return fields;
}
