/** `===`, except that `NaN` equals `NaN`. */
export function isSameValue(one: unknown, other: unknown): boolean {
  return one === other || (one !== one && other !== other);
}
