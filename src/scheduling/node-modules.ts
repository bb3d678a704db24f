import type * as AsyncHooks from 'node:async_hooks';
import type * as Inspector from 'node:inspector';
import type { createRequire } from 'node:module';
import { orElse } from '../matching/or-else.js';

interface NodeModules {
  'node:async_hooks': typeof AsyncHooks;
  'node:inspector': typeof Inspector;
  'node:module': { createRequire: typeof createRequire };
}

/** One of Node's modules, without an import, which would fail in a browser. Node has this from 20.16 and 22.3. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return orElse(undefined, () => process.getBuiltinModule(name) as NodeModules[Name]);
}
