// Real code can reach a function by ways that pass the substitute by. A check then fails or is refused; it never passes.
import { CheckError, Substitute, UsageError, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';
import { expectFailure, untyped, type Untyped } from './cast.js';

/** A class exactly as it is written here, which no compiler has reformatted. */
const classFrom = (source: string): Untyped => new Function(`return ${source}`)();

const expectNoPass = (check: () => unknown) =>
  expect(check).toThrow(expect.toSatisfy((error) => error instanceof CheckError || error instanceof UsageError));

describe('a function that the constructor shares', () => {
  test.each([
    'class{constructor(given){this.f=given;}}',
    'class { constructor(given) { this.f = given } }',
    'class { constructor(g) { this.f = g; } }',
  ])('is not taken for uncalled when its giver calls it: %s', (source) => {
    const given = () => {};
    const sub: Untyped = Substitute.forPartsOf(classFrom(source), given);
    given();

    expectNoPass(() => sub.didNotReceive().f());
  });

  test.each([
    ['f', 'class { f = () => {}; #unused() {} constructor(on) { on(this.f); } }'],
    ['f', 'class { f = () => {}; constructor(on) { this.#listen (on); } #listen(on) { on(this.f); } }'],
    ['f', 'class { f = () => {}; constructor(on) { this.listen(on); } listen(on) { on(this.f); } }'],
    ['f$', 'class { f$ = () => {}; constructor(on) { on(this.f$); } }'],
  ])('is not taken for uncalled when a listener calls %s: %s', (key, source) => {
    const listeners: (() => void)[] = [];
    const sub: Untyped = Substitute.forPartsOf(classFrom(source), (listener: () => void) => listeners.push(listener));
    listeners.forEach((listener) => listener());

    expect(listeners).toHaveLength(1);
    expectNoPass(() => sub.didNotReceive()[key]());
  });

  test('is still known to be shared after clearSubstitute', () => {
    const given = () => {};
    const sub: Untyped = Substitute.forPartsOf(classFrom('class { constructor(given) { this.f = given; } }'), given);
    sub.clearSubstitute();
    given();

    expectNoPass(() => sub.didNotReceive().f());
  });
});

describe('assignments to the fields of a partial substitute', () => {
  test('are recorded once the constructor has ended', () => {
    const counter: Untyped = Substitute.forPartsOf(classFrom('class { count = 0; add() { this.count++; } }'));
    counter.add();

    counter.received(1).count = 1;
    expectFailure(() => (counter.didNotReceive().count = 1), 'count = 1');
  });

  test.each([
    ['a new field', 'class { constructor() { this.mode = 1; } }'],
    [
      'a field that held a function',
      'class { mode = () => {}; constructor() { this.init(); this.mode = 1; } init() {} }',
    ],
  ])('are not recorded in the constructor, for %s', (_, source) => {
    const sub: Untyped = Substitute.forPartsOf(classFrom(source));

    expect(sub.mode).toBe(1);
    expectFailure(() => (sub.received().mode = 1), 'but received none');
  });
});

describe('a forwarding substitute', () => {
  test.each([
    'class { open() { return Promise.resolve(this); } send() {} }',
    'class { async open() { return this } send() {} }',
  ])('sees the calls on what its promise gives: %s', async (source) => {
    const socket: Untyped = Substitute.forwardingTo(new (classFrom(source))());
    (await socket.open()).send();

    socket.received(1).send();
    expectFailure(() => socket.didNotReceive().send(), 'send()');
  });

  test('sees the calls that the real object makes to a substitute that it holds', () => {
    const real = { onDone: untyped(), finish: () => real.onDone(1) };
    const job: Untyped = Substitute.forwardingTo(real);
    job.finish();

    job.received(1).onDone(1);
    expectFailure(() => job.didNotReceive().onDone(1), '(1)');
  });
});

describe('a wrapper that is assigned over a method, which is then stubbed', () => {
  class Scale {
    multiply(amount: number) {
      return amount * 10;
    }
  }

  test.each([
    ['partial', () => Substitute.forPartsOf(Scale)],
    ['forwarding', () => Substitute.forwardingTo(new Scale())],
  ])('calls the old method, and not itself, on a %s substitute', (_, create) => {
    const scale: Scale = create();
    const { multiply } = scale;
    expect(multiply(3)).toBe(30);
    scale.multiply = (amount) => multiply(amount) + 1;
    when(scale).multiply(1).returns(0);

    expect([scale.multiply(1), scale.multiply(2)]).toEqual([0, 21]);
    (scale as Untyped).received(1).multiply(2);
    expectFailure(() => (scale as Untyped).received(2).multiply(2), 'but received 1');
  });
});
