import { erase } from '../../core/log.js';
import { INVOCATION } from '../../core/operation.js';
import type { Member } from '../model/member.js';
import type { SubstituteState } from '../model/state.js';

// In `db.table('users').find(1).returns(…)` the calls are really made, and are recorded like any other. When the verb
// comes, it shows that they were the test's own, and they are erased.

/** Erases the call or read that last gave this placeholder, and the earlier parts of its chain. */
export function eraseUseOf(placeholder: SubstituteState): void {
  for (let part = placeholder; part.origin; part = part.origin.owner) {
    const { handedOutBy, origin } = part;
    if (handedOutBy === 'read') {
      eraseRead(origin.member, part);
    } else if (typeof handedOutBy === 'object' && handedOutBy.status !== 'erased') {
      erase(handedOutBy);
      if (!eraseMethodRead(origin.member)) return;
    } else return;
    // An earlier part that was used for more than this chain may have been given to the code under test.
    if (origin.owner.uses !== 1) return;
  }
}

/** Erases the read of `f` in `sub.f(…)`. Gives false, and erases nothing, if that read served other calls too. */
export function eraseMethodRead(member: Member): boolean {
  if (member.key === INVOCATION) return true;
  const method = member.placeholder;
  if (method?.handedOutBy !== 'read' || method.uses !== 1) return false;
  eraseRead(member, method);
  return true;
}

function eraseRead(member: Member, placeholder: SubstituteState): void {
  member.readCount = Math.max(0, member.readCount - 1);
  placeholder.handedOutBy = undefined;
}
