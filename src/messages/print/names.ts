import { classOf, ownValue } from '../../matching/classes.js';
import { oneLine } from './text.js';

export function classNameOf(value: object): string {
  return oneLine(classOf(value).name, 60) || '(anonymous)';
}

export function nameOf(named: object): string {
  const name = ownValue(named, 'name');
  return typeof name === 'string' ? oneLine(name, 60) : '';
}

/** The name of a substitute that `Substitute.construct` makes, where the parameter's own name is not known. */
export function parameterName(position: number): string {
  return `parameter${position + 1}`;
}
