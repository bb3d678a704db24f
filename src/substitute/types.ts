export type { CheckOf, Checks } from './types/checks.js';
export type { Constructor, Method } from './types/method.js';
export type { Pattern } from './types/patterns.js';
export type { Answer, SubstituteOf } from './types/substitute-of.js';
export type { PromiseStep, PromiseVerbs, Verbs } from './types/verbs.js';
export type { When } from './types/when.js';
