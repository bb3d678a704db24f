import { Arg, Substitute, when } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Address {
  city: string;
  zip: number;
}
interface User {
  id: number;
  name: string;
  nickname?: string;
  role: 'admin' | 'guest';
  address: Address;
  homes: Address[];
  born: Date;
}
interface Users {
  find(id: number): User;
  save(user: User): void;
  saveAll(users: readonly User[], options?: { force: boolean }): void;
  withRole(role: User['role']): User[];
  log(entry: string | number | Error): void;
  move(id: number, city: string, zip: number): boolean;
  where(predicate: (user: User) => boolean): User[];
  each(visit?: (user: User, position: number) => void): void;
  keep(value: unknown): void;
}
const users = Substitute.for<Users>();
declare const ada: User;

// Arg.any
users.find(Arg.any()).returns(ada);
users.find(Arg.any<number>()).returns(ada);
users.find(Arg.any('number')).returns(ada);
users.withRole(Arg.any('string')).returns([]);
users.log(Arg.any(TypeError));
users.log(Arg.any('string'));
users.log(Arg.any.not('string'));
users.saveAll(Arg.any('array'), Arg.any('object'));
// @ts-expect-error: the parameter is never a string
users.find(Arg.any('string'));
// @ts-expect-error: the parameter is never a date
users.find(Arg.any(Date));
// @ts-expect-error: no such type
users.find(Arg.any('integer'));

// Arg.all
users.move(Arg.all()).returnsFrom((...args) => (exactly<[number, string, number]>()(args), true));
users.move(1, Arg.all()).returns(true);
users.move(1, 'Oslo', Arg.all()).returns(true);
users
  .move(
    Arg.is((id) => (exactly<number>()(id), true)),
    Arg.all(),
  )
  .returns(true);
users.find(Arg.all()).returns(ada);
when(users).move(1, Arg.all()).returns(true);
users.received().move(Arg.all());
// @ts-expect-error: a wrong argument before it
users.move('1', Arg.all());
// @ts-expect-error: `Arg.any()` stands for one argument, so this check could never fail
users.didNotReceive().move(Arg.any());
// @ts-expect-error: and so does every other matcher
users.didNotReceive().move(Arg.is(() => true));

// A function's parameter is inferred, at any depth.
users.find(Arg.is((id) => exactly<number>()(id))).returns(ada);
users.find(Arg.is.not((id) => exactly<number>()(id)));
users.save(Arg.do((user) => exactly<User>()(user)));
users.received().save(Arg.satisfies((user) => exactly<User>()(user)));
when(users).log(Arg.is((entry) => exactly<string | number | Error>()(entry)));
users.where(Arg.is((predicate) => predicate(ada)));
users.keep(Arg.is((value) => exactly<unknown>()(value)));
users.saveAll([Arg.is((user) => exactly<User>()(user))], { force: Arg.is((force) => exactly<boolean>()(force)) });
users.saveAll(
  [],
  Arg.is((options) => exactly<{ force: boolean } | undefined>()(options)),
);
users.find(Arg.matches({ matches: (id) => id > 0, describeNonMatch: (id) => id.toFixed() }));
users.find(Arg.not(Arg.is((id) => exactly<number>()(id))));
users.find(
  Arg.allOf(
    Arg.not(0),
    Arg.is((id) => exactly<number>()(id)),
  ),
);
// @ts-expect-error: no such property
users.save(Arg.is((user) => user.age > 17));

// An annotation may be wider or narrower than the parameter, but not beside it.
users.find(Arg.is(Number.isInteger));
users.save(Arg.is((user: { id: number }) => user.id > 0));
users.log(Arg.is((entry: string) => entry.startsWith('a')));
users.find(Arg.is<number>((id) => id > 0));
// @ts-expect-error: the parameter is never a string
users.find(Arg.is((id: string) => id === '7'));
// @ts-expect-error: the parameter is never a string
users.find(Arg.do((id: string) => id));

