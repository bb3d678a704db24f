import { afterRealTime } from '../../checks/waiting/real-time.js';
import { nodeModule } from '../node-modules.js';

/** Milliseconds to wait for a collection. The wait also keeps the process alive, which the inspector does not. */
const PATIENCE = 5_000;

/**
 * Runs a full garbage collection, where Node was built with its inspector. It is the only way to learn that nothing can
 * settle a promise any more, such as the `sleep` whose timer was cleared when it lost a race.
 */
export async function collectGarbage(): Promise<void> {
  const inspector = nodeModule('node:inspector');
  if (!inspector) return;
  const session = new inspector.Session();
  try {
    session.connect();
  } catch {
    return; // Node's permission model forbids it. Abandoned promises then count as open.
  }
  await new Promise<void>((resolve) => {
    const cancel = afterRealTime(PATIENCE, resolve);
    session.post('HeapProfiler.collectGarbage', () => {
      cancel();
      // Disconnecting from inside the inspector's own callback would deadlock.
      afterRealTime(0, resolve);
    });
  });
  session.disconnect();
}
