import type { Call } from '../core/call.js';
import type { Owner } from '../core/member.js';
import { nearest } from '../core/nearness.js';
import { MAX_LISTED, STARS, starsFor } from './call-lists.js';
import { describeDifferences } from './differences.js';
import type { CheckError } from './errors.js';
import { checkError } from './failures.js';
import { printCall, printOwner } from './print-call.js';
import { throughWhen } from './spelling.js';
import { counted, indent, section } from './text.js';

export function unconfiguredCall(call: Call): CheckError {
  const { member } = call;
  const stubs = [...(member.stubs?.entries ?? [])].reverse();
  const listed = nearest(stubs, MAX_LISTED, ({ spec }) => [spec, call]).flatMap(({ item, differences }) => [
    printCall(member, item.spec, starsFor(differences)),
    ...indent(describeDifferences(differences, member.access, 3)),
  ]);
  if (stubs.length > MAX_LISTED) listed.push(`and ${counted(stubs.length - MAX_LISTED, 'more stub')}`);

  const written = printCall(member, call);
  return checkError(
    'A strict substitute has no stub for',
    `  ${written}`,
    `To allow it: ${throughWhen(member.owner, written)}.returns(…)`,
    ...section(`Nearest stubs, ${STARS}:`, listed),
  );
}

export function unconfiguredValue(placeholder: Owner): CheckError {
  const written = printOwner(placeholder);
  return checkError(
    'A strict substitute has no value for',
    `  ${written}`,
    `To give it one: ${throughWhen(placeholder, written)}.returns(…)`,
  );
}
