import { openChannel, realSetTimeout } from './real-timers.js';

/**
 * Lets all promise continuations finish, however deep. A message is a task of the event loop, so it arrives only when
 * no microtask is left, and no fake timers hold it back.
 */
export function afterContinuations(): Promise<void> {
  return new Promise((resolve) => {
    const channel = openChannel();
    if (!channel) return void realSetTimeout(resolve, 0);
    channel.port1.onmessage = () => {
      channel.port1.close();
      resolve();
    };
    channel.port2.postMessage(undefined);
  });
}
