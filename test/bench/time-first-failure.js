// node time-first-failure.js <library>: prints the milliseconds from before its import to after its first false checks.
import { proveChecksFail, workloads } from './workloads.js';

await import('./measuring.js'); // Node's loader has a start-up cost of its own.

const start = performance.now();
const library = { subjectOf: (double) => double, ...(await import(`./libraries/${process.argv[2]}.js`)) };
workloads['one test'](library);
proveChecksFail(library);
console.log(performance.now() - start);
