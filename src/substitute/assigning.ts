import { ambient } from '../core/ambient.js';
import { specOf } from '../core/call-spec.js';
import { runActions } from '../core/router.js';
import { addAction } from '../core/stub.js';
import type { Entry } from '../messages/user-line.js';
import { receive, snapshotFor } from './calling.js';
import type { Slot } from './slot.js';

/** The way of an assignment: a line of a block, a configuration, or else one to record and carry out. */
export function assign(slot: Slot, value: unknown, entry: Entry): boolean {
  const args = [value];
  const member = slot.member('assignment');
  const snapshot = snapshotFor(slot, args);
  if (ambient.block) {
    ambient.block.lines.push({ member, spec: specOf(args, snapshot) });
    return true;
  }
  if (snapshot?.matchers.length) {
    const spec = specOf(args, snapshot);
    if (spec.acts) addAction(member, spec);
    return true;
  }

  slot.owner.uses++;
  const assignment = receive(member, args, snapshot, entry);
  const { real } = slot.owner;
  if (!real) slot.hold(value);
  else if (real.write(slot.key, value)) slot.answerFrom('written');
  else return false;
  runActions(assignment);
  return true;
}
