import { slot } from '../shared-state.js';

/** Goes up with every call, stub, task and settled promise, which puts them in order across all substitutes. */
export const counter = slot('counter', () => ({ value: 0 }));
