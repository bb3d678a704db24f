import { byOrder, type Call } from '../../core/call.js';
import { callsOn } from '../../core/log.js';
import type { Operation, SubstituteInfo } from '../../core/operation.js';
import type { Step, Stub } from '../../core/stubs.js';
import { printCall, printSubstitute } from './call.js';
import { printReceived } from './call-lists.js';
import { sourceOf } from './matcher.js';
import { counted, grouped, section } from './text.js';
import { Printer } from './value.js';

const MAX_ROWS = 100;

/** The text of `Substitute.explain`. `operations` are those of the substitute and of its placeholders. */
export function explanationOf(owner: SubstituteInfo, operations: readonly Operation[]): string {
  const stubs = operations
    .flatMap((operation) => (operation.stubs?.entries ?? []).map((stub) => ({ operation, stub, order: stub.order })))
    .filter(({ stub }) => stub.steps[0]?.verb !== 'chain')
    .sort(byOrder);
  const numbers = new Map(stubs.map(({ stub }, position) => [stub, position + 1]));
  const calls = callsOn(operations);
  const printStub = ({ operation, stub }: { operation: Operation; stub: Stub }): string =>
    `#${numbers.get(stub)} ${printCall(operation, stub.pattern)}${stub.steps.slice(0, 10).map(printVerb).join('')}${printLimit(stub)}`;
  const unused = stubs.filter(({ stub }) => stub.uses === 0);

  return [
    `${printSubstitute(owner)} has ${counted(stubs.length, 'stub')} and received ${counted(calls.length, 'call')}.`,
    ...section('Stubs, oldest first:', rows(stubs, printStub)),
    ...section(
      'Calls:',
      rows(calls, (call) => `${printReceived(call)}${describeAnswer(call, numbers)}`),
    ),
    ...section('Stubs never used:', rows(unused, printStub)),
  ].join('\n');
}

function printVerb({ verb, operands }: Step): string {
  return `.${verb}(${verb === 'returnsFrom' ? sourceOf(operands[0] as object) : new Printer(120).values(operands)})`;
}

function printLimit({ limit, steps }: Stub): string {
  if (limit === undefined) return '';
  return limit === steps.length ? '.once()' : `.times(${limit - steps.length + 1})`;
}

function describeAnswer({ operation, answeredBy }: Call, numbers: ReadonlyMap<Stub, number>): string {
  if (operation.kind !== 'call') return '';
  if (!answeredBy) return '  (no stub)';
  return numbers.has(answeredBy) ? `  (answered by #${numbers.get(answeredBy)})` : '  (part of a configured chain)';
}

function rows<Item>(items: readonly Item[], print: (item: Item) => string): string[] {
  const shown = items.slice(0, MAX_ROWS).map(print);
  return items.length > MAX_ROWS ? [...shown, `and ${grouped(items.length - MAX_ROWS)} more`] : shown;
}
