import { classOf, ownValue } from '../../matching/classes.js';
import { oneLine } from './text.js';

export function classNameOf(value: object): string {
  return oneLine(classOf(value).name, 60) || '(anonymous)';
}

export function nameOf(named: object): string {
  const name = ownValue(named, 'name');
  return typeof name === 'string' ? oneLine(name, 60) : '';
}
