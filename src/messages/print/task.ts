import type { Call } from '../../core/call.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { kindOf } from '../../matching/kind.js';
import { printCall, printMember, printSubstitute } from './call.js';
import { nameOf } from './names.js';
import { grouped, oneLine } from './text.js';
import { print } from './value.js';

const MAX_LISTED = 10;

/**
 * What queued a task: a `member` of the scheduler or dispatcher, such as `postTask`; another `api`, such as a timer; or
 * the `call` that it replies to, after `.via()`. The `operand` is the work that it runs.
 */
export type TaskLabel =
  | { readonly member: string; readonly operand?: unknown }
  | { readonly api: string; readonly operand: unknown }
  | { readonly call: Call };

/** The part of a task that messages need. Its `host` is the scheduler or dispatcher. */
export interface ShownTask {
  readonly host: { readonly state: SubstituteInfo };
  readonly label: TaskLabel;
  readonly dueAt: number;
  readonly priority: string;
}

export function printTask(task: ShownTask): string {
  const { label } = task;
  if ('call' in label) return printCall(label.call.operation, label.call);
  return `${printTaskKind(task)}(${'operand' in label ? printWork(label.operand) : ''})`;
}

/** A task without its arguments. */
export function printTaskKind({ host, label }: ShownTask): string {
  if ('call' in label) return printMember(label.call.operation);
  return 'api' in label ? label.api : `${printSubstitute(host.state)}.${label.member}`;
}

/** A function by its name, or else by its source. */
export function printWork(work: unknown): string {
  if (typeof work !== 'function' || kindOf(work) === 'substitute') return print(work, 80);
  return nameOf(work) || oneLine(Function.prototype.toString.call(work), 80);
}

export function printQueued(tasks: readonly ShownTask[]): string[] {
  return listed(tasks, (task) => {
    const what = 'call' in task.label ? `the reply to ${printTask(task)}` : printTask(task);
    const isUsual = task.priority === 'normal' || task.priority === 'user-visible';
    const when = task.dueAt === Infinity ? 'never due' : `due at ${printInstant(task.dueAt)}`;
    return `${what}, ${when}${isUsual ? '' : `, priority ${task.priority}`}`;
  });
}

export function printInstant(ms: number): string {
  return `${Number.isInteger(ms) ? grouped(ms) : ms} ms`;
}

/** The first few, with the rest counted. */
export function listed<Item>(items: readonly Item[], printItem: (item: Item) => string, limit = MAX_LISTED): string[] {
  const lines = items.slice(0, limit).map(printItem);
  return items.length > limit ? [...lines, `… ${grouped(items.length - limit)} more`] : lines;
}
