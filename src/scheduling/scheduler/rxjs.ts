import { orElse } from '../../matching/or-else.js';
import { nodeModule } from '../node-modules.js';

export type SubscriptionClass = new () => { closed: boolean; unsubscribe(): void };

const SUBSCRIPTION_FILE = /[\\/]rxjs[\\/]dist[\\/]cjs[\\/]internal[\\/]Subscription\.js$/;

/** RxJS's `Subscription`, if Node has loaded it. This loads nothing: RxJS is no dependency of ours. */
export function loadedSubscriptionClass(): SubscriptionClass | undefined {
  return orElse(undefined, () => {
    const loaded = nodeModule('node:module')?.createRequire(process.execPath).cache ?? {};
    const file = Object.keys(loaded).find((path) => path.endsWith('Subscription.js') && SUBSCRIPTION_FILE.test(path));
    return file === undefined
      ? undefined
      : (loaded[file]?.exports as { Subscription?: SubscriptionClass }).Subscription;
  });
}
