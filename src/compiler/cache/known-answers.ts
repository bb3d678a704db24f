import type { Plan } from '../plan.js';
import type { Answer } from '../questions.js';
import { sameBodiesAs } from '../syntax/footprint.js';
import { planFrom, type Ask } from '../syntax/planner.js';

/** What TypeScript answered, with the footprint of the question. The same footprint gets the same answer. */
export interface KnownAnswer {
  readonly hash: string;
  readonly bodies: readonly number[];
  readonly answer: Answer;
}

class NewQuestion extends Error {}

/** Plans a file without TypeScript. Gives nothing if its text raises a question that has no known answer. */
export function planFromMemory(path: string, text: string, known: readonly KnownAnswer[]): Plan | undefined {
  const answers = new Map(known.map(({ hash, answer }) => [hash, answer]));
  // A footprint's hash covers the function bodies that TypeScript read for it, so each known choice of bodies is tried.
  const choicesOfBodies = [...new Map(known.map((it) => [it.bodies.join(), sameBodiesAs(it)])).values()];
  const ask: Ask = (_, footprintWith) => {
    for (const bodyCounts of choicesOfBodies) {
      const answer = answers.get(footprintWith(bodyCounts).hash);
      if (answer !== undefined) return answer;
    }
    throw new NewQuestion();
  };
  try {
    return planFrom(path, text, ask);
  } catch (error) {
    if (error instanceof NewQuestion) return undefined;
    throw error;
  }
}
