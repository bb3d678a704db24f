import type { SubstituteInfo } from '../../core/operation.js';
import { oneLine } from './text.js';

/** Turns `users.find(7)` into `when(users).find(7)`. */
export function throughWhen(owner: SubstituteInfo, written: string): string {
  const root = oneLine(owner.name, 80);
  return `when(${root})${written.slice(root.length)}`;
}
