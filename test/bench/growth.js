import { duration, inOwnProcess, printTable } from './measuring.js';
import { sizes } from './sizes.js';

printTable(
  'At ten times the size',
  ['work', '10,000', '100,000', 'ratio'],
  Object.keys(sizes).map((name) => {
    const [small, large] = ['10000', '100000'].map((size) => inOwnProcess('time-size.js', name, size));
    return [name, duration(small), duration(large), `${(large / small).toFixed(1)}×`];
  }),
);
console.log(`\nA recorded call with two numbers keeps ${Math.round(inOwnProcess('weigh-call.js'))} bytes.`);
