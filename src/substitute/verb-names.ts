export const VERB_NAMES = [
  'returns',
  'returnsForAnyArgs',
  'returnsFrom',
  'mimicks',
  'resolves',
  'rejects',
  'throws',
  'callsBase',
  'defers',
  'does',
] as const;

export type Verb = (typeof VERB_NAMES)[number];

export function isVerb(key: PropertyKey): key is Verb {
  return (VERB_NAMES as readonly PropertyKey[]).includes(key);
}
