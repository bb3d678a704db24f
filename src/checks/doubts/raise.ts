import type { SubstituteInfo } from '../../core/operation.js';
import { withoutRecording } from '../../core/recording.js';
import type { UsageError } from '../../messages/errors.js';
import { doubtWarning } from '../../messages/misuse/doubts.js';
import { framesOf, withStackOf, type UserLine } from '../../messages/user-stack.js';
import { slot } from '../../shared-state.js';
import type { SubstituteOptions } from '../../types/options.js';

// A doubt is a check that holds to the letter, but may well not say what its writer meant.

const warnedPlaces = slot('warnedPlaces', () => new Set<string>());

/** Warns once for each place, or throws, or does nothing, as the substitute's option `doubts` says. */
export function raiseDoubt(substitute: SubstituteInfo, describe: () => UsageError, line: UserLine | undefined): void {
  const failure = reportDoubt(substitute.options.doubts ?? 'warn', describe, line);
  if (failure) throw failure;
}

/** As `raiseDoubt`, but it gives the error and does not throw it. */
export function reportDoubt(
  setting: NonNullable<SubstituteOptions['doubts']>,
  describe: () => UsageError,
  line: UserLine | undefined,
): UsageError | undefined {
  if (setting === 'fail') return line ? withStackOf(describe(), line) : describe();
  if (setting === 'warn') warnOnce(describe, line && framesOf(line)[0]);
  return undefined;
}

function warnOnce(describe: () => UsageError, frame: string | undefined): void {
  const place = frame ?? describe().message;
  if (warnedPlaces.has(place)) return;
  warnedPlaces.add(place);
  // The console may itself be a substitute.
  withoutRecording(() => console.warn(doubtWarning(describe(), frame)));
}
