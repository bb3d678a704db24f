import { malformedReplay, replayOfOtherVersion } from '../../messages/failures/explore.js';
import { turnsWithChoice, type Run, type Strategy } from './run.js';

/**
 * Users keep replay strings in their tests. In this version, each number after the colon is the position of the task to
 * run, in the natural order, at a turn with more than one candidate. Past the last number, the order is the natural one.
 * A change to that, or to the natural order, needs a new version.
 */
const VERSION = 'v1';

export function replayOf(run: Run): string {
  const choices = turnsWithChoice(run).map(({ choice }) => choice);
  return `${VERSION}:${choices.slice(0, choices.findLastIndex((choice) => choice > 0) + 1).join('.') || 0}`;
}

export function choicesIn(replay: unknown): number[] {
  const [, version, choices = ''] = (typeof replay === 'string' && /^(v\d+):(.*)$/.exec(replay)) || [];
  if (version && version !== VERSION) throw replayOfOtherVersion(replay, VERSION);
  const numbers = choices.split('.');
  if (!numbers.every((number) => /^\d{1,9}$/.test(number))) throw malformedReplay(replay);
  return numbers.map(Number);
}

/** Makes these choices. Past the last one, or where one is out of range, it runs the first candidate. */
export function replaying(choices: readonly number[]): Strategy {
  let choicesMade = 0;
  return ({ length }) => {
    const choice = length > 1 ? (choices[choicesMade++] ?? 0) : 0;
    return choice < length ? choice : 0;
  };
}

export function hasFollowed(run: Run, choices: readonly number[]): boolean {
  const choiceTurns = turnsWithChoice(run);
  return choices.every((choice, position) => choice === (choiceTurns[position]?.choice ?? 0));
}
