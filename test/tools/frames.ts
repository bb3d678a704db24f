/** The nearest stack frames at each use of `key` on a Proxy of `target`, while `work` has that Proxy. */
export function framesAtUseOf<Target extends object>(
  target: Target,
  key: PropertyKey,
  work: (watched: Target) => unknown,
): string[] {
  const frames: string[] = [];
  const noting = (trap: 'get' | 'has' | 'getOwnPropertyDescriptor') =>
    function note(owner: object, used: PropertyKey): never {
      const here = { stack: '' };
      Error.captureStackTrace(here, note);
      if (used === key) frames.push(...here.stack.split('\n').slice(1, 4));
      return Reflect[trap](owner, used) as never;
    };
  const traps = {
    get: noting('get'),
    has: noting('has'),
    getOwnPropertyDescriptor: noting('getOwnPropertyDescriptor'),
  };
  const { prepareStackTrace } = Error;
  // Vitest's own formatter would give the names and paths of source maps.
  Error.prepareStackTrace = (_, sites) => ['', ...sites].join('\n');
  try {
    work(new Proxy<Target>(target, traps));
  } finally {
    Error.prepareStackTrace = prepareStackTrace;
  }
  return frames;
}
