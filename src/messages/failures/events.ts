import { grouped } from '../print/text.js';
import { print } from '../print/value.js';

export function severalListenersThrew(errors: readonly unknown[]): AggregateError {
  return new AggregateError(errors, `${grouped(errors.length)} handlers threw. The first: ${print(errors[0])}`);
}
