import { otherEnding, otherTasks } from '../../messages/explore-failures.js';
import { errorOf, forksOf, type Candidate, type Ending, type Run } from './run.js';

/** The point that a list of choices leads to. */
export interface Branch {
  /** The kinds of the tasks to choose from here: none where the body ends. Absent until a run has come this way. */
  kinds?: readonly string[];
  ending?: Ending;
  readonly children: (Branch | undefined)[];
  /** Whether every order below it has been tried. */
  isExhausted: boolean;
}

/** The orders that have been tried, so that none is tried twice and we know when all have been. */
export class OrderTree {
  readonly root = newBranch();

  /** Throws if the run is at odds with an earlier one that made the same choices. */
  add(run: Run): void {
    const forks = forksOf(run);
    const path: Branch[] = [];
    let branch = this.root;
    for (const { candidates, choice } of forks) {
      visit(branch, candidates, run);
      path.push(branch);
      branch = branch.children[choice] ??= newBranch();
    }
    visit(branch, [], run);
    branch.ending ??= run.ending;
    if (branch.ending.kind !== run.ending.kind) {
      throw otherEnding(branch.ending.kind, run.ending.kind, errorOf(run.ending) ?? errorOf(branch.ending));
    }

    branch.isExhausted = true;
    for (const above of path.reverse()) {
      above.isExhausted = (above.kinds ?? []).every((_, choice) => above.children[choice]?.isExhausted);
    }
  }
}

function newBranch(): Branch {
  return { children: [], isExhausted: false };
}

function visit(branch: Branch, candidates: readonly Candidate[], run: Run): void {
  const kinds = candidates.map(({ kind }) => kind);
  const before = (branch.kinds ??= kinds);
  if (before.length !== kinds.length || before.some((kind, position) => kind !== kinds[position])) {
    throw otherTasks(before, kinds, errorOf(run.ending) ?? errorOf(branch.ending));
  }
}
