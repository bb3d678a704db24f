import type { ts } from 'ts-morph';
import { COUNT_CHECK_NAMES } from '../../substitute/model/names/reserved-names.js';
import { primitiveOf, propertiesOf } from './arguments.js';
import { isLibraryMember, libraryCallOf } from './meaning.js';
import type { Code } from './rule.js';
import { isAccess, keyOf, unwrapped } from './syntax.js';
import { originOf } from './variables.js';

/** The start of a check: `sub.received(2)`, `sub.didNotReceive()` or `Received.by(sub, 2)`. */
export interface CheckStart {
  /** The substitute that is checked. */
  readonly subject: ts.Expression | undefined;
  readonly takesAnyArguments: boolean;
  /** Whether the check certainly passes when no call matches: `didNotReceive()`, a count of 0, or only `atMost`. */
  readonly allowsNoCall: boolean;
  /** Whether the check certainly fails as soon as one call matches. */
  readonly wantsNoCall: boolean;
}

export function checkStartOf(code: Code, node: ts.Node): CheckStart | undefined {
  if (!code.ts.isCallExpression(node)) return undefined;
  const callee = unwrapped(code, node.expression);
  const isMember = isAccess(code, callee) && isLibraryMember(code, callee, COUNT_CHECK_NAMES);
  if (!isMember && libraryCallOf(code, node) !== 'Received.by') return undefined;

  const [subject, times] = isMember ? [callee.expression, ...node.arguments] : node.arguments;
  const name = isMember ? (keyOf(code, callee) as string) : 'received';
  const wantsNoCall = name.startsWith('didNotReceive') || (!!times && primitiveOf(code, times)?.value === 0);
  const range = times && propertiesOf(code, originOf(code, times));
  const allowsNoCall = wantsNoCall || (!!range?.has('atMost') && !range.has('atLeast'));
  return { subject, takesAnyArguments: name.endsWith('WithAnyArgs'), allowsNoCall, wantsNoCall };
}

/** The check, if this is a call that it names: `status(400)` or `json(b)` in `received().status(400).json(b)`. */
export function checkThatNames(code: Code, node: ts.Node): CheckStart | undefined {
  if (!code.ts.isCallExpression(node) || checkStartOf(code, node)) return undefined;
  const callee = unwrapped(code, node.expression);
  const before = originOf(code, isAccess(code, callee) ? callee.expression : callee);
  // Only earlier code is followed, or `const a = a.next()` would never end.
  return checkStartOf(code, before) ?? (before.end < node.end ? checkThatNames(code, before) : undefined);
}
