import { createHash } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { EMPTY_PLAN, type Plan } from '../../compiler/plan.js';
import { transformerNotUsable } from '../../messages/tooling/set-up.js';
import { ownVersion } from '../set-up/own-files.js';
import { isOwnCode, planFor } from '../set-up/plans.js';
import { compilers } from './compilers.js';
import { runAsync, runSync, transforming } from './transform.js';
import type { OwnOptions, Transformer, TransformOptions } from './types.js';
import { UsersTransformers, type UsersTransformer } from './users-transformer.js';

interface File {
  readonly plan: Plan;
  readonly key: string;
  readonly users: UsersTransformer;
  /** What Jest would have passed to the user's transformer. */
  readonly options: TransformOptions;
}

/** Stands before the user's transformers, and passes each file on to the one that Jest would have chosen. */
export function transformerFor(own: OwnOptions): Required<Transformer> {
  let transformers: UsersTransformers | undefined;

  function fileAt(path: string, source: string, options: TransformOptions): File {
    const users = (transformers ??= new UsersTransformers(options.config, own)).for(path);
    const planned = isOwnCode(path)
      ? planFor(compilers.for(options.config, own), path, source)
      : { plan: EMPTY_PLAN, key: '' };
    return { ...planned, users, options: { ...options, transformerConfig: users.options } };
  }

  // Jest calls these methods with no `this`.
  const transformer: Required<Transformer> = {
    // Jest reads this as soon as it has a file's result, so it is set for each file.
    canInstrument: false,

    getCacheKey(source, path, given) {
      const file = fileAt(path, source, given);
      return cacheKeyOf(file, file.users.transformer.getCacheKey?.(source, path, file.options), path, source);
    },

    async getCacheKeyAsync(source, path, given) {
      const file = fileAt(path, source, given);
      const users = file.users.transformer;
      const key = await (users.getCacheKeyAsync ?? users.getCacheKey)?.call(users, source, path, file.options);
      return cacheKeyOf(file, key, path, source);
    },

    process(source, path, given) {
      const { plan, users, options } = fileAt(path, source, given);
      const transform = users.transformer.process?.bind(users.transformer);
      if (!transform) throw transformerNotUsable(users.path, 'has no process method');
      transformer.canInstrument = users.transformer.canInstrument === true;
      return runSync(transforming(path, source, plan, users), (text) => transform(text, path, options));
    },

    async processAsync(source, path, given) {
      const { plan, users, options } = fileAt(path, source, given);
      const transform = (users.transformer.processAsync ?? users.transformer.process)?.bind(users.transformer);
      if (!transform) throw transformerNotUsable(users.path, 'has no process method');
      const output = await runAsync(transforming(path, source, plan, users), (text) => transform(text, path, options));
      // Files are transformed side by side. In a turn of its own, no other sets `canInstrument` before Jest has read it.
      await setImmediate();
      transformer.canInstrument = users.transformer.canInstrument === true;
      return output;
    },
  };
  return transformer;
}

/** The user's transformer may have no key of its own. Jest then goes by the file and the config. */
function cacheKeyOf({ key, options }: File, usersKey: string | undefined, path: string, source: string): string {
  const { configString, instrument } = options;
  const parts = [key, key && ownVersion(), usersKey ?? [path, source, configString, instrument, process.version]];
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex');
}
