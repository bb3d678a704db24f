// Work that should grow in step with its size. Each sets up for a size, and gives the part to time.
import assert from 'node:assert/strict';
import { Arg, CheckError, Received, Substitute } from 'tsubstitute';
import { orderNumber } from './workloads.js';

function repeat(count, work) {
  for (let number = 0; number < count; number++) work(number);
}

function stubs(argumentFor) {
  return (size) => () => {
    const service = Substitute.for();
    repeat(size, (number) => service.find(argumentFor(number)).returns(number));
    repeat(size, (number) => assert.equal(service.find(argumentFor(number)), number));
  };
}

function tasks(control) {
  return (size) => async () => {
    const scheduler = Substitute.forScheduler({ stepLimit: size + 1 });
    let ran = 0;
    repeat(size, (number) => scheduler.schedule(() => ran++, control === 'doEvents' ? 0 : (number * 7_919) % 1_000));
    await scheduler[control]();
    assert.equal(ran, size);
  };
}

export const sizes = {
  calls: (size) => () => {
    const service = Substitute.for();
    service.add(Arg.all()).returns(3);
    repeat(size, (number) => service.add(number, 2));
    service.received(size).add(Arg.any(), 2);
  },
  'stubs with numbers': stubs((number) => number),
  'stubs with objects': stubs(orderNumber),
  'unconfigured calls with distinct arguments': (size) => () => {
    const service = Substitute.for();
    repeat(size, (number) => service.find(number));
    service.received(1).find(size - 1);
  },
  inOrder(size) {
    const service = Substitute.for();
    const calls = () => repeat(size, (number) => service.find(number));
    calls();
    return () => Received.inOrder(calls);
  },
  "a failing check's message"(size) {
    const service = Substitute.for();
    service.save(Arg.any()).returns('saved');
    repeat(size, (number) => service.save(orderNumber(number)));
    return () => assert.throws(() => service.received().save(orderNumber(-1)), CheckError);
  },
  'queued tasks, doEvents': tasks('doEvents'),
  'queued tasks, runUntilIdle': tasks('runUntilIdle'),
};

class Command {
  constructor(input) {
    this.input = input;
    this.resolve = () => input;
  }
}

/** A `didNotReceive` that passes with no doubt, over calls that each have to be ruled out as one. */
function ruledOut(argumentsFor, expected) {
  return (size, doubts) => {
    const service = Substitute.for({ doubts });
    service.send(Arg.all()).returns();
    repeat(size, (number) => service.send(...argumentsFor(number)));
    return () => service.didNotReceive().send(expected);
  };
}

export const doubtSearches = {
  'calls with one more argument': ruledOut((number) => [number, 'extra'], -1),
  'calls with plain objects': ruledOut((number) => [orderNumber(number)], orderNumber(-1)),
  'calls with instances that hold closures': ruledOut(
    (number) => [new Command({ number })],
    new Command({ number: -1 }),
  ),
};
