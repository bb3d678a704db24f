import fc from 'fast-check';
import { Arg, Received, Substitute, when } from 'tsubstitute';
import { expect, test } from 'vitest';
import { passes } from '../matching/comparing.js';

// A random run against the plainest thing that could work: lists, scanned in full, with arguments compared as JSON.

const ANY = 'any';
const NO_STUB = 'no stub';

interface Line {
  readonly owner: number;
  readonly member: 'f' | 'g';
  readonly args: readonly unknown[];
}

const value = fc.oneof(fc.nat(2), fc.record({ id: fc.nat(1) }), fc.array(fc.nat(1), { maxLength: 1 }));
const lineOf = (argument: fc.Arbitrary<unknown>): fc.Arbitrary<Line> =>
  fc.record({
    owner: fc.constantFrom(0, 0, 0, 1),
    member: fc.constantFrom('f', 'f', 'f', 'g'),
    args: fc.array(argument, { maxLength: 2 }),
  });
const spec = lineOf(fc.oneof({ arbitrary: value, weight: 4 }, { arbitrary: fc.constant(ANY), weight: 1 }));
const answers = fc.array(fc.nat(999), { minLength: 1, maxLength: 3 });
const stepOf = <const Step extends object>(
  weight: number,
  parts: { [Key in keyof Step]: fc.Arbitrary<Step[Key]> },
) => ({
  weight,
  arbitrary: fc.record(parts) as fc.Arbitrary<Step>,
});

const step = fc.oneof(
  stepOf(20, { kind: fc.constant('stub'), line: spec, answers, short: fc.boolean() }),
  stepOf(4, { kind: fc.constant('action'), line: spec }),
  stepOf(30, { kind: fc.constant('call'), line: lineOf(value) }),
  stepOf(12, { kind: fc.constant('count'), line: spec, times: fc.option(fc.nat(2), { nil: undefined }) }),
  stepOf(4, { kind: fc.constant('order'), lines: fc.array(spec, { minLength: 1, maxLength: 2 }) }),
  stepOf(2, { kind: fc.constant('nothingElse'), owner: fc.nat(1) }),
  stepOf(1, { kind: fc.constantFrom('clearReceivedCalls', 'clearSubstitute'), owner: fc.nat(1) }),
);

function matches(line: Line, call: Line) {
  const agree = (at: number) =>
    line.args[at] === ANY || JSON.stringify(line.args[at]) === JSON.stringify(call.args[at]);
  return line.owner === call.owner && line.member === call.member && agree(0) && agree(1);
}

function write(target: unknown, { member, args }: Line) {
  const written = args.map((argument) => (argument === ANY ? Arg.any() : structuredClone(argument)));
  return Reflect.get(target as object, member)(...written);
}

test('a random run of configuring, calling, clearing and checking agrees with a naive model', () => {
  const verdicts = new Set<string>();
  let mostStubs = 0;

  const run = fc.property(fc.array(step, { maxLength: 80, size: 'max' }), (steps) => {
    const subs = [Substitute.for<object>(), Substitute.for<object>()];
    let stubs: (Line & { answers: number[] })[] = [];
    let actions: Line[] = [];
    let calls: (Line & { checked?: true })[] = [];
    const acted: Line[] = [];
    const judge = (kind: string, check: () => unknown, expected: boolean, matched: typeof calls = []) => {
      expect(passes(check)).toBe(expected);
      verdicts.add(`${kind} ${expected}`);
      if (expected) for (const call of matched) call.checked = true;
    };

    for (const next of steps) {
      const sub = subs['line' in next ? next.line.owner : 'owner' in next ? next.owner : 0]!;
      if (next.kind === 'stub') {
        const { line } = next;
        const hasAnswer = !line.args.includes(ANY) && stubs.some((stub) => matches(stub, line));
        write(next.short && !hasAnswer ? sub : when(sub), line).returns(...next.answers);
        stubs.push({ ...line, answers: [...next.answers] });
        mostStubs = Math.max(mostStubs, stubs.filter(({ owner, member }) => owner === 0 && member === 'f').length);
      } else if (next.kind === 'action') {
        write(when(sub), next.line).does(() => acted.push(next.line));
        actions.push(next.line);
      } else if (next.kind === 'call') {
        const left = stubs.findLast((stub) => matches(stub, next.line))?.answers ?? [];
        acted.length = 0;
        const answer = write(sub, next.line);
        expect(typeof answer === 'number' ? answer : NO_STUB).toBe(
          (left.length > 1 ? left.shift() : left[0]) ?? NO_STUB,
        );
        expect(acted).toEqual(actions.filter((action) => matches(action, next.line)));
        calls.push({ ...next.line });
      } else if (next.kind === 'count') {
        const matched = calls.filter((call) => matches(next.line, call));
        const fits = next.times === undefined ? matched.length > 0 : matched.length === next.times;
        judge(next.kind, () => write(sub.received(next.times), next.line), fits, matched);
      } else if (next.kind === 'order') {
        const { lines } = next;
        const matched = calls.filter((call) => lines.some((line) => matches(line, call)));
        const linesUp = matched.length === lines.length && lines.every((line, at) => matches(line, matched[at]!));
        const block = () => lines.forEach((line) => write(subs[line.owner], line));
        judge(next.kind, () => Received.inOrder(block), linesUp, matched);
      } else if (next.kind === 'nothingElse') {
        const allChecked = calls.every(({ owner, checked }) => owner !== next.owner || checked);
        judge(next.kind, () => Received.nothingElse(sub), allChecked);
      } else {
        const isOthers = ({ owner }: Line) => owner !== next.owner;
        sub[next.kind]();
        calls = calls.filter(isOthers);
        if (next.kind === 'clearSubstitute') [stubs, actions] = [stubs.filter(isOthers), actions.filter(isOthers)];
      }
    }

    for (const [position, sub] of subs.entries()) {
      const own = calls.filter(({ owner }) => owner === position);
      expect(sub.receivedCalls()).toEqual(own.map(({ member, args }) => ({ member, args })));
    }
  });
  fc.assert(run, { seed: 2026, numRuns: 120 });

  // The runs reached both verdicts of each check, and enough stubs for the index.
  expect(verdicts.size).toBe(6);
  expect(mostStubs).toBeGreaterThan(12);
});
