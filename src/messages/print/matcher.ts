import { ownValue } from '../../matching/classes.js';
import { findProperty } from '../../matching/fields.js';
import { kindOf } from '../../matching/kind.js';
import { nameOfForeign } from '../../matching/matchers/foreign.js';
import type { Matcher } from '../../matching/matchers/matcher.js';
import { orElse } from '../../matching/or-else.js';
import { withPlainImports } from '../../tools/vitest.js';
import { nameOf } from './names.js';
import { oneLine } from './text.js';
import type { Printer } from './value.js';

/** The descriptions that may be given to `Arg.matches`. */
export interface CustomDescriptions {
  describe?: string | (() => string);
  describeNonMatch?(value: unknown): string;
}

/** A matcher as the test wrote it. */
export function printMatcher(matcher: Matcher, printer: Printer): string {
  const [first, second] = matcher.operands;
  const written = (operands: string): string => `${printer.spend(`Arg.${matcher.name}`)}(${operands})`;

  if (matcher.name === 'foreign') return printForeign(first as object, printer);
  if (matcher.name === 'matches') {
    const description = descriptionOf(first as CustomDescriptions);
    return description
      ? printer.spend(`<${description}>`)
      : written(printer.spend(`{ ${printMethod(first as object)} }`));
  }
  if (matcher.name === 'capture' || matcher.name === 'do') return written(matcher.name === 'do' ? '…' : '');
  if (typeof first !== 'function' || kindOf(first) === 'substitute') return written(printer.values(matcher.operands));

  if (matcher.name === 'like' && second) return written(`${printer.spend(nameOf(first))}, ${printer.value(second)}`);
  if (matcher.name === 'any') return written(printer.spend(nameOf(first)));
  if (matcher.name === 'is' || matcher.name === 'satisfies') return written(printer.spend(sourceOf(first)));
  if (matcher.name === 'behavesLike') return written(`${printer.spend(sourceOf(first))}, ${printer.value(second)}`);
  return written(printer.values(matcher.operands));
}

export function sourceOf(code: object): string {
  return oneLine(withPlainImports(Function.prototype.toString.call(code)));
}

function printMethod(custom: object): string {
  const source = orElse('…', () => sourceOf(findProperty(custom, 'matches')?.value as object));
  return source.startsWith('matches') ? source : `matches: ${source}`;
}

function descriptionOf(custom: CustomDescriptions): string {
  return orElse('', () => oneLine((typeof custom.describe === 'function' ? custom.describe() : custom.describe) ?? ''));
}

function printForeign(matcher: object, printer: Printer): string {
  const ownName = orElse('', () => oneLine(nameOfForeign(matcher), 60));
  const name = ownName && !ownName.startsWith('[object ') ? ownName : '<an asymmetric matcher>';
  const sample = ownValue(matcher, 'sample');
  if (sample === undefined) return printer.spend(name);
  return `${printer.spend(name)}(${typeof sample === 'function' ? nameOf(sample) : printer.value(sample)})`;
}
