import { isObject } from '../brand.js';
import { findProperty } from '../fields.js';
import { kindOf } from '../kind.js';
import { orElse } from '../or-else.js';
import { contentsOf, emptyCopyOf, fill, type Contents } from './contents.js';
import type { Snapshot } from './snapshot.js';

const NONE: ReadonlySet<unknown> = new Set([]);

/** How the objects in one copied value have changed since the snapshot. */
export class Changes {
  /** The fields that have another value now, or were added or deleted. */
  private readonly changedFields = new Set<PropertyKey>();
  /** The copies whose own originals have changed. */
  private readonly changed: object[] = [];
  /** The changed copies, and those that hold one of them at any depth. */
  private readonly outdated: Set<object>;

  /** The originals in `exempt` count as unchanged. */
  constructor(
    private readonly root: unknown,
    private readonly snapshot: Snapshot,
    exempt = NONE,
  ) {
    const isCopy = (value: unknown): value is object => {
      const original = snapshot.originalOf(value);
      return isObject(value) && original !== value && !exempt.has(original);
    };
    const holdersOf = new Map<object, object[]>(isCopy(root) ? [[root, []]] : []);
    for (const copy of holdersOf.keys()) {
      const then = read(copy) as Contents;
      const now = read(snapshot.originalOf(copy) as object);
      if (!now || this.differ(then, now)) this.changed.push(copy);
      for (const part of partsOf(then).filter(isCopy)) {
        if (!holdersOf.get(part)?.push(copy)) holdersOf.set(part, [copy]);
      }
    }
    this.outdated = new Set(this.changed);
    for (const copy of this.outdated) for (const holder of holdersOf.get(copy) ?? []) this.outdated.add(holder);
  }

  get any(): boolean {
    return this.outdated.size > 0;
  }

  /** Whether reading this key could show a change: it is a changed field, or a method or getter of a changed object. */
  showsIn(key: string): boolean {
    const isInherited = (copy: object): boolean => findProperty(Reflect.getPrototypeOf(copy) ?? {}, key) !== undefined;
    return this.changedFields.has(key) || (!(key in Object.prototype) && this.changed.some(isInherited));
  }

  /** The value as it was: each part that is unchanged is the original, and each other part is a fresh copy. */
  asItWas(): unknown {
    return this.rebuild(read);
  }

  /** Like `asItWas`, with the same parts copied, but from what the originals hold now. One that cannot be read stays. */
  copyOfPresent(): unknown {
    return this.rebuild((copy) => read(this.snapshot.originalOf(copy) as object));
  }

  private rebuild(contentsFor: (copy: object) => Contents | undefined): unknown {
    const { snapshot } = this;
    const fresh = new Map<unknown, { contents: Contents; copy: object }>();
    for (const outdated of this.outdated) {
      const original = snapshot.originalOf(outdated) as object;
      const contents = contentsFor(outdated);
      if (!contents) continue;
      const copy = emptyCopyOf(contents);
      fresh.set(original, { contents, copy });
      snapshot.noteCopy(copy, original);
    }
    const replace = (part: unknown): unknown => fresh.get(snapshot.originalOf(part))?.copy ?? snapshot.originalOf(part);
    for (const { contents, copy } of fresh.values()) fill(copy, contents, replace);
    return replace(this.root);
  }

  private differ(then: Contents, now: Contents): boolean {
    const isSame = (copied: unknown, present: unknown): boolean => Object.is(this.snapshot.originalOf(copied), present);
    // Unlike equality, a predicate can tell a key that holds `undefined` from one that is absent.
    const present = new Map(now.fields.map(({ key, value }) => [key, value]));
    const changed = then.fields.filter(({ key, value }) => {
      const isKept = present.has(key) && isSame(value, present.get(key));
      present.delete(key);
      return !isKept;
    });
    for (const key of [...changed.map((field) => field.key), ...present.keys()]) this.changedFields.add(key);
    return (
      changed.length + present.size > 0 ||
      !Object.is(then.scalar, now.scalar) ||
      !agree(then.items, now.items, isSame) ||
      !agree(then.bytes, now.bytes, Object.is)
    );
  }
}

/** Whether the original of this copy, or anything in it that was copied too, is no longer as it was. */
export function hasChanged(copy: unknown, snapshot: Snapshot): boolean {
  return new Changes(copy, snapshot).any;
}

/** Gives nothing for a Proxy that has since been revoked, or a buffer that has been transferred. */
function read(value: object): Contents | undefined {
  return orElse(undefined, () => contentsOf(value, kindOf(value)));
}

function partsOf({ items = [], fields }: Contents): unknown[] {
  return [...items, ...fields.map(({ value }) => value)];
}

function agree(
  then: ArrayLike<unknown> = [],
  now: ArrayLike<unknown> = [],
  isSame: (copied: unknown, present: unknown) => boolean,
): boolean {
  return then.length === now.length && Array.prototype.every.call(then, (item, at) => isSame(item, now[at]));
}
