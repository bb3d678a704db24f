import { slot } from '../shared-state.js';
import type { Block } from './block.js';

/** What becomes of the calls that are made right now. */
interface Recording {
  /** True while we run a user's predicate or getter. The calls that it makes are not those of the code under test. */
  isPaused: boolean;
  /** The block of a check such as `Received.inOrder`, while it runs. Calls are then noted, not made. */
  block: Block | undefined;
}

export const recording = slot<Recording>('recording', () => ({ isPaused: false, block: undefined }));

/** Runs a user's code for our own purposes. Its calls are not recorded, and are no lines of an open block. */
export function withoutRecording<Result>(work: () => Result): Result {
  const { isPaused, block } = recording;
  recording.isPaused = true;
  recording.block = undefined;
  try {
    return work();
  } finally {
    recording.isPaused = isPaused;
    recording.block = block;
  }
}
