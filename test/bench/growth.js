import { duration, inOwnProcess, printTable } from './measuring.js';
import { doubtSearches, sizes } from './sizes.js';

printTable(
  'At ten times the size',
  ['work', '10,000', '100,000', 'ratio'],
  Object.keys(sizes).map((name) => {
    const [small, large] = ['10000', '100000'].map((size) => inOwnProcess('time-size.js', name, size));
    return [name, duration(small), duration(large), `${(large / small).toFixed(1)}×`];
  }),
);
printTable(
  'A didNotReceive over 100,000 calls',
  ['calls', "doubts: 'allow'", "doubts: 'fail'", 'ratio'],
  Object.keys(doubtSearches).map((name) => {
    const [scan, both] = ['allow', 'fail'].map((doubts) => inOwnProcess('time-size.js', name, '100000', doubts));
    return [name, duration(scan), duration(both), `${(both / scan).toFixed(1)}×`];
  }),
);
console.log(`\nA recorded call with two numbers keeps ${Math.round(inOwnProcess('weigh-call.js'))} bytes.`);
