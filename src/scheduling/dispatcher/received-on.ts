import { callsMatching } from '../../checks/block.js';
import { callsThatMatch } from '../../checks/count.js';
import { raiseDoubtAboutLines } from '../../checks/doubts/calls-beside.js';
import { markAllVerified, runCheck } from '../../checks/verdict.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { SOME } from '../../core/quantity.js';
import { wrongCount } from '../../messages/failures/count.js';
import { withoutAccess } from '../../messages/failures/dispatcher-access.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { tellingApart } from '../../messages/print/origin.js';
import { withUserStack } from '../../messages/user-stack.js';
import { stateOf } from '../../substitute/model/state.js';
import { checkableLinesOf } from '../../substitute/received/block-lines.js';
import { dispatcherOf } from '../queue/access.js';

/**
 * Checks that each line was received, and that every matching call came while this dispatcher had access.
 *
 * @example
 * Received.on(ui, () => list.add(Arg.any()));
 */
export function on(dispatcher: object, block: () => unknown): void {
  withUserStack(on, () => {
    const state = stateOf(dispatcher);
    if (!state?.host?.isDispatcher) {
      const example = 'Received.on(ui, () => { list.add(Arg.any()); })';
      throw wrongArgument('Received.on', 'what Substitute.forDispatcher() gives', dispatcher, example);
    }
    checkAccess(checkableLinesOf(block, 'Received.on', 'every'), state);
  });
}

function checkAccess(lines: readonly ExpectedCall[], dispatcher: SubstituteInfo): void {
  const matched = runCheck(() => {
    const missing = lines.find((line) => callsThatMatch(line).length === 0);
    if (missing) throw wrongCount(missing, SOME, []);
    const calls = callsMatching(lines);
    const strays = calls.filter((call) => dispatcherOf(call) !== dispatcher);
    if (strays.length > 0)
      throw tellingApart(lines, () => withoutAccess(lines, dispatcher, strays, calls.length, dispatcherOf));
    return calls;
  });
  raiseDoubtAboutLines(lines, matched, (call) => dispatcherOf(call) !== dispatcher, on);
  markAllVerified(matched, lines);
}
