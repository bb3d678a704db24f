// node --expose-gc time-size.js <work> <size>: prints the milliseconds that it takes, once warm.
import { median } from './measuring.js';
import { sizes } from './sizes.js';

const [name, size] = process.argv.slice(2);
const times = [];
for (let round = 0; round < 7; round++) {
  const work = sizes[name](Number(size));
  globalThis.gc();
  const start = performance.now();
  await work();
  times.push(performance.now() - start);
}
console.log(median(times.slice(2)));
