const KEY = Symbol.for('tsubstitute.shared.v3');

/**
 * It hangs on the global object, so the ESM and CommonJS builds have one between them. It is a Map, since Jest deletes
 * the properties of the objects on its global when a file ends, and may print a substitute after that.
 */
const slots = ((globalThis as { [KEY]?: Map<string, object> })[KEY] ??= new Map<string, object>());

/** State that outlives one substitute. The first build to ask for a name creates it, and the other gets the same. */
export function slot<State extends object>(name: string, create: () => State): State {
  if (!slots.has(name)) slots.set(name, create());
  return slots.get(name) as State;
}
