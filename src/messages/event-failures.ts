import { print } from './print.js';
import { grouped } from './text.js';

export function severalListenersThrew(errors: readonly unknown[]): AggregateError {
  return new AggregateError(errors, `${grouped(errors.length)} handlers threw. The first: ${print(errors[0])}`);
}
