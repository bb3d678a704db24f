import type { Block } from '../../core/block.js';
import type { SubstituteInfo } from '../../core/operation.js';
import { inside } from '../../matching/brand.js';
import { valuesWithin } from '../../matching/values-within.js';
import { memberNotUsedInBlock } from '../../messages/misuse/doubts.js';
import { raiseDoubt } from './raise.js';

// What was written in a block and did not become a line is not checked.

/** `door.close` with no parentheses reads a placeholder, which no line then starts from or takes as an argument. */
export function raiseDoubtAboutBareReads({ lines, links, placeholdersRead }: Block): void {
  const operations = new Set(lines.map(({ operation }) => operation));
  const unused = [...placeholdersRead].filter(
    ({ origin }) =>
      !origin?.owner.operations.some((operation) => operation.key === origin.key && operations.has(operation)),
  );
  if (unused.length === 0) return;

  const passed = [...valuesWithin([...lines, ...links].flatMap(({ pattern }) => pattern.args))].map(
    (value) => inside(value, 'substitute') as SubstituteInfo | undefined,
  );
  const used = new Set([...passed, ...[...operations].map(({ owner }) => owner)]);
  for (const substitute of used) used.add(substitute?.origin?.owner);
  const bare = unused.find((placeholder) => !used.has(placeholder))?.origin;
  if (bare) raiseDoubt(bare.owner, () => memberNotUsedInBlock(bare), undefined);
}

/** Unless its result went into the arguments of a line, a call on a real object was meant as a line. */
export function raiseDoubtAboutRealCalls({ lines, links, realCalls }: Block): void {
  if (realCalls.length === 0) return;
  const used = valuesWithin([...lines, ...links].flatMap(({ pattern }) => pattern.args));
  for (const call of realCalls) if (!used.has(call.result)) call.raiseDoubt();
}
