import { escape, grouped, quote } from './text.js';

/** A longer string is shown as an excerpt of this length, which starts a little before the first difference. */
const EXCERPT_LENGTH = 80;
const LEAD_IN = 20;

/** Long strings are compared in chunks, which is quicker than by character. */
const CHUNK_LENGTH = 4_096;

/** A Latin letter, then a Greek or Cyrillic one, which may look the same. */
const LATIN_AND_LOOK_ALIKE = /^[A-Za-z][\u0370-\u052f]$/;

/** Two different strings, each shown around their first difference. */
export function contrastStrings(expected: string, actual: string): string {
  const [wanted, found] = excerptsOf(expected, actual);
  const note = noteOn(expected, actual);
  return `expected ${wanted}, was ${found}${note && ` (${note})`}`;
}

export function excerptsOf(expected: string, actual: string): [string, string] {
  const position = firstDifferenceOf(expected, actual);
  const start = isLong(expected, actual) ? Math.max(0, position - LEAD_IN) : 0;
  const partOf = (text: string): string => text.slice(start, start + EXCERPT_LENGTH);
  const lookAlike =
    differOnlyInForm(partOf(expected), partOf(actual)) ||
    LATIN_AND_LOOK_ALIKE.test([expected.charAt(position), actual.charAt(position)].sort().join(''));
  const show = (text: string): string => {
    const quoted = lookAlike ? escape(quote(partOf(text)), /[^ -~]/gu) : quote(partOf(text));
    return `${start > 0 ? '…' : ''}${quoted}${start + EXCERPT_LENGTH < text.length ? '…' : ''}`;
  };
  return [show(expected), show(actual)];
}

function noteOn(expected: string, actual: string): string {
  if (isLong(expected, actual)) {
    const place = `they part at index ${grouped(firstDifferenceOf(expected, actual))}`;
    if (expected.length === actual.length) return place;
    return `${place}, and their lengths are ${grouped(expected.length)} and ${grouped(actual.length)}`;
  }
  if (expected.replace(/\s/g, '') === actual.replace(/\s/g, '')) return 'they differ in white space';
  return differOnlyInForm(expected, actual) ? 'they differ in Unicode form' : '';
}

function firstDifferenceOf(expected: string, actual: string): number {
  let position = 0;
  const agreeFor = (length: number): boolean =>
    position < expected.length &&
    expected.slice(position, position + length) === actual.slice(position, position + length);
  while (agreeFor(CHUNK_LENGTH)) position += CHUNK_LENGTH;
  while (agreeFor(1)) position++;
  return position;
}

function isLong(expected: string, actual: string): boolean {
  return Math.max(expected.length, actual.length) > EXCERPT_LENGTH;
}

function differOnlyInForm(one: string, other: string): boolean {
  return one.normalize('NFKC') === other.normalize('NFKC');
}
