import { escape, grouped, quote } from './text.js';

const WHOLE = 80;
const BEFORE = 20;
const STRIDE = 4_096;

/** A Latin letter, then a Greek or Cyrillic one. */
const LATIN_AND_LOOK_ALIKE = /^[A-Za-z][\u0370-\u052f]$/;

/** Two different strings, each shown around the place where they part. */
export function contrastStrings(expected: string, actual: string): string {
  const [wanted, found] = excerptsOf(expected, actual);
  const note = noteOn(expected, actual);
  return `expected ${wanted}, was ${found}${note && ` (${note})`}`;
}

export function excerptsOf(expected: string, actual: string): [string, string] {
  const position = partingOf(expected, actual);
  const start = isLong(expected, actual) ? Math.max(0, position - BEFORE) : 0;
  const partOf = (text: string): string => text.slice(start, start + WHOLE);
  const lookAlike =
    differOnlyInForm(partOf(expected), partOf(actual)) ||
    LATIN_AND_LOOK_ALIKE.test([expected.charAt(position), actual.charAt(position)].sort().join(''));
  const show = (text: string): string => {
    const quoted = lookAlike ? escape(quote(partOf(text)), /[^ -~]/gu) : quote(partOf(text));
    return `${start > 0 ? '…' : ''}${quoted}${start + WHOLE < text.length ? '…' : ''}`;
  };
  return [show(expected), show(actual)];
}

function noteOn(expected: string, actual: string): string {
  if (isLong(expected, actual)) {
    const place = `they part at index ${grouped(partingOf(expected, actual))}`;
    if (expected.length === actual.length) return place;
    return `${place}, and their lengths are ${grouped(expected.length)} and ${grouped(actual.length)}`;
  }
  if (expected.replace(/\s/g, '') === actual.replace(/\s/g, '')) return 'they differ in white space';
  return differOnlyInForm(expected, actual) ? 'they differ in Unicode form' : '';
}

function partingOf(expected: string, actual: string): number {
  let position = 0;
  const agreeFor = (length: number): boolean =>
    position < expected.length &&
    expected.slice(position, position + length) === actual.slice(position, position + length);
  while (agreeFor(STRIDE)) position += STRIDE;
  while (agreeFor(1)) position++;
  return position;
}

function isLong(expected: string, actual: string): boolean {
  return Math.max(expected.length, actual.length) > WHOLE;
}

function differOnlyInForm(one: string, other: string): boolean {
  return one.normalize('NFKC') === other.normalize('NFKC');
}
