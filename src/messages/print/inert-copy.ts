import { isObject } from '../../matching/brand.js';
import { ownValue } from '../../matching/classes.js';
import { UNREAD, type PathKey } from '../../matching/equality/difference.js';
import { defineField, fieldOf, keysOf } from '../../matching/fields.js';
import { isMatcher, kindOf, type Kind } from '../../matching/kind.js';
import { orElse } from '../../matching/or-else.js';
import { classNameOf } from './names.js';
import { clip } from './text.js';
import { print } from './value.js';

const MAX_VALUES = 2_000;
const MAX_CHARACTERS = 100_000;
const MAX_STRING = 5_000;

/** Runners diff to about this depth. */
const MAX_LEVELS = 15;

type Path = readonly PathKey[];

/** Where a value lies among the arguments. */
interface Place {
  readonly level: number;
  /** The paths from here to the differences inside the value. */
  readonly paths: readonly Path[];
  /** What the actual arguments have here, while the expected ones are being copied. */
  readonly counterpart: unknown;
}

/**
 * A runner walks, prints and serialises whatever it is given, so it gets a small copy with no getters or Proxies.
 * Gives nothing where a difference did not fit, since the diff would then show two equal sides.
 */
export function inertCopyOf(values: readonly unknown[], paths: readonly Path[], counterpart?: unknown): unknown {
  const copier = new Copier();
  const copy = orElse(undefined, () => copier.copy(values, { level: 0, paths, counterpart }));
  return copier.lostDifference ? undefined : copy;
}

class Copier {
  lostDifference = false;
  private valuesLeft = MAX_VALUES;
  private charactersLeft = MAX_CHARACTERS;

  copy(value: unknown, place: Place): unknown {
    this.valuesLeft--;
    if (typeof value === 'string') return this.text(value, place);
    if (!isObject(value)) return value === UNREAD ? print(value) : value;

    const kind = kindOf(value);
    // A matcher that matched is no difference, so it is shown as what it matched.
    if (kind === 'matcher' && place.paths.length === 0) {
      return this.copy(place.counterpart, { ...place, counterpart: undefined });
    }
    if (kind === 'date') return new Date(Date.prototype.getTime.call(value));
    if (place.level >= MAX_LEVELS || this.valuesLeft < 0) return this.cut(print(value, 40), place);
    if (kind === 'plain' || kind === 'array' || kind === 'instance') return this.fields(value, kind, place);
    if (kind === 'map' || kind === 'set') return this.collection(value as Set<unknown>, kind, place);

    const printed = print(value, 1_000);
    return printed.includes('…') && kind !== 'matcher' ? this.cut(printed, place) : printed;
  }

  private text(text: string, place: Place): string {
    const kept = clip(text, this.charactersLeft > 0 ? MAX_STRING : 40);
    this.charactersLeft -= kept.length;
    return kept === text ? text : this.cut(kept, place);
  }

  private fields(value: object, kind: Kind, place: Place): unknown {
    if (kind === 'array' && (value as unknown[]).length > MAX_VALUES) return this.cut(print(value, 40), place);
    const copy = emptyLike(value, kind);
    for (const key of keysOf(value, kind)) {
      const field = fieldOf(value, key, kind);
      if (!field) continue;
      const inner = placeOf(key, place);
      const name = typeof key === 'string' ? this.text(key, inner) : key;
      if (this.valuesLeft < 0 || field.get) this.cut(undefined, inner);
      if (this.valuesLeft >= 0) defineField(copy, name, this.copy(field.get ? UNREAD : field.value, inner));
    }
    return copy;
  }

  /** Nothing says which entries belong together, so a difference in the collection may lie in any of them. */
  private collection(collection: Set<unknown> | Map<unknown, unknown>, kind: Kind, place: Place): unknown {
    if (collection.size > this.valuesLeft) return this.cut(print(collection, 40), place);
    const inner = { level: place.level + 1, paths: place.paths.map(() => []), counterpart: undefined };
    const copy = (item: unknown): unknown => (isMatcher(item) ? print(item) : this.copy(item, inner));
    if (kind === 'set') return new Set(Array.from(collection as Set<unknown>, copy));
    return new Map(Array.from(collection as Map<unknown, unknown>, ([key, item]) => [copy(key), copy(item)]));
  }

  /** Notes that something here was left out, and gives what is shown instead. */
  private cut<Rest>(rest: Rest, { paths }: Place): Rest {
    this.lostDifference ||= paths.length > 0;
    return rest;
  }
}

function placeOf(key: PropertyKey, { level, paths, counterpart }: Place): Place {
  const leadsHere = ([first]: Path): boolean =>
    first === undefined || (!isObject(first) && String(first) === String(key));
  const canBeRead = isObject(counterpart) && kindOf(counterpart) !== 'substitute';
  return {
    level: level + 1,
    paths: paths.filter(leadsHere).map((path) => path.slice(1)),
    counterpart: canBeRead ? ownValue(counterpart, key) : undefined,
  };
}

function emptyLike(value: object, kind: Kind): object {
  if (kind === 'array') return new Array<unknown>((value as unknown[]).length).fill(undefined);
  if (kind === 'plain') return {};
  const lookAlike = class {};
  Object.defineProperty(lookAlike, 'name', { value: classNameOf(value) });
  return new lookAlike();
}
