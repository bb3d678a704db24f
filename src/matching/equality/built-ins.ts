import type { Comparison } from './comparison.js';

type ContentKind = 'date' | 'boxed' | 'regexp' | 'url' | 'entries';

/** What a built-in holds in place of fields, such as a Date's time, as a primitive or as plain data. */
export function contentOf(value: object, kind: ContentKind): unknown {
  switch (kind) {
    case 'date':
      return Date.prototype.getTime.call(value);
    case 'boxed':
      return value.valueOf();
    case 'regexp':
      return { source: (value as RegExp).source, flags: (value as RegExp).flags };
    case 'url':
      return { href: (value as URL).href };
    case 'entries':
      return { entries: [...(value as Iterable<unknown>)] };
  }
}

/** The elements of a typed array of any class, or the bytes of a buffer or a DataView. */
export function elementsOf(value: object): Uint8Array {
  if (!ArrayBuffer.isView(value)) return new Uint8Array(value as ArrayBuffer);
  return 'length' in value ? (value as Uint8Array) : new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}

export function compareBytes(expected: object, actual: object, comparison: Comparison): boolean {
  const wanted = elementsOf(expected);
  const found = elementsOf(actual);
  let equal = wanted.length === found.length || comparison.differAt('length', wanted.length, found.length);
  if (!equal && !comparison.wantsMore) return false;

  const shared = Math.min(wanted.length, found.length);
  for (let index = countIdentical(wanted, found); index < shared; index++) {
    if (wanted[index] === found[index] || Object.is(wanted[index], found[index])) continue;
    equal = comparison.differAt(index, wanted[index], found[index]);
    if (!comparison.wantsMore) break;
  }
  return equal;
}

/** How many elements at the start are surely equal, found four bytes at a time. */
function countIdentical(one: Uint8Array, other: Uint8Array): number {
  const first = new DataView(one.buffer, one.byteOffset, one.byteLength);
  const second = new DataView(other.buffer, other.byteOffset, other.byteLength);
  const last = Math.min(one.byteLength, other.byteLength) - 4;
  let offset = 0;
  while (offset <= last && first.getInt32(offset) === second.getInt32(offset)) offset += 4;
  return Math.floor(offset / one.BYTES_PER_ELEMENT);
}
