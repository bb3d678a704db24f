import { Arg, Substitute, when } from 'tsubstitute';
import { exactly } from './exactly.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- `any` is among the types under test */

enum Level {
  Low,
  High,
}
type Outcome = { ok: true; value: number } | { ok: false; error: string };
interface Kinds {
  flag(on: boolean): boolean;
  either(key: string | number): string | number | null;
  outcome(): Outcome;
  level(): Level;
  loose(value: any): any;
  looseLater(): Promise<any>;
  opaque(value: unknown): unknown;
  fail(): never;
  nothing(): void;
  missing(): undefined;
  pair(): [string, number];
  readonly anything: any;
  readonly something: unknown;
  readonly impossible: never;
  readonly on: boolean;
  data: any;
}
const kinds = Substitute.for<Kinds>();

kinds.flag(true).returns(true, false);
kinds.on.returns(false, true);
kinds.either(1).returns('a', 1, null);
kinds.outcome().returns({ ok: true, value: 1 }, { ok: false, error: 'a' });
kinds.level().returns(Level.High, Level.Low);
kinds.pair().returns(['a', 1]);
export const flag: boolean = kinds.flag(true);
// @ts-expect-error: not a boolean
kinds.flag(true).returns('true');
// @ts-expect-error: not in the union
kinds.either(1).returns(undefined);
// @ts-expect-error: half of each
kinds.outcome().returns({ ok: true, error: 'a' });
// @ts-expect-error: the wrong way round
kinds.pair().returns([1, 'a']);

// any
exactly<any>()(kinds.loose(1));
kinds.loose(1).returns('a');
kinds.looseLater().resolves(1);
kinds.anything.returns(1);
kinds.data = 1;
kinds.received().data = 1;
when(kinds)
  .loose(1)
  .returnsFrom((value) => exactly<any>()(value));
when(kinds).loose(1).resolves(1);
when(kinds).data.returns(1);
when(kinds).data.deeper().returns(1);
const untyped = Substitute.for<any>();
untyped.whatever(1).returns(2);
when(untyped).whatever(1).returns(2);

// unknown
kinds.opaque(1).returns('a', 1).resolves(1);
kinds.something.returns(1);
// @ts-expect-error: it does not turn into `any`
export const opaque: string = kinds.opaque(1);

// never, void and undefined
kinds.fail().throws(new Error('failed'));
when(kinds).impossible.throws(new Error('failed'));
kinds.nothing().throws(new Error('failed')).returns();
kinds.nothing().does(() => 1);
export const nothing: void = kinds.nothing();
kinds.missing().returns(undefined);
// @ts-expect-error: it never returns
kinds.fail().returns(1);
// @ts-expect-error: it returns nothing
kinds.nothing().returns(1);

// Index signatures
const scores = Substitute.for<Record<string, number>>();
export const asRecord: Record<string, number> = scores;
scores['ada'] = 1;
scores.received()['ada'] = 1;
when(scores)['ada']?.returns(1);
// @ts-expect-error: a wrong value
scores.received()['ada'] = '1';
// @ts-expect-error: a wrong value
when(scores)['ada']?.returns('1');
const handlers = Substitute.for<{ [name: string]: (id: number) => string; main(id: number): string }>();
handlers.main(1).returns('a');
handlers['other']?.(1).returns('a');
handlers.received()['other']?.(1);
const list = Substitute.for<string[]>();
export const asList: string[] = list;
list.push('a').returns(1);
list.received().push('a');
list.received()[0] = 'a';
when(list).length.returns(1);

// Symbols
const lines = Substitute.for<Iterable<string>>();
lines[Symbol.iterator]().returns(['a'][Symbol.iterator]());
lines.received()[Symbol.iterator]();

// Recursive types
type Json = string | number | null | Json[] | { [key: string]: Json };
interface Tree {
  readonly parent: Tree;
  left?: Tree;
  children(): Tree[];
  clone(): this;
  toJson(): Json;
  merge(json: Json): void;
}
const tree = Substitute.for<Tree>();
tree.parent.parent.clone().clone().children().returns([tree]);
tree.left?.left?.toJson().returns({ a: [1, { b: null }] });
tree.left = tree;
tree.received().merge(Arg.like({ a: [{ b: 1 }] }));
// @ts-expect-error: not JSON
tree.parent.clone().toJson().returns(true);

// Unions and intersections as the substituted type
const both = Substitute.for<Tree & Kinds>();
export const asBoth: [Tree, Kinds] = [both, both];
both.flag(true).returns(true);
both.received().children();
const one = Substitute.for<{ kind: 'a'; size(): number } | { kind: 'b'; size(): number }>();
one.size().returns(1);
one.received().size();
when(one).size().returns(1);

// A member whose type is another member's, as in MongoDB's `ObjectId`
declare const tag: unique symbol;
declare class Id {
  get kind(): 'id';
  get [tag](): this['kind'];
  toText(): string;
}
const ids = Substitute.for<{ next(): Id; readonly first: Id; last: Id }>();
ids.next().toText().returns('a');
ids.first.kind.returns('id');
ids.last.toText().returns('a');
Substitute.for<{ readonly [tag]: string }>()[tag].returns('a');
