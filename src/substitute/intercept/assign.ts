import { runActions } from '../../core/actions.js';
import { patternOf } from '../../core/call-pattern.js';
import { recording } from '../../core/recording.js';
import type { EntryPoint } from '../../messages/user-stack.js';
import { configureAssignment } from '../configure/chain-end.js';
import type { Member } from '../model/member.js';
import { recordCall, snapshotFor } from './call.js';

/** Everything that can happen to `sub.key = value`, in order. Gives false if the base refuses the assignment. */
export function handleAssignment(member: Member, value: unknown, entry: EntryPoint): boolean {
  const args = [value];
  const operation = member.operation('assignment');
  const snapshot = snapshotFor(member, args);

  // Inside `Received.inOrder(() => …)`, it names an assignment that is expected.
  if (recording.block) {
    recording.block.lines.push({ operation, pattern: patternOf(args, snapshot) });
    return true;
  }

  // `sub.mode = Arg.do(fn)` configures later assignments.
  if (snapshot?.matchers.length || member.keyMatcher) {
    configureAssignment(member, patternOf(args, snapshot));
    return true;
  }

  member.owner.uses++;
  const assignment = recordCall(operation, args, snapshot, entry);
  const { base } = member.owner;
  if (!base) member.hold(value);
  else if (base.write(member.key, value)) member.answerFrom('base');
  else return false;
  runActions(assignment);
  return true;
}
