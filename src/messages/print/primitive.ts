import { ABSENT, UNREAD } from '../../matching/equality/difference.js';
import { counted, oneLine, quote } from './text.js';

export const MAX_STRING = 100;

export function isIdentifier(key: string): boolean {
  return key.length <= MAX_STRING && /^[A-Za-z_$][\w$]*$/.test(key);
}

export function printKey(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${printPrimitive(key)}]`;
  return isIdentifier(key) || /^\d{1,15}$/.test(key) ? key : printPrimitive(key);
}

export function printPrimitive(value: unknown): string {
  if (value === ABSENT) return 'nothing';
  if (value === UNREAD) return '[getter]';
  if (typeof value === 'string') return printString(value);
  if (typeof value === 'bigint') return `${oneLine(String(value), MAX_STRING)}n`;
  if (typeof value === 'symbol' && value.description?.startsWith('Symbol.')) return oneLine(value.description);
  return Object.is(value, -0) ? '-0' : oneLine(String(value), MAX_STRING);
}

function printString(text: string): string {
  let length = Math.min(text.length, MAX_STRING);
  // An escape takes up to six characters.
  while (quote(text.slice(0, length)).length > 2 * MAX_STRING) length = Math.floor(length / 2);
  return length === text.length
    ? quote(text)
    : `${quote(text.slice(0, length))}… (${counted(text.length, 'character')})`;
}
