// node --expose-gc weigh-call.js: prints the bytes that a recorded call with two numbers keeps.
import { Arg, Substitute } from 'tsubstitute';

const CALLS = 500_000;

function heapUsed() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

const calculator = Substitute.for();
calculator.add(Arg.all()).returns(3);
const before = heapUsed();
for (let number = 0; number < CALLS; number++) calculator.add(number, 2);
console.log((heapUsed() - before) / CALLS);
calculator.received(CALLS).add(Arg.any(), 2);
