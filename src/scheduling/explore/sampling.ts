import { getOrAdd } from '../../matching/get-or-add.js';
import type { Branch } from './order-tree.js';
import type { Candidate, Strategy } from './run.js';

/** How often in one run the running chain may drop to the lowest priority. */
const MAX_DEMOTIONS = 3;

/** A task that was passed over this often goes first, or a loop that polls for its result would never end. */
const PATIENCE = 100;

type Random = () => number;

/** Numbers from 0 up to 1: a counter, scrambled by multiplying and shifting. */
export function randomFrom(seed: number): Random {
  let counter = seed | 0;
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    let bits = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
}

/**
 * Probabilistic concurrency testing (PCT). Each chain of tasks gets a random priority and the highest runs, so one call
 * outlasts a whole chain in about half of the runs, however long that is. At a few random turns the running chain drops
 * to the bottom. Choices that lead only to orders already tried are left out.
 */
export function sampling(tried: Branch, random: Random, expectedTurns: number): Strategy {
  const demotions = Array.from({ length: Math.floor(random() * (MAX_DEMOTIONS + 1)) }, () =>
    Math.floor(random() * expectedTurns),
  );
  const standings = new Map<Candidate, { priority: number; since: number }>();
  let branch: Branch | undefined = tried;
  let turn = 0;

  function priorityOf(candidate: Candidate): number {
    const continued = candidate.sibling === 0 && candidate.parent ? standings.get(candidate.parent) : undefined;
    const standing = getOrAdd(standings, candidate, () => ({ priority: continued?.priority ?? random(), since: turn }));
    return turn - standing.since >= PATIENCE ? standing.priority + turn + 1 : standing.priority;
  }

  return (candidates) => {
    const hasChoice = candidates.length > 1;
    const priorities = candidates
      .map(priorityOf)
      .map((priority, choice) => (hasChoice && branch?.children.get(choice)?.isExhausted ? -Infinity : priority));
    const choice = priorities.indexOf(priorities.reduce((one, other) => Math.max(one, other)));
    if (hasChoice) branch = branch?.children.get(choice);
    if (demotions.includes(turn)) standings.set(candidates[choice] as Candidate, { priority: -turn, since: turn });
    turn++;
    return choice;
  };
}
