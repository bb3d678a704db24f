// Whatever call the real type accepts, a substitute, `when` and a check accept too, and the call keeps its verbs.
import { Arg, Substitute, when } from 'tsubstitute';
import { exactly } from './exactly.js';

// A type parameter that an argument both takes and gives
interface Command<Input, Output> {
  input: Input;
  check: (input: Input) => void;
  run: (input: Input) => Promise<Output>;
}
declare class Publish implements Command<{ message: string }, { id: string }> {
  input: { message: string };
  check: (input: { message: string }) => void;
  run: (input: { message: string }) => Promise<{ id: string }>;
}
type Outputs = { id: string } | { deleted: boolean };
interface Bus {
  post<Input extends object>(command: { input: Input; check: (input: Input) => void }): boolean;
  ask<Input extends object, Output extends object>(command: Command<Input, Output>): Promise<Output>;
  send<Input extends object, Output extends Outputs>(
    command: Command<Input, Output>,
    retries?: number,
  ): Promise<Output>;
  send<Input extends object, Output extends Outputs>(
    command: Command<Input, Output>,
    done: (output: Output) => void,
  ): void;
  route<Input extends object>(method: 'POST', command: Command<Input, unknown>): number;
}
const bus = Substitute.for<Bus>();
declare const publish: Publish;

bus.post(publish).returns(true);
when(bus).post(publish).returns(true);
exactly<void>()(bus.received().post(publish));
bus.ask(publish).resolves({ id: '1' });
bus.send(Arg.any(Publish)).resolves({ id: '1' });
bus.send(publish, Arg.all()).resolves({ id: '1' });
bus
  .send(
    publish,
    Arg.is((retries) => retries !== 0),
  )
  .resolves({ id: '1' });
bus.send(publish, (output) => void output).throws(new Error('refused'));
bus.send<{ message: string }, { id: string }>(publish).resolves({ id: '1' });
bus.route('POST', publish).returns(1);
when(bus).send(publish, 2).resolves({ id: '1' });
bus.didNotReceive().send(publish);
bus.receivedWithAnyArgs().send(publish);
// @ts-expect-error: that is another command's output
bus.send(publish).resolves({ deleted: true });
// @ts-expect-error: that is another command's output
bus.ask(publish).resolves({ deleted: true });
// @ts-expect-error: its two halves disagree
bus.received().post({ input: { a: 1 }, check: (input: { b: string }) => void input });
// @ts-expect-error: no command
bus.received().send('publish');
// @ts-expect-error: too many arguments, so this check could never fail
bus.didNotReceive().post(publish, 1);
// @ts-expect-error: too few arguments
bus.didNotReceive().post();

// Type parameters that constrain each other
interface Row {
  id: number;
  role: string;
}
type Known<Given, Allowed> = { [Key in keyof Given]: Key extends keyof Allowed ? Given[Key] : never };
interface Model {
  groupBy<
    Args extends { by: (keyof Row)[]; orderBy?: keyof Row },
    By extends Args['by'][number],
    Order extends Extract<Args['orderBy'], string>,
    Errors extends ([Order] extends [By] ? unknown : 'orderBy must be in by'),
  >(
    args: Known<Args, { by: 1; orderBy: 1 }> & Errors,
  ): unknown extends Errors ? Promise<Pick<Row, By>[]> : Promise<Errors>;
  find<Args extends { select?: { [Key in keyof Row]?: true }; withTeam?: true }>(
    args: Args,
  ): Promise<
    (Args extends { select: infer Keys } ? Pick<Row, keyof Keys & keyof Row> : Row) &
      (Args extends { withTeam: true } ? { team: string } : unknown)
  >;
}
const model = Substitute.for<Model>();
model.groupBy({ by: ['role'] }).resolves([{ role: 'admin' }]);
when(model)
  .groupBy({ by: ['role'], orderBy: 'role' })
  .resolves([]);
model.received().groupBy({ by: ['role'] });
// @ts-expect-error: no such column
model.received().groupBy({ by: ['age'] });

