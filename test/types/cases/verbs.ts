import { Arg, Substitute, when, type Deferred } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Service {
  add(a: number, b: number): number;
  load(id: number): Promise<string>;
  save(): Promise<void>;
  cached(): string | Promise<string>;
  thenable(): PromiseLike<number>;
  reset(): void;
}
const service = Substitute.for<Service>();
declare const scheduler: { schedule(work: () => void): void };

// Each verb takes the member's own types.
service.add(1, 2).returns(3, 4).throws(new Error('no more')).returns(5).callsBase();
service.add(1, 2).returnsForAnyArgs(3);
service.add(1, 2).returnsFrom((a, b) => a + b);
service.add(1, 2).mimicks((a) => a);
service.add(1, 2).does((...args) => exactly<[number, number]>()(args));
service.reset().returns();
// @ts-expect-error: no such member
service.subtract(1, 2);
// @ts-expect-error: no such verb
service.add(1, 2).return(3);
// @ts-expect-error: a wrong argument
service.add(1, '2');
// @ts-expect-error: too few arguments
service.add(1);
// @ts-expect-error: too many arguments
service.add(1, 2, 3);
// @ts-expect-error: a wrong result
service.add(1, 2).returns('3');
// @ts-expect-error: a wrong later result
service.add(1, 2).returns(3, '4');
// @ts-expect-error: a wrong result later in the sequence
service.add(1, 2).returns(3).returns('4');
// @ts-expect-error: no result
service.add(1, 2).returns();
// @ts-expect-error: a wrong result
service.add(1, 2).returnsForAnyArgs('3');
// @ts-expect-error: a wrong computed result
service.add(1, 2).returnsFrom(() => '3');
// @ts-expect-error: a wrong parameter
service.add(1, 2).does((a: string) => a);
// @ts-expect-error: nothing to throw
service.add(1, 2).throws();

// The verbs for promises are there only for promises.
service.load(1).rejects(new Error('timeout')).resolves('a', 'b').returns(Promise.resolve('c'));
service.save().resolves();
service.cached().returns('a').resolves('b');
service.thenable().resolves(1);
when(service).load(Arg.any()).resolves('a');
exactly<readonly Deferred<string>[]>()(service.load(1).defers());
// @ts-expect-error: a wrong value
service.load(1).resolves(1);
// @ts-expect-error: no value
service.load(1).resolves();
// @ts-expect-error: the value is no promise
service.load(1).returns('a');
// @ts-expect-error: no promise
service.add(1, 2).resolves(3);
// @ts-expect-error: no promise
service.add(1, 2).rejects(new Error('timeout'));
// @ts-expect-error: no promise
service.reset().defers();
// @ts-expect-error: no promise
when(service).add(1, 2).returns(3).resolves(3);

// `via` follows `resolves` or `rejects`, and nothing else.
service.load(1).rejects(new Error('timeout')).via(scheduler).resolves('a').via(scheduler, { delay: 5 });
// @ts-expect-error: no step yet
service.load(1).via(scheduler);
// @ts-expect-error: not after `returns`
service.load(1).returns(Promise.resolve('a')).via(scheduler);
// @ts-expect-error: not twice
service.load(1).resolves('a').via(scheduler).via(scheduler);
// @ts-expect-error: no scheduler
service.load(1).resolves('a').via({ delay: 5 });

// A finished configuration is no promise, so no linter asks for an `await`.
// @ts-expect-error: no `then`
service.load(1).resolves('a').then;

// A call still gives its result.
export const sum: number = service.add(1, 2);
export const loaded = async () => exactly<string>()(await service.load(1));
// @ts-expect-error: it is a number
export const text: string = service.add(1, 2);

// `once` and `times` follow an answer.
service.add(1, 2).returns(3).once();
service.add(1, 2).throws(RangeError).times(2);
when(service).load(1).rejects().once();
service.load(1).resolves('a').via(scheduler).times(2);
// @ts-expect-error: no answer yet
service.add(1, 2).once();
// @ts-expect-error: an action is no answer
service.add(1, 2).does(Math.max).once();
// @ts-expect-error: not twice
service.add(1, 2).returns(3).once().once();
// @ts-expect-error: no count
service.add(1, 2).returns(3).times();

// An error can be made for each call.
service.add(1, 2).throws(() => new Error('no more'));
service.load(1).rejects(TypeError, () => new Error('timeout'));
