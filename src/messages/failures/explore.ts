import { isObject } from '../../matching/brand.js';
import { kindOf } from '../../matching/kind.js';
import { orElse } from '../../matching/or-else.js';
import { checkError, usageError, type CheckError, type UsageError } from '../errors.js';
import { listed, printTask, type ShownTask } from '../print/task.js';
import { clip, counted, grouped, indent, linesOf, section } from '../print/text.js';
import { messageOf, print } from '../print/value.js';
import { stuck } from './scheduling.js';

const MAX_ORDER = 20;

export interface Overtaking {
  readonly held: ShownTask;
  readonly passer: ShownTask;
}

/** The tasks that could come next at some turn. */
export interface Offer {
  readonly count: number;
  readonly kinds: string;
}

interface Stuck {
  readonly timeout: number;
  readonly queued: readonly ShownTask[];
}

interface FailedOrder {
  readonly found: number;
  readonly outcome: { readonly error: unknown } | Stuck;
  readonly overtakings: readonly Overtaking[];
  readonly order: readonly ShownTask[];
  readonly replay: string;
}

const ENDINGS = { passed: 'passed', failed: 'failed', stuck: 'waited for ever', endless: 'met the step limit' };

export function failedOrder({ found, outcome, overtakings, order, replay }: FailedOrder): CheckError {
  const what = 'error' in outcome ? 'fails' : 'waits for ever';
  const heading =
    overtakings.length > 0
      ? [`The body ${what} in an order found in run ${grouped(found)}:`, ...indent(listed(overtakings, inWords))]
      : [`The body ${what} in the natural order, where each call settles in its turn.`];
  const error = checkError(
    ...heading,
    ...('error' in outcome
      ? section('Its error:', errorLines(outcome.error))
      : ['', ...stuck(outcome.timeout, [], outcome.queued)]),
    ...section('The whole order:', listed(order, printTask, MAX_ORDER)),
    ...section('To repeat it:', [`explore(body, { replay: '${replay}' })`]),
  );
  return Object.assign(withCause(error, 'error' in outcome ? outcome.error : undefined), { replay });
}

export function otherTasks(before: Offer, now: Offer, cause: unknown): UsageError {
  const printOffer = ({ count, kinds }: Offer): string =>
    count > 0 ? `a choice among ${counted(count, 'task')} (${clip(kinds, 400)})` : 'no further choice';
  return actsDifferently(`One run came to ${printOffer(before)}.`, `Another came to ${printOffer(now)}.`, cause);
}

export function otherEnding(before: keyof typeof ENDINGS, now: keyof typeof ENDINGS, cause: unknown): UsageError {
  return actsDifferently(`One run ${ENDINGS[before]}.`, `Another ${ENDINGS[now]}.`, cause);
}

export function malformedReplay(replay: unknown): UsageError {
  return usageError(
    `${print(replay, 80)} is no replay string. Copy it whole from the failure's message:`,
    "  explore(body, { replay: 'v1:1.0.2' })",
  );
}

export function replayOfOtherVersion(replay: unknown, version: string): UsageError {
  return usageError(
    `The replay string ${print(replay, 80)} is from another version of tsubstitute: this one reads ${version}.`,
    'Run explore without replay to get a new one.',
  );
}

export function replayDoesNotFit(replay: unknown): UsageError {
  return usageError(
    `The replay string ${print(replay, 80)} names an order that this body does not have, so it repeated nothing.`,
    'The body or the code under test has changed since. Run explore without replay.',
  );
}

function actsDifferently(one: string, other: string, cause: unknown): UsageError {
  const error = usageError(
    'The body acts differently on the same order, so its orders cannot be explored.',
    ...indent([one, other]),
    ...(cause === undefined ? [] : section('The error of one of them:', errorLines(cause))),
    '',
    'Make all that it uses inside the body, and keep random numbers, the real clock and racing real I/O out of it.',
  );
  return withCause(error, cause);
}

function inWords({ held, passer }: Overtaking): string {
  const [verb, heldVerb] = [passer, held].map(({ label }) => ('call' in label ? 'settled' : 'ran'));
  return `${printTask(passer)} ${verb} before ${printTask(held)}${heldVerb === verb ? '' : ` ${heldVerb}`}`;
}

function errorLines(error: unknown): string[] {
  const message = orElse(undefined, () => isObject(error) && kindOf(error) === 'error' && messageOf(error));
  return typeof message === 'string' && message !== '' ? linesOf(message) : [print(error)];
}

function withCause<Made extends Error>(error: Made, cause: unknown): Made {
  if (cause === undefined) return error;
  return Object.defineProperty(error, 'cause', { value: cause, writable: true, configurable: true });
}
