import { matches, type Line } from '../core/call-spec.js';
import type { Owner } from '../core/member.js';
import { SOME } from '../core/quantity.js';
import { withoutAccess } from '../messages/access-failures.js';
import { wrongCount } from '../messages/count-failures.js';
import { acceptAll } from './accept-all.js';
import { callsMatching } from './block.js';
import { judging } from './verdict.js';

/** Each line must have been received, and every matching call must have come while the dispatcher had access. */
export function checkAccess(lines: readonly Line[], dispatcher: Owner): void {
  const matched = judging(() => {
    const missing = lines.find(({ member, spec }) => !member.calls.some((call) => matches(spec, call)));
    if (missing) throw wrongCount(missing, SOME, []);
    const calls = callsMatching(lines);
    const strays = calls.filter(({ access }) => access !== dispatcher);
    if (strays.length > 0) throw withoutAccess(lines, dispatcher, strays, calls.length);
    return calls;
  });
  acceptAll(matched, lines);
}
