import { Arg, Received, Substitute, when, type SubstituteOf } from 'tsubstitute';
import { exactly } from './exactly.js';

interface User {
  id: number;
  name: string;
}
interface Events {
  saved: User;
  failed: Error;
}
interface Api {
  get<T>(url: string): Promise<T>;
  list<T>(url: string): Promise<T[]>;
  cached<T>(key: string): T | undefined;
  identity<T>(value: T): T;
  save<T extends { id: number }>(entity: T, force?: boolean): Promise<T>;
  run<T>(work: () => T): T;
  transaction<T>(work: (user: User) => Promise<T>): Promise<T>;
  convert<From, To>(value: From, how: (value: From) => To): { converted: To };
  last<Name extends keyof Events>(name: Name): Events[Name];
  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): boolean;
}
const api = Substitute.for<Api>();
declare const ada: User;

// Without type arguments, a type parameter stands for its constraint.
api.get('/ada').resolves(ada);
api.list('/users').resolves([ada]);
api.cached('ada').returns(ada, undefined);
api.save(Arg.any()).resolves(ada);
api.save(Arg.like({ id: 7 })).resolves(ada);
api.save(Arg.is((entity) => entity.id > 0)).resolves(ada);
api.identity(Arg.any()).returnsFrom((value) => value);
api.run(Arg.any()).returns(1);
api.run(Arg.invokeAndReturn());
api.transaction(Arg.invokeAndReturn(ada));
api.last('saved').returns(ada);
api.on('saved', (user: User) => void user).returns(true);
when(api)
  .on('saved', (user: User) => void user)
  .returns(true);
api.received().on('saved', (user: User) => void user);
// @ts-expect-error: it breaks the constraint
api.save({ name: 'Ada' });
// @ts-expect-error: it breaks the constraint
api.save(Arg.any()).resolves('Ada');
// @ts-expect-error: no list
api.list('/users').resolves(ada);
// @ts-expect-error: no such event
api.received().last('deleted');
// @ts-expect-error: that is another key's result
api.last('saved').returns(new Error('failed'));

// Type arguments are accepted, and type the result.
api.get<User>('/ada').resolves(ada);
api.list<User>('/users').resolves([ada]);
api.cached<User>('ada').returns(ada, undefined);
api.convert<string, number>('1', Number).returns({ converted: 1 });
when(api).get<User>('/ada').resolves(ada);
api.received().get<User>('/ada');
export const got = async () => exactly<User>()(await api.get<User>('/ada'));
// @ts-expect-error: not a user
api.get<User>('/ada').resolves('Ada');
// @ts-expect-error: not users
when(api).list<User>('/users').resolves(['Ada']);
// @ts-expect-error: not a user
api.cached<User>('ada').returns('Ada');

// A result follows the first argument: a value, or a function's result.
export const one: number = api.identity(1);
export const ran: number = api.run(() => 1);
export const saved = async () => exactly<User>()(await api.save(ada));
export const committed = async () => exactly<string>()(await api.transaction(async (user) => user.name));
api.identity(1).returns(2);
api.save(ada).resolves(ada);
// @ts-expect-error: a number goes in, so a number comes out
api.identity(1).returns('1');
// @ts-expect-error: a user goes in, so a user comes out
api.save(ada).resolves({ id: 7 });

// The code under test sees the real signatures.
const real: Api = api;
exactly<Error>()(real.last('failed'));

// A test's own generic functions
interface Repository<Entity> {
  find(id: number): Promise<Entity>;
  first(): Entity;
  save(entity: Entity): void;
}
export function repositoryOf<Entity>(entity: Entity): Repository<Entity> {
  const repository = Substitute.for<Repository<Entity>>();
  repository.find(1).resolves(entity);
  repository.first().returns(entity);
  when(repository).find(2).resolves(entity);
  repository.received().save(entity);
  repository.received().save(Arg.any());
  Received.by(repository).save(Arg.is((saved) => saved === entity));
  return repository;
}
export function fresh<T>(substitute: SubstituteOf<T>): T {
  substitute.clearSubstitute();
  return substitute;
}
exactly<Api>()(fresh(api));

interface Store<Entity> {
  save(entity: Entity): Entity;
  save(entities: Entity[], force: boolean): Entity[];
  readonly current: Entity;
}
export function storeOf<Entity>(entity: Entity): Store<Entity> {
  const store = Substitute.for<Store<Entity>>({ values: { current: entity } });
  store.save([entity], true).returns([entity]);
  store.received().save(entity);
  store.received().save(Arg.any());
  return store;
}
export const startingWith = <T extends object>(values: Partial<T>) => Substitute.for<T>({ values });
