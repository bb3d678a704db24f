import { getOrAdd } from '../get-or-add.js';

/** Whether each pair of objects that one walk has met is equal. No pair is walked twice, so a cycle has an end. */
export class ComparedPairs {
  /** Equality and `Arg.like` are two questions, and an answer to one says nothing of the other. */
  private readonly byQuestion = new Map<object, Map<object, Map<object, boolean>>>();
  private readonly assumed: (readonly [results: Map<object, boolean>, actual: object])[] = [];

  /** A point to go back to with `forgetAssumptionsSince`. */
  get mark(): number {
    return this.assumed.length;
  }

  get(question: object, expected: object, actual: object): boolean | undefined {
    return this.byQuestion.get(question)?.get(expected)?.get(actual);
  }

  /** A pair counts as equal while it is being compared, so a cycle that leads back to it ends there. */
  assumeEqual(question: object, expected: object, actual: object): void {
    this.assumed.push([this.on(question, expected).set(actual, true), actual]);
  }

  setDifferent(question: object, expected: object, actual: object): void {
    this.on(question, expected).set(actual, false);
  }

  /** What was found equal may rest on a pair that then proved different. What was found different stays so. */
  forgetAssumptionsSince(mark: number): void {
    for (const [results, actual] of this.assumed.splice(mark)) {
      if (results.get(actual)) results.delete(actual);
    }
  }

  private on(question: object, expected: object): Map<object, boolean> {
    const byExpected = getOrAdd(this.byQuestion, question, () => new Map());
    return getOrAdd(byExpected, expected, () => new Map());
  }
}
