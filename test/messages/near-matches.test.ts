import { Arg, Substitute } from 'tsubstitute';
import { describe, expect, it } from 'vitest';
import { matches, nearlyMatches, patternOf } from '../../src/core/call-pattern.js';
import { nested } from '../matching/comparing.js';

function isNear(expected: unknown, actual: unknown): boolean {
  const [pattern, call] = [patternOf([expected]), patternOf([actual])];
  expect(matches(pattern, call)).toBe(false);
  return nearlyMatches(pattern, call);
}

class Command {
  readonly middleware = { resolve: () => this.input };
  constructor(readonly input: unknown) {}
}

class Point {
  constructor(readonly x: number) {}
}

class Secret {
  readonly #code: number;
  constructor(
    code: number,
    readonly label = 'pin',
  ) {
    this.#code = code;
  }
  is(code: number) {
    return code === this.#code;
  }
}

class Money {
  readonly #amount: number;
  constructor(amount: number) {
    this.#amount = amount;
  }
  get amount() {
    return this.#amount;
  }
  get negated() {
    return new Money(-this.#amount);
  }
}

class Id {
  readonly #value: number;
  constructor(value: number) {
    this.#value = value;
  }
  equals(other: Id) {
    return other.#value === this.#value;
  }
}

class List {
  constructor(
    readonly items: number[],
    readonly capacity: number,
  ) {}
  equals(other: List) {
    return other.items.join() === this.items.join();
  }
}

describe('a call nearly matches', () => {
  it.each<[string, () => [unknown, unknown]]>([
    ['functions inside an instance', () => [new Command(1), new Command(1)]],
    ['an instance deep in plain data', () => [{ batch: [new Command(1)] }, { batch: [new Command(1)] }]],
    ['an instance in a Set', () => [new Set([new Command(1), 2]), new Set([2, new Command(1)])]],
    ['an instance that holds a matcher', () => [new Command(Arg.any('number')), new Command(1)]],
    ['an instance inside a matcher', () => [Arg.like({ first: new Command(1) }), { first: new Command(1) }]],
    ['an instance as a partial', () => [Arg.like(new Command(1)), new Command(1)]],
    ['hidden state', () => [new Secret(1), new Secret(2)]],
    ['hidden state whose getters agree', () => [new Money(1), new Money(1)]],
    ["the platform's hidden state", () => [new Request('https://a.example/'), new Request('https://a.example/')]],
    ['having a class', () => [{ list: { items: [1], capacity: 4 } }, { list: new List([1], 4) }]],
    ['having no class', () => [new Point(1), { x: 1 }]],
    ['what equals accepts', () => [new List([1], 4), new List([1], 8)]],
  ])('when it differs only in %s', (_, make) => expect(isNear(...make())).toBe(true));

  it.each<[string, () => [unknown, unknown]]>([
    ['visible data', () => [new Command(1), new Command(2)]],
    ['visible data beside hidden state', () => [new Secret(1, 'pin'), new Secret(1, 'puk')]],
    ['what a getter shows', () => [new Money(1), new Money(2)]],
    ["what the platform's getter shows", () => [new Request('https://a.example/'), new Request('https://b.example/')]],
    ['what equals refuses', () => [new List([1], 4), new List([2], 4)]],
    ['hidden state that equals refuses', () => [new Id(1), new Id(2)]],
    ['a field as well as having a class', () => [{ x: 2 }, new Point(1)]],
    [
      'being an array',
      () => [
        [new Point(1), {}],
        [new Point(1), []],
      ],
    ],
    ['the class', () => [new Command(1), new (class extends Command {})(1)]],
    ['a function', () => [() => 1, () => 1]],
    ["a plain object's function", () => [[new Command(1), { done() {} }] as const, [new Command(1), { done() {} }]]],
    ['a substitute', () => [new Command(Substitute.for()), new Command(Substitute.for())]],
    ['the identity that Arg.same asks for', () => [Arg.same(new Command(1)), new Command(1)]],
  ])('but not when it differs in %s', (_, make) => expect(isNear(...make())).toBe(false));

  it('stays strict about what Arg.not excludes', () => {
    expect(isNear([new Command(1), Arg.not(new Command(2))], [new Command(1), new Command(2)])).toBe(true);
  });

  it('says no where going on past the first difference would throw', () => {
    const later = Arg.is(() => Promise.resolve(true) as never);
    expect(isNear([new Command(1), later], [new Command(1), 1])).toBe(false);
    expect(isNear([new Command(1), nested(2_000, 1)], [new Command(1), nested(2_000, 1)])).toBe(false);
  });
});
