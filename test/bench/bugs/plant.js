// The versions of a unit that have one bug each.
import { readFileSync } from 'node:fs';
import { Instrumenter } from '@stryker-mutator/instrumenter';

const SILENT = { debug() {}, info() {}, isDebugEnabled: () => false };

/** Stryker puts all its mutants in one source, each behind a switch. */
async function mutantsOf(content) {
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  const { files, mutants } = await new Instrumenter(SILENT).instrument(
    [{ name: 'unit.ts', content, mutate: true }],
    options,
  );
  const lines = content.split('\n');
  return mutants.map(({ id, location: { start, end }, replacement }) => {
    const original = lines[start.line].slice(start.column, start.line === end.line ? end.column : undefined);
    const name = `line ${start.line + 1}: ${original} → ${replacement.replace(/\s+/g, ' ')}`;
    return { kind: 'mutant', name, source: files[0].content, activeMutant: id };
  });
}

function slipOf(source, [name, piece, replacement]) {
  const places = piece instanceof RegExp ? Number(piece.test(source)) : source.split(piece).length - 1;
  if (places !== 1) throw new Error(`The slip "${name}" fits ${places} places of its unit, and must fit one.`);
  return { kind: 'slip', name, source: source.replace(piece, replacement) };
}

export async function plantBugs(folder) {
  const source = readFileSync(new URL('unit.ts', folder), 'utf8');
  const { default: slips } = await import(new URL('slips.js', folder));
  return { source, bugs: [...(await mutantsOf(source)), ...slips.map((slip) => slipOf(source, slip))] };
}
