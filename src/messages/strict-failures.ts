import { whileMuted } from '../core/ambient.js';
import type { Call } from '../core/call.js';
import type { Owner } from '../core/member.js';
import { nearest } from '../core/nearness.js';
import { explainMiss, MAX_LISTED, ROOM_FOR_LIST, STARS, starsFor } from './call-lists.js';
import type { CheckError } from './errors.js';
import { checkError } from './failures.js';
import { printCall, printOwner } from './print-call.js';
import { throughWhen } from './spelling.js';
import { counted, fitting, indent, section } from './text.js';

export function unconfiguredCall(call: Call): CheckError {
  const { member } = call;
  const written = printCall(member, call);
  return checkError(
    'A strict substitute has no stub for',
    `  ${written}`,
    `To allow it: ${throughWhen(member.owner, written)}.returns(…)`,
    ...section(
      `Nearest stubs, ${STARS}:`,
      whileMuted(() => listNearestStubs(call)),
    ),
  );
}

/** This asks their predicates again, whose own calls are not the code under test's. */
function listNearestStubs(call: Call): string[] {
  const { member } = call;
  const stubs = [...(member.stubs?.entries ?? [])].reverse();
  const nearestStubs = nearest(stubs, MAX_LISTED, ({ spec }) => [spec, call]);
  const { lines, count } = fitting(nearestStubs, ROOM_FOR_LIST, ({ item, differences }, rank) => [
    printCall(member, item.spec, starsFor(differences)),
    ...indent(explainMiss(differences, member.access, rank)),
  ]);
  if (stubs.length > count) lines.push(`and ${counted(stubs.length - count, 'more stub')}`);
  return lines;
}

export function unconfiguredValue(placeholder: Owner): CheckError {
  const written = printOwner(placeholder);
  return checkError(
    'A strict substitute has no value for',
    `  ${written}`,
    `To give it one: ${throughWhen(placeholder, written)}.returns(…)`,
  );
}
