import { escape, grouped, quote } from './text.js';

const WHOLE = 80;
const BEFORE = 20;

/** Two different strings, each shown around the place where they part. */
export function contrastStrings(expected: string, actual: string): string {
  let position = 0;
  while (position < expected.length && expected[position] === actual[position]) position++;

  const isLong = Math.max(expected.length, actual.length) > WHOLE;
  const start = isLong ? Math.max(0, position - BEFORE) : 0;
  const [wanted, found] = [expected.slice(start, start + WHOLE), actual.slice(start, start + WHOLE)];
  const lookAlike = wanted.normalize('NFKC') === found.normalize('NFKC');
  const show = (part: string, whole: string): string => {
    const quoted = lookAlike ? escape(quote(part), /[^ -~]/gu) : quote(part);
    return `${start > 0 ? '…' : ''}${quoted}${start + WHOLE < whole.length ? '…' : ''}`;
  };

  const notes = [];
  if (isLong) notes.push(`they part at index ${grouped(position)}`);
  else if (wanted.replace(/\s/g, '') === found.replace(/\s/g, '')) notes.push('they differ in white space');
  else if (lookAlike) notes.push('they differ in Unicode form');
  if (isLong && expected.length !== actual.length) {
    notes.push(`their lengths are ${grouped(expected.length)} and ${grouped(actual.length)}`);
  }
  const note = notes.length > 0 ? ` (${notes.join(', and ')})` : '';
  return `expected ${show(wanted, expected)}, was ${show(found, actual)}${note}`;
}
