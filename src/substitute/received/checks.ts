import { runBlock } from '../../checks/block.js';
import { checkNever } from '../../checks/chain.js';
import { checkNothingElse, checkReads } from '../../checks/count.js';
import { checkOrder } from '../../checks/order.js';
import { quantityOf } from '../../checks/quantity.js';
import { wrongArgument } from '../../messages/misuse/arguments.js';
import { withUserStack } from '../../messages/user-stack.js';
import type { CheckOf, Times } from '../../types/checks.js';
import { isIteration } from '../answers/defaults.js';
import { operationsThrough } from '../model/held-value.js';
import { withPlaceholders } from '../model/placeholders.js';
import { requireState, type SubstituteState } from '../model/state.js';
import { viewWith } from '../view/view.js';
import { checkableLinesOf } from './block-lines.js';
import { operationOfLink } from './chain-check.js';
import { CheckView } from './check-view.js';
import { checkableMember, refuseSharedPlaceholder } from './checked-member.js';
import { doubtMissedCalls } from './missed-calls.js';

/**
 * `sub.received(times)`, for a variable typed `T`, or a `T` that has its own `received`.
 *
 * @example
 * const mailer: Mailer = Substitute.for<Mailer>();
 * Received.by(mailer, 1).send(Arg.any());
 */
export function by<T>(substitute: T, times?: Times): CheckOf<T> {
  return withUserStack(by, () => {
    const state = requireState(substitute, 'Received.by', 'Received.by(sub).method(…)');
    return viewWith(new CheckView(state, quantityOf(times, 'Received.by'), false, by)) as CheckOf<T>;
  });
}

/**
 * Checks that a property was read.
 *
 * @example
 * Received.read(calculator, 'mode', 2);
 */
export function read<T>(substitute: T, key: keyof T, times?: Times): void {
  withUserStack(read, () => {
    const example = "Received.read(sub, 'mode')";
    const state = requireState(substitute, 'Received.read', example);
    if (!['string', 'number', 'symbol'].includes(typeof key)) {
      throw wrongArgument('Received.read', "a property's name", key, example);
    }
    refuseSharedPlaceholder(state);
    const member = checkableMember(state, typeof key === 'number' ? String(key) : key);
    checkReads(member, member.readCount, quantityOf(times, 'Received.read'));
  });
}

/**
 * Checks that earlier passing checks matched every call and assignment that these substitutes and their placeholders got.
 *
 * @example
 * mailer.received(1).send(Arg.any());
 * Received.nothingElse(mailer);
 */
export function nothingElse(...substitutes: [object, ...object[]]): void {
  withUserStack(nothingElse, () => {
    const operations = (substitutes.length > 0 ? substitutes : [undefined])
      .map((substitute) => requireState(substitute, 'Received.nothingElse', 'Received.nothingElse(mailer, users)'))
      .flatMap((state) => withPlaceholders(state, ({ key }) => !isIteration(key)))
      .flatMap(operationsThrough);
    checkNothingElse(new Set(operations));
  });
}

/**
 * Checks the order of calls and assignments, across substitutes. Calls that match no line are ignored; those that match
 * must line up with the block one for one.
 *
 * @example
 * Received.inOrder(() => {
 *   connection.open();
 *   command.run(connection);
 *   connection.close();
 * });
 */
export function inOrder(block: () => unknown): void {
  withUserStack(inOrder, () => checkOrder(checkableLinesOf(block, 'Received.inOrder', 'one'), inOrder));
}

/**
 * Checks that none of the chains in the block was received whole. A part of one may have been.
 *
 * @example
 * Received.never(() => res.status(500).json(Arg.any()));
 */
export function never(block: () => unknown): void {
  withUserStack(never, () => {
    const { lines, links } = runBlock(block, 'Received.never', 'none');
    for (const { operation } of lines) refuseSharedPlaceholder(operation.owner as SubstituteState);
    const continued = new Set(links.map(({ before }) => before));
    for (const chain of [...lines, ...links]) if (!continued.has(chain)) checkNever(chain, operationOfLink, never);
    for (const { operation } of lines) doubtMissedCalls(operation, never);
  });
}
