// With `declaration: true`, the compiler has to be able to name the type of each of these.
import { Arg, Received, Substitute, when } from 'tsubstitute';

export interface User {
  id: number;
}
export interface Users {
  find(id: number): Promise<User>;
  count(): number;
  first(): User;
  remove(id: number): boolean;
  remove(name: string): number;
  search<Filter extends object>(filter: Filter): Promise<User[]>;
}
export class Clock {
  private time = 0;
  now() {
    return this.time;
  }
}

export const users = Substitute.for<Users>();
export const clock = Substitute.for(Clock);
export const partial = Substitute.forPartsOf(Clock);
export const parse = Substitute.for<(text: string) => number>();
export const either = Substitute.for<Users | Clock>();
export const setUp = () => ({ users: Substitute.for<Users>(), clock: Substitute.for<Clock>() });
export const substitute = <T>() => Substitute.for<T>();

export const captor = Arg.capture<User>();
export const positive = Arg.is((id: number) => id > 0);
export const seventh = Arg.like<User>({ id: 7 });
export const matchers = Arg;

export const stubCount = () => users.count().returns(1);
export const stubFind = () => users.find(7).resolves({ id: 7 });
export const stubRetry = () => when(users).find(7).throws(new Error('timeout'));
export const stubSearch = () => users.search({ id: 7 }).resolves([]).once();
export const replies = users.find(7).defers();
export const first = users.first();
export const configuring = when(users);
export const checking = Received.by(users);
export const checkingOnce = users.received(1);
