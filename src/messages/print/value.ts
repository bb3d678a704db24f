import type { SubstituteInfo } from '../../core/operation.js';
import { inside, isObject } from '../../matching/brand.js';
import { classOf, type ClassInfo } from '../../matching/classes.js';
import { contentOf, elementsOf } from '../../matching/equality/built-ins.js';
import { UNREAD } from '../../matching/equality/difference.js';
import { findProperty } from '../../matching/fields.js';
import { kindOf, type Kind } from '../../matching/kind.js';
import { matcherBehind } from '../../matching/matchers/matcher.js';
import { orElse } from '../../matching/or-else.js';
import { printMatcher } from './matcher.js';
import { classNameOf, nameOf } from './names.js';
import { printOrigin } from './origin.js';
import { MAX_STRING, printKey, printPrimitive } from './primitive.js';
import { grouped, oneLine } from './text.js';

const MAX_LEVELS = 5;

/** A value on one line, in about `length` characters. */
export function print(value: unknown, length?: number): string {
  return new Printer(length).value(value);
}

/**
 * Prints values on one line, in about `charactersLeft` characters for all of them. It runs no getter and never throws.
 */
export class Printer {
  private readonly ancestors: object[] = [];

  constructor(private charactersLeft = 240) {}

  value(value: unknown): string {
    if (!isObject(value)) return this.spend(printPrimitive(value));
    if (this.ancestors.includes(value)) return this.spend('[circular]');
    this.ancestors.push(value);
    const text = orElse('[unreadable]', () => this.object(value, kindOf(value)));
    this.ancestors.pop();
    return text;
  }

  /** As many of `count` items as fit; the rest are counted. */
  list<Item>(items: Iterable<Item>, count: number, printItem: (item: Item) => string): string {
    if (count > 0 && this.ancestors.length > MAX_LEVELS) return '…';
    const printed: string[] = [];
    for (const item of items) {
      if (this.charactersLeft <= 0) break;
      this.charactersLeft -= 2;
      printed.push(printItem(item));
    }
    if (printed.length < count) printed.push(printed.length ? `… ${grouped(count - printed.length)} more` : '…');
    return printed.join(', ');
  }

  values(values: readonly unknown[]): string {
    return this.list(values, values.length, (value) => this.value(value));
  }

  /** Counts this text against the characters that are left, and gives it back. */
  spend(text: string): string {
    this.charactersLeft -= text.length;
    return text;
  }

  private object(value: object, kind: Kind): string {
    if (kind === 'matcher') return printMatcher(matcherBehind(value), this);
    if (kind === 'substitute') return `<${printOrigin(inside(value, 'substitute') as SubstituteInfo, this)}>`;
    if (typeof value === 'function') return this.spend(`[${['function', nameOf(value)].join(' ').trim()}]`);

    const markup = markupOf(value);
    if (markup) return this.spend(oneLine(markup, MAX_STRING));

    const { builtIn } = classOf(value);
    const name = this.spend(builtIn && (kind === 'plain' || kind === 'array') ? '' : classNameOf(value));
    const parts = [name && `${name}${this.content(value, kind)}`, this.insides(value, kind)];
    return parts.filter(Boolean).join(' ');
  }

  /** What stands in parentheses after the class's name, as in `Date(…)`. */
  private content(value: object, kind: Kind): string {
    switch (kind) {
      case 'date': {
        const date = new Date(contentOf(value, kind) as number);
        return this.spend(`(${Number.isNaN(date.getTime()) ? 'invalid' : date.toISOString()})`);
      }
      case 'boxed':
        return `(${this.value(contentOf(value, kind))})`;
      case 'error':
        return `(${this.value(messageOf(value))})`;
      case 'regexp':
        return this.spend(`(${oneLine(RegExp.prototype.toString.call(value), MAX_STRING)})`);
      case 'url':
        return `(${this.value((value as URL).href)})`;
      default:
        return '';
    }
  }

  /** The items or the fields, with their brackets. */
  private insides(value: object, kind: Kind): string {
    if (kind === 'array') return `[${this.elements(value as unknown[])}]`;
    if (kind === 'bytes') return `[${this.elements(elementsOf(value))}]`;
    if (kind === 'set') {
      const members = Set.prototype.values.call(value);
      return braced(this.list(members, Reflect.get(Set.prototype, 'size', value), (item) => this.value(item)));
    }
    if (kind === 'map') {
      return this.entries(Map.prototype.entries.call(value), Reflect.get(Map.prototype, 'size', value));
    }
    if (kind === 'entries') {
      const entries = [...(value as Iterable<[unknown, unknown]>)];
      return this.entries(entries, entries.length);
    }
    if (kind === 'boxed' || kind === 'url') return '';
    const fields = this.fields(value, kind);
    if (kind === 'opaque') return braced(fields || '…');
    return fields || kind === 'plain' || kind === 'instance' ? braced(fields) : '';
  }

  private elements(elements: ArrayLike<unknown>): string {
    return this.list(indexesBelow(elements.length), elements.length, (index) => this.field(elements, index));
  }

  private entries(entries: Iterable<[unknown, unknown]>, count: number): string {
    return braced(this.list(entries, count, ([key, item]) => `${this.value(key)} => ${this.value(item)}`));
  }

  private fields(value: object, kind: Kind): string {
    // An object that hides its state may keep its internals under symbols.
    const keys = (kind === 'opaque' ? Object.keys(value) : Reflect.ownKeys(value)).filter((key) =>
      Object.prototype.propertyIsEnumerable.call(value, key),
    );
    return this.list(keys, keys.length, (key) => `${this.spend(printKey(key))}: ${this.field(value, key)}`);
  }

  private field(owner: object, key: PropertyKey): string {
    const field = Object.getOwnPropertyDescriptor(owner, key);
    return field ? this.value(field.get ? UNREAD : field.value) : this.spend('<empty>');
  }
}

/** An error's message. A getter is run only if it is the platform's own, as on a DOMException. */
export function messageOf(error: object): unknown {
  const field = findProperty(error, 'message');
  if (!field?.get) return field?.value;
  return classOf(error).builtIn && !Object.hasOwn(error, 'message') ? field.get.call(error) : UNREAD;
}

/** A DOM element's own fields are a framework's notes, which say nothing of it. The platform's getter is safe to run. */
function markupOf(value: object): string | undefined {
  let type: ClassInfo | undefined = classOf(value);
  while (type && type.name !== 'Element') type = type.parent;
  const markup: unknown = type && findProperty(value, 'nodeType')?.get ? Reflect.get(value, 'outerHTML') : undefined;
  return typeof markup === 'string' ? markup : undefined;
}

function braced(text: string): string {
  return text ? `{ ${text} }` : '{}';
}

function* indexesBelow(length: number): Generator<number> {
  for (let index = 0; index < length; index++) yield index;
}
