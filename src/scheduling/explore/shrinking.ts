import { getOrAdd } from '../../matching/get-or-add.js';
import { chosenIn, type Candidate, type Run, type Strategy } from './run.js';

const MAX_ATTEMPTS = 500;

/**
 * Moves a failing order toward the natural one. At each turn, from the first, it tries the tasks that would naturally
 * come sooner, and keeps the rest of the order as it was. A task is then held back only as long as the failure needs.
 */
export async function shrunk(failure: Run, attempt: (strategy: Strategy) => Promise<Run>): Promise<Run> {
  let best = failure;
  let attempts = 0;
  for (let turn = 0; turn < best.turns.length; turn++) {
    for (let choice = 0; choice < (best.turns[turn]?.choice ?? 0) && attempts++ < MAX_ATTEMPTS; choice++) {
      const run = await attempt(varying(best, turn, choice));
      if (run.ending.kind === failure.ending.kind) best = run;
    }
  }
  return best;
}

/** As `model` up to `turn`, then `choice`, and then whichever task ran soonest in `model`. */
function varying(model: Run, turn: number, choice: number): Strategy {
  const identify = identifier();
  const places = new Map(model.turns.map((taken, place) => [identify(chosenIn(taken)), place]));
  const fixed = [...model.turns.slice(0, turn).map((taken) => taken.choice), choice];
  let current = 0;
  return (candidates) => {
    const order = candidates.map((candidate) => places.get(identify(candidate)) ?? Infinity);
    const wanted = fixed[current++] ?? order.indexOf(order.reduce((one, other) => Math.min(one, other)));
    return wanted < candidates.length ? wanted : 0;
  };
}

/** Numbers the tasks of several runs, so that those with the same line of causes get the same number. */
function identifier(): (candidate: Candidate) => number {
  const byCause = new Map<string, number>();
  const known = new Map<Candidate | undefined, number>();
  return (candidate) => {
    // A parent ran earlier, so it is known by now.
    const cause = `${known.get(candidate.parent)} ${candidate.sibling} ${candidate.kind}`;
    const identity = getOrAdd(byCause, cause, () => byCause.size);
    known.set(candidate, identity);
    return identity;
  };
}
