import { inside, isObject, type SubstituteReader } from './brand.js';
import { orElse } from './or-else.js';

/** A property of something that the code under test passed. It records nothing and never throws. */
export function quietlyRead(holder: unknown, key: PropertyKey): unknown {
  if (!isObject(holder)) return undefined;
  const substitute = inside(holder, 'substitute') as SubstituteReader | undefined;
  return orElse<unknown>(undefined, () => (substitute ? substitute.peek(key) : Reflect.get(holder, key)));
}