// A result that depends on the arguments may have fewer properties than the widest one, or more.
model.find({ select: { id: true } }).resolves({ id: 7 });
model.find({ withTeam: true }).rejects().resolves({ id: 7, role: 'admin', team: 'Engines' });
// @ts-expect-error: whatever is selected, an id is a number
model.find({ select: { id: true } }).resolves({ id: '7' });

// @ts-expect-error: nothing was selected, so the whole row comes back
model.find({}).resolves({ id: 7 });

// Parameters that are conditional on a type parameter
interface Events {
  saved: [row: Row];
  closed: [];
}
interface Emitter {
  on<Name>(
    name: Name | keyof Events,
    listener: Name extends keyof Events ? (...args: Events[Name]) => void : never,
  ): this;
  emit<Name>(name: Name | keyof Events, ...args: Name extends keyof Events ? Events[Name] : never): boolean;
}
const emitter = Substitute.for<Emitter>();
declare const onSaved: (row: Row) => void;
emitter.on('saved', onSaved).returns(emitter);
when(emitter).on('saved', Arg.any()).returns(emitter);
emitter.received().on('saved', Arg.any('function'));
emitter.received().emit('saved', { id: 7, role: 'admin' });
emitter.received().emit('saved', Arg.like({ id: 7 }));
emitter.didNotReceive().emit('closed');
// @ts-expect-error: that is another event's listener
emitter.received().on('closed', onSaved);

// The first type argument need not be the result.
interface Http {
  get<Data = unknown, Reply = { data: Data }>(url: string): Promise<Reply>;
  call<Request, Reply>(request: Request): Promise<Reply>;
}
const http = Substitute.for<Http>();
http.get<Row>('/rows/7').resolves({ data: { id: 7, role: 'admin' } });
http.call<number, string>(7).resolves('Ada');
http.received().get<Row>(Arg.all());
// @ts-expect-error: too few arguments, so this check could never fail
http.didNotReceive().get<Row>();

// A matcher that fits several overloads takes the answers of each.
interface Message {
  header(name: 'set-cookie'): string[];
  header(name: string): string;
  read(path: string, encoding?: null): Uint8Array;
  read(path: string, encoding: 'utf8' | 'ascii'): string;
  only(name: 'fast'): number;
  sort(order?: 'up' | 'down' | { by: string }): void;
}
const message = Substitute.for<Message>();
message.header(Arg.any('string')).returns('a');
when(message).header(Arg.any('string')).returns('a');
message.header(Arg.any()).returns('a');
message.header(Arg.any()).returns(['a']);
message.read(Arg.any(), Arg.any()).returns('a');
message.read('a', Arg.any('string')).returns('a');
message.read(Arg.all()).returns('a');
when(message).read(Arg.all()).returns(new Uint8Array());
message.only(Arg.any('string')).returns(1);
message.sort(Arg.any('string'));
// @ts-expect-error: it takes the general overload
message.header(Arg.any('string')).returns(['a']);
// @ts-expect-error: no overload gives that
message.header(Arg.any()).returns(1);
// @ts-expect-error: only one overload fits
message.read(Arg.any(), 'utf8').returns(new Uint8Array());

// Any number of overloads
type Echo<N> = (n: N) => N;
type Five<P extends string> = Echo<`${P}1`> & Echo<`${P}2`> & Echo<`${P}3`> & Echo<`${P}4`> & Echo<`${P}5`>;
type Twenty<P extends string> = Five<`${P}a`> & Five<`${P}b`> & Five<`${P}c`> & Five<`${P}d`>;
const echo = Substitute.for<Twenty<'x'> & (<T>(list: T[]) => T) & Twenty<'y'>>();
echo('xa1').returns('xa1');
echo('yd5').returns('yd5');
echo([1]).returns(1);
echo.received()('xa1');
// @ts-expect-error: that is another overload's result
when(echo)('xa1').returns('xa2');

// Each overload of a constructor
const Dates = Substitute.for<DateConstructor>();
new Dates().returns(new Date(0));
new (when(Dates))(2020, 1).returns(new Date(0));
new (Dates.received())('2020-02-01');
// @ts-expect-error: no overload takes this
new (Dates.received())(true);

