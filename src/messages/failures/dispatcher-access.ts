import type { Call } from '../../core/call.js';
import type { ExpectedCall } from '../../core/call-pattern.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { checkError, type CheckError } from '../errors.js';
import { printSubstitute } from '../print/call.js';
import { listCalls, MAX_LISTED, printLines } from '../print/call-lists.js';
import { grouped, section } from '../print/text.js';
import { explainRepeatedWork } from './repeated-work.js';

/** `strays` are those of the `total` matching calls that came while another dispatcher, or none, had access. */
export function withoutAccess(
  lines: readonly ExpectedCall[],
  dispatcher: SubstituteInfo,
  strays: readonly Call[],
  total: number,
  dispatcherOf: (call: Call) => SubstituteInfo | undefined,
): CheckError {
  const name = printSubstitute(dispatcher);
  const outside = strays.filter((call) => !dispatcherOf(call));
  const elsewhere = strays.filter(dispatcherOf);
  const others = [...new Set(elsewhere.map((call) => printSubstitute(dispatcherOf(call) as SubstituteInfo)))];
  const otherNames = others.map((other) => (other === name ? `another ${other}` : other));
  const limit = outside.length > 0 && elsewhere.length > 0 ? MAX_LISTED / 2 : MAX_LISTED;
  const repeated = explainRepeatedWork(strays);
  return checkError(
    `Expected every call matching`,
    ...printLines(lines),
    `to come on ${name}, but ${grouped(strays.length)} of ${grouped(total)} did not.`,
    ...section(`On ${otherNames.slice(0, limit).join(' or ')}:`, listCalls(elsewhere, limit)),
    ...section('On no dispatcher:', listCalls(outside, limit)),
    ...(repeated.length > 0
      ? repeated
      : ['', `Only the work that ${name} runs has access, and async work loses it at its first await.`]),
  );
}
