import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { withoutRecording } from '../../core/recording.js';
import { inside, isObject } from '../../matching/brand.js';
import { isMatcher } from '../../matching/kind.js';
import { matcherBehind, type Matcher } from '../../matching/matchers/matcher.js';
import { readsOf } from '../../matching/matchers/predicate-reads.js';
import { argumentChangedLater } from '../../messages/misuse/doubts.js';
import { userLineAt, type EntryPoint } from '../../messages/user-stack.js';
import { raiseDoubt } from './raise.js';

/**
 * An argument that is itself a substitute has no snapshot. Raises a doubt if the pattern reads a property of one that
 * was assigned after the call, since the check has then judged the later value.
 */
export function raiseDoubtAboutChanges(
  { operation, pattern }: ExpectedCall,
  calls: readonly Call[],
  entry: EntryPoint,
): void {
  if (!pattern.holdsMatcher) return;
  for (const [position, written] of pattern.args.entries()) {
    const matcher = isMatcher(written) ? matcherBehind(written) : undefined;
    if (matcher?.name !== 'like' && matcher?.name !== 'is') continue;
    for (const call of calls) {
      const assignment = laterAssignmentReadBy(matcher, call, position);
      if (assignment)
        return raiseDoubt(operation.owner, () => argumentChangedLater(call, assignment), userLineAt(entry));
    }
  }
}

function laterAssignmentReadBy({ operands }: Matcher, call: Call, position: number): Call | undefined {
  const argument = call.args[position];
  const { operations = [] } = (inside(argument, 'substitute') as SubstituteInfo | undefined) ?? {};
  const later = operations
    .flatMap(({ kind, log }) => (kind === 'assignment' ? log.slice(-1) : []))
    .filter(({ order }) => order > call.order);
  const operand = operands.at(-1);
  if (later.length === 0 || !isObject(operand) || inside(operand, 'substitute')) return undefined;

  const keysRead =
    typeof operand === 'function'
      ? withoutRecording(() => readsOf(operand as () => unknown, argument)).map(({ path }) => path[0])
      : Reflect.ownKeys(operand);
  return later.find(({ operation }) => keysRead.includes(operation.key));
}