// `Arg.all()` may stand for no argument at all.
const price = Substitute.for<(item: string) => number>();
price('tea', Arg.all()).returns(2);
when(price)('tea', Arg.all()).returns(2);
price.received()('tea', Arg.all());
message.only('fast', Arg.all()).returns(1);
bus.received().post(publish, Arg.all());
Substitute.for<() => void>().didNotReceive()(Arg.all());
// @ts-expect-error: too many arguments before it
price.didNotReceive()('tea', 'large', Arg.all());
// @ts-expect-error: `Arg.any()` stands for one argument
price.didNotReceive()('tea', Arg.any());

// A method that is chosen by a variable
interface Log {
  info(line: string): void;
  warn(line: string, cause?: Error): void;
  count(lines: number): void;
}
const log = Substitute.for<Log>();
declare const level: 'info' | 'warn';
declare const anyName: keyof Log;
log[level]('a');
when(log)[level]('a').throws(new Error('full'));
log.received()[level](Arg.any());
log.didNotReceive()[anyName](Arg.all());
// @ts-expect-error: a wrong argument
log.received()[level](1);

// After a generic call, what a chain takes depends on that call.
interface Tables {
  rows: Row;
  teams: { name: string };
}
interface Builder<Table, Selected> {
  readonly sql: string;
  where(column: keyof Table, value: unknown): this;
  select<Column extends keyof Table>(column: Column): Builder<Table, Pick<Table, Column>>;
  run(): Promise<Selected[]>;
}
interface Database {
  from<Name extends keyof Tables>(name: Name): Builder<Tables[Name], Tables[Name]>;
  log<Line>(line: Line): Database;
}
const database = Substitute.for<Database>();
database
  .from('rows')
  .where('role', 'admin')
  .select('id')
  .run()
  .resolves([{ id: 7 }]);
database.from('rows').where('role', { test: (role) => role === 'admin' });
database.from('rows').sql.returns('select *');
database.from('rows').received().where('role', Arg.any());
when(database)
  .from('teams')
  .select('name')
  .run()
  .resolves([{ name: 'Engines' }]);
database
  .received()
  .from('rows')
  .where(
    'role',
    Arg.is((role) => role === 'admin'),
  )
  .run();
// @ts-expect-error: no such method
database.from('rows').were('role', 'admin');
// @ts-expect-error: it gives a list
database.from('rows').run().resolves(7);
// @ts-expect-error: this result does not depend on the call, so the chain stays exact
database.log('a').from('players');

// A matcher or a callback takes its types from the overload with that many parameters.
interface Stream<Value> {
  pipe(): Stream<Value>;
  pipe<Next>(step: (value: Value) => Next): Stream<Next>;
  seek(to: string, from: string): void;
  seek(to: number): void;
  seek(to: boolean, from: Date, unit: string): void;
}
declare function step<From, To>(how: (value: From) => To): (value: From) => To;
const stream = Substitute.for<Stream<number>>();
stream.pipe(step((value) => exactly<number>()(value)));
stream.received().seek(Arg.is((to) => exactly<number>()(to)));
stream.received().seek(
  true,
  Arg.is((from) => exactly<Date>()(from)),
  Arg.all(),
);
stream.received().seek(
  Arg.is((to: boolean) => to),
  Arg.all(),
);

// `Arg.like` takes the overload that its properties are for.
const store = Substitute.for<{ save(rows: Row[]): number; save(row: Row): boolean }>();
store.save(Arg.like({ id: 7 })).returns(true);
store.save([Arg.like({ id: 7 })]).returns(1);
// @ts-expect-error: no overload has this property
store.received().save(Arg.like({ age: 36 }));

// A generic argument that takes its type from its place, as a runner's mock function does
declare function made<T>(): T;
declare function mock<F extends (...args: never[]) => unknown>(): F;
interface Target {
  listen(listener: (name: string) => void, name: 'a'): 1;
  listen(listener: ((name: string) => void) | { handle(): void }, name: string): 2;
}
const target = Substitute.for<Target>();
target.listen(mock(), 'b').returns(2);
store.save(made()).returns(true);
