import { framesOf, userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { isToolFrame } from './tool-frames.js';

// A runner looks a value over in the same way whatever it wants of it. Only the stack says which of its functions asks.

/** The functions in which `expect`'s call matchers and `vi.when` insist on a mock function. */
export const MOCK_ASSERTION = /\b(ensureMock(OrSpy)?|assertIsMock|when) \(/;
/** Where Jest's `expect` looks for a Jasmine spy, whose calls it would prefer to a mock's. */
export const JASMINE_TEST = /\bisSpy \(/;
/** Vitest 3 leaves a part of it to the package tinyspy. */
export const SPY_ON = /\bspyOn\b|tinyspy/;
/** Vitest's `spyOn` looks for the method's descriptor in these, where Jest's only reads the method. */
export const DESCRIPTOR_SEARCH = /\bgetDescriptor \(|tinyspy/;

/** Each of those is this near the top of the stack. */
const DEPTH = 3;

/** Whether the caller of `entry` is a runner, at work in `place`. */
export function isRunnerIn(place: RegExp, entry: EntryPoint): boolean {
  const frames = nearestFrames(entry);
  const end = frames.findIndex((frame) => !isToolFrame(frame));
  return frames.slice(0, end < 0 ? undefined : end).some((frame) => place.test(frame));
}

/** The runner's own formatter reads source maps, which costs far more than the trace, and the limit may be 0. */
function nearestFrames(entry: EntryPoint): string[] {
  const settings = Error as { stackTraceLimit?: unknown; prepareStackTrace?: unknown };
  const { stackTraceLimit, prepareStackTrace } = settings;
  Reflect.set(settings, 'stackTraceLimit', DEPTH);
  Reflect.set(settings, 'prepareStackTrace', (_: unknown, sites: string[]) => sites.join('\n'));
  try {
    return framesOf(userLineAt(entry));
  } finally {
    Reflect.set(settings, 'stackTraceLimit', stackTraceLimit);
    Reflect.set(settings, 'prepareStackTrace', prepareStackTrace);
  }
}
