import type { Call } from '../../core/call.js';
import { nearest } from '../../core/nearness.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { withoutRecording } from '../../core/recording.js';
import { isUsedUp } from '../../core/stubs.js';
import { checkError, type CheckError } from '../errors.js';
import { printCall, printSubstitute, throughWhen } from '../print/call.js';
import { explainMiss, MAX_LISTED, ROOM_FOR_LIST, STARS, starsFor } from '../print/call-lists.js';
import { counted, fitting, indent, section } from '../print/text.js';

export function unconfiguredCall(call: Call): CheckError {
  const { operation } = call;
  const written = printCall(operation, call);
  return checkError(
    'A strict substitute has no stub for',
    `  ${written}`,
    `To allow it: ${throughWhen(operation.owner, written)}.returns(…)`,
    ...section(
      `Nearest stubs, ${STARS}:`,
      withoutRecording(() => listNearestStubs(call)),
    ),
  );
}

/** This asks their predicates again, whose own calls are not the code under test's. */
function listNearestStubs(call: Call): string[] {
  const { operation } = call;
  const stubs = [...(operation.stubs?.entries ?? [])].reverse();
  const nearestStubs = nearest(stubs, MAX_LISTED, ({ pattern }) => [pattern, call]);
  const { lines, count } = fitting(nearestStubs, ROOM_FOR_LIST, ({ item, differences }, rank) => [
    printCall(operation, item.pattern, starsFor(differences)),
    ...indent(
      isUsedUp(item) && differences.length === 0
        ? [`It is used up, after ${counted(item.position, 'call')}.`]
        : explainMiss(differences, operation.kind, rank),
    ),
  ]);
  if (stubs.length > count) lines.push(`and ${counted(stubs.length - count, 'more stub')}`);
  return lines;
}

export function unconfiguredValue(placeholder: SubstituteInfo): CheckError {
  const written = printSubstitute(placeholder);
  return checkError(
    'A strict substitute has no value for',
    `  ${written}`,
    `To give it one: ${throughWhen(placeholder, written)}.returns(…)`,
  );
}
