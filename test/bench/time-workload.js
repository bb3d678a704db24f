// node time-workload.js <library> <workload>: prints the milliseconds that one run takes, once warm.
import { median } from './measuring.js';
import { proveChecksFail, workloads } from './workloads.js';

const BATCH_MS = 40;
const WARM_UP_BATCHES = 8;
const BATCHES = 11;

const [name, workload] = process.argv.slice(2);
const library = { subjectOf: (double) => double, reset() {}, ...(await import(`./libraries/${name}.js`)) };
const run = workloads[workload];

const times = [];
for (let batch = 0; batch < WARM_UP_BATCHES + BATCHES; batch++) {
  const start = performance.now();
  let runs = 0;
  for (; runs === 0 || performance.now() - start < BATCH_MS; runs++) run(library);
  times.push((performance.now() - start) / runs);
  // What a runner does between tests is not counted.
  library.reset();
  await new Promise(setImmediate);
}
proveChecksFail(library);
console.log(median(times.slice(WARM_UP_BATCHES)));
