import type { OperationKind } from '../../core/operation.js';
import { isObject } from '../../matching/brand.js';
import { classOf } from '../../matching/classes.js';
import { MAX_DIFFERENCES } from '../../matching/equality/comparison.js';
import { ABSENT, type Difference, type PathKey } from '../../matching/equality/difference.js';
import { kindOf } from '../../matching/kind.js';
import { orElse } from '../../matching/or-else.js';
import { describeMismatch, printThrown } from './mismatches.js';
import { classNameOf } from './names.js';
import { printAccess } from './origin.js';
import { contrastStrings } from './string-difference.js';
import { counted, fitting, grouped, indent } from './text.js';
import { print } from './value.js';

// Lengths, in characters.
const VALUE_LENGTH = 120;
const LIST_LENGTH = 4_000;
const PATH_LENGTH = 1_000;

/** How many keys are shown at each end of a path that is too long. */
const PATH_ENDS = 4;
/** How many differences are shown between the two results of `Arg.behavesLike`. */
const MAX_WITHIN_SAMPLE = 3;

/** Up to `limit` differences, each with its path and both values; the rest are counted. */
export function describeDifferences(differences: readonly Difference[], kind: OperationKind, limit: number): string[] {
  return listDifferences(differences, limit, (path) => printPlace(path, kind));
}

/** `argument 2, lines[0].count`. */
export function printPlace([position, ...path]: readonly PathKey[], kind: OperationKind): string {
  return printPath(kind === 'assignment' ? 'the value' : `argument ${(position as number) + 1}`, path);
}

function listDifferences(
  differences: readonly Difference[],
  limit: number,
  printStart: (path: readonly PathKey[]) => string,
): string[] {
  const { lines, count } = fitting(differences.slice(0, limit), LIST_LENGTH, (difference) => {
    const [first, ...notes] = orElse(['could not be read'], () => describe(difference));
    return [`${printStart(difference.path)}: ${first}`, ...indent(notes)];
  });
  const rest = differences.length - count;
  if (differences.length >= MAX_DIFFERENCES)
    return [...lines, rest > 0 ? `and at least ${counted(rest, 'more difference')}` : 'and perhaps more'];
  return rest > 0 ? [...lines, `and ${counted(rest, 'more difference')}`] : lines;
}

function printPath(start: string, path: readonly PathKey[]): string {
  return path.length === 0 ? start : `${start}, ${printPathKeys(path)}`;
}

/** `lines[0].count`. The middle of a very long path is left out. */
export function printPathKeys(path: readonly PathKey[]): string {
  const keys = path.map(printPathKey);
  const skipped = keys.length - 2 * PATH_ENDS;
  if (skipped > 1 && keys.join('').length > PATH_LENGTH) {
    keys.splice(PATH_ENDS, skipped, `…(${grouped(skipped)} more)…`);
  }
  return keys.join('').replace(/^\./, '');
}

function printPathKey(key: PathKey): string {
  if (!isObject(key)) return printAccess(key);
  return 'among' in key ? `.(${key.among === 'keys' ? 'a key' : 'a member'})` : `.get(${print(key.mapKey, 40)})`;
}

function describe({ expected, actual, reason }: Difference): string[] {
  const [wanted, found] = [print(expected, VALUE_LENGTH), actual === ABSENT ? 'missing' : print(actual, VALUE_LENGTH)];
  const both = `expected ${wanted}, was ${found}`;
  switch (reason.kind) {
    case 'value':
      if (typeof expected === 'string' && typeof actual === 'string') return [contrastStrings(expected, actual)];
      if (wanted !== found) return [both];
      return [`${both} (${typeof actual === 'symbol' ? 'another symbol' : 'they differ past what is shown'})`];
    case 'class':
      return [both, contrastClasses(expected as object, actual as object)];
    case 'identity':
      return [both, explainIdentity(expected as object, actual as object)];
    case 'refusedByEquals':
      return [both, `${classNameOf(expected as object)} hides its state, and its equals method says that they differ.`];
    case 'unreadable':
      return [`expected ${wanted}, but reading it threw ${printThrown(reason.error)}`];
    case 'sample': {
      const [wantedTo, did] = [reason.threw[0] ? 'throw' : 'give', reason.threw[1] ? 'threw' : 'gave'];
      const outcomes = `expected it to ${wantedTo} ${wanted}, but it ${did} ${found}`;
      const start = reason.threw[0] ? 'the error' : 'the result';
      const isPlain = wanted !== found && !isObject(expected);
      const within = listDifferences(isPlain ? [] : reason.within, MAX_WITHIN_SAMPLE, (path) => printPath(start, path));
      return [`on the sample ${print(reason.sample)}, ${outcomes}`, ...within];
    }
    default:
      return describeMismatch(reason, actual);
  }
}

function contrastClasses(expected: object, actual: object): string {
  const [wanted, found] = [describeClass(expected), describeClass(actual)];
  if (wanted === found) return `They are of two classes that are both named ${classNameOf(actual)}.`;
  const holdProperties = [expected, actual].every((value) => typeof value === 'object' && kindOf(value) !== 'array');
  const suggestion = holdProperties ? ' To compare properties alone, use Arg.like({ … }).' : '';
  return `The class differs: expected ${wanted}, was ${found}.${suggestion}`;
}

function describeClass(value: object): string {
  if (typeof value === 'function') return 'a function';
  if (kindOf(value) === 'array' && classOf(value).builtIn) return 'an array';
  return kindOf(value) === 'plain' ? 'a plain object' : `an instance of ${classNameOf(value)}`;
}

function explainIdentity(expected: object, actual: object): string {
  if (kindOf(expected) === 'substitute' || kindOf(actual) === 'substitute') {
    return 'They are two objects, and a substitute equals only itself.';
  }
  if (typeof expected === 'function') {
    return "They are two functions: each bind or arrow makes a new one. If any will do, use Arg.any('function').";
  }
  const name = orElse('Object', () => classNameOf(expected)).replace(/^Object$/, 'One of them');
  return `They are two objects. ${name} hides its state, so it equals only itself. Try Arg.like({ … }) or Arg.is(…).`;
}
