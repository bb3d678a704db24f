export type { CheckOf, Checks } from './types/checks.js';
export type { SubstituteOf } from './types/substitute-of.js';
export type { When } from './types/when.js';
