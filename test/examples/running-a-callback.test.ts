import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Account {
  deposit(amount: number): number;
  withdraw(amount: number): number;
}

interface Store {
  update(id: string, change: (account: Account) => number): number;
}

function verify(topUp: (store: Store, id: string, amount: number) => number) {
  const account = Substitute.for<Account>({ name: 'account' });
  const store = Substitute.for<Store>({ name: 'store' });
  account.deposit(50).returns(150);
  store.update('a-1', Arg.invokeAndReturn(account));

  const balance = topUp(store, 'a-1', 50);

  account.received(1).deposit(50);
  expect(balance, 'the new balance').toBe(150);
}

test('the function that the store is given runs on the model, and its result is the answer', () => {
  verify((store, id, amount) => store.update(id, (account) => account.deposit(amount)));
});

test('calling the wrong method of the model fails', () => {
  expect(() => verify((store, id, amount) => store.update(id, (account) => account.withdraw(amount)))).toThrow(
    'Other calls to account:\n  account.withdraw(50)',
  );
});

test('dropping the result fails', () => {
  expect(() =>
    verify((store, id, amount) =>
      store.update(id, (account) => {
        account.deposit(amount);
        return amount;
      }),
    ),
  ).toThrow('the new balance: expected 50 to be 150');
});
