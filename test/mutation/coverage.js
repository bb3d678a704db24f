// A mutant that survives has cost a run of every test that reaches it, and a few tests take most of that time.
// Leaving a test out can only lower the score.
import { fileOf } from './trial.js';

/** A test that passes this many mutable places is heavy. */
const HEAVY_HITS = 1_000_000;
const ENOUGH_TESTS = 100;

const isHeavy = (hits) => Object.values(hits).reduce((total, count) => total + count, 0) > HEAVY_HITS;

function addTo(hits, more = {}) {
  for (const mutant in more) hits[mutant] = (hits[mutant] ?? 0) + more[mutant];
}

/** Which tests each mutant is put to. Where enough others reach it, it is spared the heavy ones. */
export function coverageFor(ids, { static: libraryLoad, perTest: recorded }) {
  const perTest = Object.fromEntries(ids.map((id) => [id, recorded[id] ?? {}]));
  for (const id of ids) addTo(perTest[id], recorded[fileOf(id)]);
  const heavy = Object.values(perTest).filter(isHeavy);
  const light = Object.values(perTest).filter((hits) => !heavy.includes(hits));

  const lightTests = {};
  for (const hits of light) for (const mutant in hits) lightTests[mutant] = (lightTests[mutant] ?? 0) + 1;
  for (const hits of heavy) for (const mutant in hits) if (lightTests[mutant] >= ENOUGH_TESTS) delete hits[mutant];
  for (const hits of light) addTo(hits, libraryLoad);
  return { static: {}, perTest };
}
