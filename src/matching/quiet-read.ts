import { inside, isObject, type SubstituteReader } from './brand.js';

/** A property of something that the code under test passed. It records nothing and never throws. */
export function quietlyRead(holder: unknown, key: PropertyKey): unknown {
  const substitute = inside(holder, 'substitute') as SubstituteReader | undefined;
  try {
    return substitute ? substitute.peek(key) : isObject(holder) ? Reflect.get(holder, key) : undefined;
  } catch {
    return undefined;
  }
}
