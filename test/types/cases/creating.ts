import { Received, Substitute, when, type SubstituteOf } from 'tsubstitute';
import { exactly } from './exactly.js';

declare class Account {
  // eslint-disable-next-line no-unused-private-class-members -- only the declaration is here
  #id: number;
  private balance: number;
  protected audit(): void;
  constructor(owner: string, limit?: number);
  deposit(amount: number): number;
  get owner(): string;
}
declare abstract class Shape {
  constructor(sides: number);
  abstract area(): number;
}
declare class Registry {
  private constructor();
  lookup(name: string): number;
}
declare class Box<T> {
  open(): T;
}

// A substitute is its type, private members and all.
export const accounts: Account[] = [
  Substitute.for<Account>(),
  Substitute.for(Account, { name: 'account', values: { owner: 'Ada' } }),
  Substitute.forPartsOf(Account, 'Ada'),
  Substitute.forwardingTo(new Account('Ada')),
];
const account = Substitute.for(Account);
exactly<SubstituteOf<Account>>()(account);
account.deposit(1).returns(1);
account.owner.returns('Ada');
// @ts-expect-error: it stays private
account.balance;
// @ts-expect-error: it stays protected
when(account).audit();
// @ts-expect-error: it is no other type
export const shape: Shape = account;
// @ts-expect-error: a real one has no checks
export const notASubstitute: SubstituteOf<Account> = new Account('Ada');

// Abstract and generic classes, and private constructors
Substitute.for(Shape).area().returns(1);
Substitute.forPartsOf(Shape, 4).area().returns(1);
Substitute.for(Box<string>)
  .open()
  .returns('a');
exactly<SubstituteOf<Registry>>()(Substitute.for(Registry, { strict: true }));
// @ts-expect-error: a wrong argument for the constructor
Substitute.forPartsOf(Shape, '4');
// @ts-expect-error: too few arguments for the constructor
Substitute.forPartsOf(Account);
// @ts-expect-error: an instance, not a class
Substitute.for(new Account('Ada'));
// @ts-expect-error: no such option
Substitute.for<Account>({ strcit: true });
// @ts-expect-error: a wrong value
Substitute.for(Account, { values: { owner: 1 } });

Substitute.forwardingTo(new Map<string, number>()).received().set('a', 1);
Substitute.forwardingTo((n: number) => n * 2).received()(1);

// The type can come from the variable.
export const declared: SubstituteOf<Account> = Substitute.for();

// A type's own members win over the library's.
interface Parcel {
  received(by: string): boolean;
  returns(): number;
  then(next: (id: number) => void): string;
}
const parcel = Substitute.for<Parcel>({ own: ['received', 'returns', 'then'] });
export const asParcel: Parcel = parcel;
parcel.received('Ada').returns(true);
parcel.returns().returns(1);
parcel.then(() => {}).returns('a');
when(parcel).returns().returns(1);
when(parcel).received('Ada').returns(true);
Received.by(parcel, 1).received('Ada');
parcel.didNotReceive().returns();
// @ts-expect-error: this `received` is the parcel's
parcel.received(1);

declare class Inbox {
  private received: string[];
  count(): number;
}
const inbox = Substitute.for(Inbox);
inbox.count().returns(1);
Received.by(inbox).count();

// The type may have more than the class.
const stamped = Substitute.for<Account & { stamp(): Date }>(Account, { name: 'stamped' });
stamped.stamp().returns(new Date());
stamped.deposit(1).returns(1);
// @ts-expect-error: the type has nothing of this class
Substitute.for<Account & { stamp(): Date }>(Shape);

// A substitute for a class is one for its interface.
interface Port {
  timeout: number;
  address: { host: string };
  send(text: string): boolean;
}
declare class Socket implements Port {
  get timeout(): number;
  get address(): { host: string };
  send(text: string, flush?: boolean): true;
  close(): void;
}
export const port: SubstituteOf<Port> = Substitute.for<Socket>();
// @ts-expect-error: a port cannot be closed
export const socket: SubstituteOf<Socket> = Substitute.for<Port>();
// @ts-expect-error: an account is no port
export const notAPort: SubstituteOf<Port> = account;
