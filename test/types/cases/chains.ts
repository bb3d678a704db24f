import { Arg, Substitute, when, type SubstituteOf } from 'tsubstitute';

interface User {
  name: string;
  nickname?: string;
  manager: User | undefined;
}
interface Query extends PromiseLike<User[]> {
  where(column: keyof User, value: string): Query;
  first(): Promise<User | undefined>;
}
interface Context {
  request(): { user(): User | null; headers: Map<string, string> };
  users(): { find(id: number): User };
  handler(route: string): (body: string) => number;
  select(): Query;
}
const context = Substitute.for<Context>();
declare const ada: User;

context.users().find(1).returns(ada);
context.users().received(1).find(1);
context.request().user().returns(ada, null);
context.request().user().name.returns('Ada');
context.request().user().nickname.returns('Ada', undefined);
context.request().user().manager.manager.name.returns('Ada');
context.request().headers.get('host').returns('example.com', undefined);
context.handler('/')('body').returns(200);
context.handler('/').received()('body');
// @ts-expect-error: a wrong argument in the middle
context.users().find('1').name;
// @ts-expect-error: a wrong value at the end
context.request().user().name.returns(1);
// @ts-expect-error: no such member
context.request().user().age.returns(1);

// A builder that can be awaited is both a promise and a link.
context.select().where('name', Arg.any()).resolves([ada]);
context.select().where('name', 'Ada').first().resolves(undefined);
export const awaited = async (): Promise<User[]> => await context.select();
// @ts-expect-error: it resolves to a list
context.select().resolves(ada);

when(context).users().find(1).returns(ada);
when(context).request().user().name.returns('Ada');
when(context).request().user().manager.nickname.returns(undefined);
when(context).handler('/')('body').returns(200);
when(context).select().where('name', 'Ada').first().resolves(ada);
when(context.users()).find(1).returns(ada);
// @ts-expect-error: a wrong value at the end
when(context).request().user().name.returns(1);
// @ts-expect-error: `when` runs nothing, so it gives no value
export const user: User = when(context).users().find(1);

// A result that is a union stays as it is, and still narrows. `when` goes on through it.
type Reply = { ok: true; user: User; error: null } | { ok: false; user?: undefined; error: Error };
const api = Substitute.for<{ load(): Reply; root(): { readonly parent: null; depth(): number } }>();
const reply = api.load();
export const outcome: User | Error = reply.ok ? reply.user : reply.error;
when(api).load().user.name.returns('Ada');

// A property that is always `null` takes nothing away.
api.root().depth().returns(0);
Substitute.for<{ readonly parent: null; depth(): number }>().depth().returns(0);

// What can be iterated still can.
export const entries: [string, number][] = [...Substitute.for<Map<string, number>>()];

// A result or a property may be a substitute already.
type Users = SubstituteOf<{ find(id: number): User; locale: string }>;
const factory = Substitute.for<{ make(): Users; readonly shared: Users; last: Users }>();
factory.make().received(1).find(1);
factory.make().didNotReceive().find(1);
factory.make().find(1).returns(ada);
factory.make().locale.returns('nb');
factory.shared.received().find(1);
factory.last.received().find(1);
when(factory).make().find(1).returns(ada);
factory.received().make().find(1);
// @ts-expect-error: a wrong argument
factory.make().received().find('1');