// A stored matcher keeps its type.
const positive = Arg.is((id: number) => id > 0);
const inOslo = Arg.like<User>({ address: { city: 'Oslo' } });
users.find(positive);
users.save(inOslo);
// @ts-expect-error: it is for numbers
users.save(positive);
// @ts-expect-error: it is for users
users.find(inOslo);

// Values
users.withRole(Arg.is('admin'));
users.withRole(Arg.is.not('admin'));
users.withRole(Arg.not('admin'));
users.withRole(Arg.anyOf('admin', 'guest'));
users.log(Arg.anyOf('a', 1));
users.save(Arg.same(ada));
// @ts-expect-error: no such role
users.withRole(Arg.is('root'));
// @ts-expect-error: no such role
users.withRole(Arg.not('root'));
// @ts-expect-error: no such role
users.withRole(Arg.anyOf('admin', 'root'));
// @ts-expect-error: no choice
users.withRole(Arg.anyOf());
// @ts-expect-error: not a user
users.save(Arg.same({ id: 1 }));

// Arg.like
users.save(Arg.like({ role: 'admin', address: { city: 'Oslo' }, homes: [{ zip: 1 }], born: new Date() }));
users.save(Arg.like({ name: Arg.is((name) => exactly<string>()(name)) }));
users.save(Arg.like({ nickname: Arg.is((nickname) => exactly<string | undefined>()(nickname)) }));
users.save(Arg.like({ address: Arg.is((address) => exactly<Address>()(address)) }));
users.save(Arg.like({ address: { zip: Arg.is((zip) => exactly<number>()(zip)) } }));
users.save(Arg.like({ address: Arg.like({ zip: Arg.anyOf(1, 2) }), id: positive, name: Arg.any('string') }));
users.save(Arg.like({ homes: [Arg.is((home) => exactly<Address>()(home))] }));
users.saveAll([Arg.like({ id: 1 })], Arg.like({ force: true }));
users.save(Arg.not(Arg.like({ id: 1 })));
users.log(Arg.like({ message: 'timeout' }));
users.keep(Arg.like({ anything: 1 }));
// @ts-expect-error: no such property
users.save(Arg.like({ age: 1 }));
// @ts-expect-error: no such nested property
users.save(Arg.like({ id: 1, address: { city: 'Oslo', town: 'Oslo' } }));
// @ts-expect-error: a wrong value
users.save(Arg.like({ address: { city: 1 } }));
// @ts-expect-error: a wrong nested matcher
users.save(Arg.like({ name: positive }));
// @ts-expect-error: a number has no properties to match
users.find(Arg.like({ id: 1 }));

// Callbacks
users.each(Arg.invoke(ada, 0));
users.where(Arg.invokeAndReturn(ada));
users.where(Arg.invokeOn({ schedule() {} }, ada));
users.keep(Arg.invoke(1, 2));
users.where(Arg.behavesLike((user) => (exactly<User>()(user), true), [ada]));
// @ts-expect-error: a wrong argument for the callback
users.each(Arg.invoke(ada, '0'));
// @ts-expect-error: too few arguments for the callback
users.where(Arg.invokeAndReturn());
// @ts-expect-error: the parameter is no function
users.find(Arg.invoke());
// @ts-expect-error: no scheduler
users.where(Arg.invokeOn(ada, ada));
// @ts-expect-error: a wrong sample
users.where(Arg.behavesLike(() => true, [1]));
// @ts-expect-error: a wrong result
users.where(Arg.behavesLike((user) => user.name, [ada]));

users.where(Arg.invokeOnAndReturn({ beginInvoke() {} }, ada));
// @ts-expect-error: a wrong argument for the callback
users.where(Arg.invokeOnAndReturn({ beginInvoke() {} }, 7));

// Arg.like with a class
declare class HttpError extends Error {
  status: number;
}
users.log(Arg.like(HttpError, { status: 404 }));
users.keep(Arg.like(HttpError, { status: Arg.is((status) => exactly<number>()(status)) }));
// @ts-expect-error: the class has no such property
users.log(Arg.like(TypeError, { status: 404 }));
// @ts-expect-error: the parameter is never an error
users.find(Arg.like(HttpError, { status: 404 }));
