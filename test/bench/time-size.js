// node --expose-gc time-size.js <work> <size> [doubts]: prints the milliseconds that it takes, once warm.
import { median } from './measuring.js';
import { doubtSearches, sizes } from './sizes.js';

const [name, size, doubts] = process.argv.slice(2);
const times = [];
for (let round = 0; round < 7; round++) {
  const work = (sizes[name] ?? doubtSearches[name])(Number(size), doubts);
  globalThis.gc();
  const start = performance.now();
  await work();
  times.push(performance.now() - start);
}
console.log(median(times.slice(2)));
