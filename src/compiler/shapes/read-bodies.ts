import type { ts } from 'ts-morph';
import type { TsMorph } from '../project/ts-morph.js';

const READ = Symbol('read bodies');

/**
 * Notes which function bodies of a file the type checker looks into, by the offsets at which they end. It looks only
 * to infer something that it was asked for, so an edit in any other body cannot change its answers.
 *
 * Call this once the checker exists, since making the checker goes through every body.
 */
export function watchBodies(ts: TsMorph['ts'], file: ts.SourceFile & { [READ]?: Set<number> }): ReadonlySet<number> {
  // An earlier program has used this tree. What its checker read stays noted, which errs on the safe side.
  if (file[READ]) return file[READ];
  const ends = (file[READ] = new Set<number>());

  const nodes: ts.Node[] = [file];
  for (const node of nodes) node.forEachChild((child) => void nodes.push(child));
  for (const body of nodes.filter(ts.isBlock).filter(({ parent }) => ts.isFunctionLike(parent))) {
    const { statements, end, parent } = body;
    // TypeScript has no hook for this, so the statements go behind a getter.
    Object.defineProperty(body, 'statements', { get: () => (ends.add(end), statements) });
    if (ts.isConstructorDeclaration(parent) && hasUntypedField(ts, parent.parent)) ends.add(end);
  }
  return ends;
}

/** The type of such a field comes from the constructor's assignments, which the checker finds without `statements`. */
function hasUntypedField(ts: TsMorph['ts'], { members }: ts.ClassLikeDeclaration): boolean {
  return members.some((member) => ts.isPropertyDeclaration(member) && !member.type && !member.initializer);
}
