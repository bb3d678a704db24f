import { getOrAdd } from '../../matching/get-or-add.js';
import { otherEnding, otherTasks, type Offer } from '../../messages/failures/explore.js';
import { errorOf, turnsWithChoice, type Candidate, type Ending, type Run } from './run.js';

/** A node of the tree of orders: where a run stands after making a certain list of choices. */
export class Branch {
  /** What there is to choose from here: nothing where the body ends. Absent until a run has come this way. */
  offer: Offer | undefined;
  /** How the run ended, if it ended here. */
  ending: Ending | undefined;
  /** By the position of the task that was chosen here. */
  readonly children = new Map<number, Branch>();
  /** Whether every order below it has been tried. */
  isExhausted = false;
}

/** The orders that have been tried, so that none is tried twice and we know when all have been. */
export class OrderTree {
  readonly root = new Branch();

  /** Throws if the run is at odds with an earlier one that made the same choices. */
  add(run: Run): void {
    const path: Branch[] = [];
    let branch = this.root;
    for (const { candidates, choice } of turnsWithChoice(run)) {
      visit(branch, candidates, run);
      path.push(branch);
      branch = getOrAdd(branch.children, choice, () => new Branch());
    }
    visit(branch, [], run);
    branch.ending ??= run.ending;
    if (branch.ending.kind !== run.ending.kind) {
      throw otherEnding(branch.ending.kind, run.ending.kind, errorOf(run.ending) ?? errorOf(branch.ending));
    }

    branch.isExhausted = true;
    for (const above of path.reverse()) {
      const exhausted = [...above.children.values()].filter(({ isExhausted }) => isExhausted);
      above.isExhausted = exhausted.length === above.offer?.count;
    }
  }
}

/** Notes what could be chosen at this branch, and throws if an earlier run found something else there. */
function visit(branch: Branch, candidates: readonly Candidate[], run: Run): void {
  const offer = { count: candidates.length, kinds: [...new Set(candidates.map(({ kind }) => kind))].join(', ') };
  const before = (branch.offer ??= offer);
  if (before.count !== offer.count || before.kinds !== offer.kinds) {
    throw otherTasks(before, offer, errorOf(run.ending) ?? errorOf(branch.ending));
  }
}
