/** The arguments that a function's `call` or `apply` would pass on, or nothing if this is no use of either. */
export function argumentsPassedBy(key: PropertyKey | undefined, [, ...rest]: unknown[]): unknown[] | undefined {
  if (key === 'call') return rest;
  if (key !== 'apply' || rest.length > 1) return undefined;
  const list = rest[0] ?? [];
  const isList = Array.isArray(list) || Object.prototype.toString.call(list) === '[object Arguments]';
  return isList ? Array.from(list as unknown[]) : undefined;
}
