import type { Quantity } from '../../core/quantity.js';
import { counted, grouped } from './text.js';

/** `exactly 1 call`, `at least 2 reads`, `no call`. */
export function describeQuantity({ atLeast, atMost }: Quantity, noun: string): string {
  if (atMost === 0) return `no ${noun}`;
  if (atLeast === atMost) return `exactly ${counted(atLeast, noun)}`;
  if (atMost === Infinity) return `at least ${counted(atLeast, noun)}`;
  return atLeast === 0 ? `at most ${counted(atMost, noun)}` : `${grouped(atLeast)} to ${counted(atMost, noun)}`;
}

export function describeCount(count: number): string {
  return count === 0 ? 'none' : grouped(count);
}
