import { slot } from '../../shared-state.js';
import { comparedAs, isObject } from '../brand.js';
import { fieldsOf, findProperty } from '../fields.js';
import { getOrAdd } from '../get-or-add.js';
import { kindOf, type Kind } from '../kind.js';
import { contentOf, elementsOf } from './built-ins.js';

/** How many values one fingerprint looks at. An object's fields share it evenly, so the order of keys plays no part. */
const BUDGET = 1_000;

/** How much of each end of a long string or array is looked at. */
const EDGE = 256;

/** A fingerprint is a hash: equal values get the same one, so they can be found without a scan. It runs no getter. */
export class Fingerprinter {
  /** False once it met something that can equal a value with another fingerprint: a matcher, a getter. */
  reliable = true;

  /** `onObject` sees the fingerprint of each object, and may give another to use in its place. */
  constructor(private readonly onObject?: (value: object, fingerprint: number) => number | void) {}

  /** For a list of arguments, in which an `undefined` at the end counts as omitted. */
  ofList(values: readonly unknown[]): number {
    let fingerprint = 0;
    for (let index = values.length - 1; index >= 0; index--) {
      const value = values[index];
      if (value !== undefined || fingerprint !== 0) fingerprint = mix(fingerprint + 1, this.of(value, BUDGET));
    }
    return fingerprint >> 2; // A small integer, which a Map holds without boxing.
  }

  /** The small constants from here on mean nothing. Each stands for a kind of value that cannot be hashed further. */
  private of(value: unknown, budget: number): number {
    if (!isObject(value)) return ofPrimitive(value);
    if (budget < 1) return 1;
    try {
      const fingerprint = this.ofObject(value, kindOf(value), budget - 1);
      return this.onObject?.(value, fingerprint) ?? fingerprint;
    } catch {
      this.reliable = false;
      return 2;
    }
  }

  private ofObject(value: object, kind: Kind, budget: number): number {
    switch (kind) {
      case 'matcher':
        this.reliable = false;
        return 3;
      case 'substitute':
        if (comparedAs(value) !== value) this.reliable = false;
        return identityOf(value);
      case 'opaque':
        return findProperty(value, 'equals') ? 4 : identityOf(value);
      case 'date':
      case 'boxed':
      case 'regexp':
      case 'url':
      case 'entries':
        return this.of(contentOf(value, kind), budget);
      case 'bytes':
        return ofElements(elementsOf(value));
      case 'map':
      case 'set':
        return this.ofCollection(value as Set<unknown>, budget);
      case 'array':
        return (value as unknown[]).length > budget ? (value as unknown[]).length : this.ofFields(value, kind, budget);
      default:
        return this.ofFields(value, kind, budget);
    }
  }

  private ofCollection(collection: Set<unknown> | Map<unknown, unknown>, budget: number): number {
    let sum = collection.size;
    if (collection.size > budget) return sum;
    for (const item of collection) sum = (sum + mix(5, this.of(item, budget / collection.size))) | 0;
    return sum;
  }

  private ofFields(value: object, kind: Kind, budget: number): number {
    const fields = fieldsOf(value, kind);
    let sum = 6;
    for (const [key, field] of fields) {
      if (field.get) this.reliable = false;
      sum = (sum + mix(ofPrimitive(key), this.of(field.value, budget / fields.size))) | 0;
    }
    return sum;
  }
}

function ofPrimitive(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return value | 0;
  const text = typeof value === 'string' ? value : String(value);
  let fingerprint = text.length;
  for (let index = 0; index < text.length; index = nextNearEdge(index, text.length)) {
    fingerprint = mix(fingerprint, text.charCodeAt(index));
  }
  return fingerprint;
}

function ofElements(elements: ArrayLike<number | bigint>): number {
  let fingerprint = elements.length;
  for (let index = 0; index < elements.length; index = nextNearEdge(index, elements.length)) {
    fingerprint = mix(fingerprint, ofPrimitive(elements[index]));
  }
  return fingerprint;
}

/** The next index, skipping the middle of a long string or array. */
function nextNearEdge(index: number, length: number): number {
  return index === EDGE ? Math.max(index + 1, length - EDGE) : index + 1;
}

const identities = slot('identities', () => ({ count: 0, byObject: new WeakMap<object, number>() }));

/** A number of its own for an object that equals only itself. */
function identityOf(value: object): number {
  return getOrAdd(identities.byObject, value, () => ++identities.count);
}

function mix(fingerprint: number, part: number): number {
  const mixed = Math.imul(Math.imul(fingerprint, 0x01000193) ^ part, 0x9e3779b1);
  return mixed ^ (mixed >>> 15);
}
