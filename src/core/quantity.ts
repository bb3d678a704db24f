/** How many calls or reads a check asks for. Both ends are included. */
export interface Quantity {
  readonly atLeast: number;
  readonly atMost: number;
}

export const SOME: Quantity = { atLeast: 1, atMost: Infinity };
export const NONE: Quantity = { atLeast: 0, atMost: 0 };

export function fits({ atLeast, atMost }: Quantity, count: number): boolean {
  return count >= atLeast && count <= atMost;
}
