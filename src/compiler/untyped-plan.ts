import { mayHaveSites } from './mentions.js';
import { EMPTY_PLAN, type Plan } from './plan.js';
import type { Answers } from './questions.js';
import { planFrom } from './syntax/planner.js';

/** What there is to say of any question where there are no types. */
const NO_TYPES: Answers = { shape: { warnings: [] }, root: 'undecided', member: 'untyped' };

/** The plan for JavaScript that TypeScript never sees. Whether a chain is on a substitute is found out at run time. */
export function untypedPlanOf(path: string, code: string): Plan {
  return mayHaveSites(code) ? planFrom(path, code, ({ kind }) => NO_TYPES[kind]) : EMPTY_PLAN;
}
