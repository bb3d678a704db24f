import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Ledger {
  post(amounts: number[]): void;
}

const sum = (amounts: number[]) => amounts.reduce((total, amount) => total + amount, 0);

const balanced = Arg.matches({
  matches: (amounts: number[]) => sum(amounts) === 0,
  describe: () => 'entries that balance',
  describeNonMatch: (amounts: number[]) => `they are off by ${sum(amounts)}`,
});

function verify(transfer: (ledger: Ledger, amount: number, fee: number) => void) {
  const ledger = Substitute.for<Ledger>({ name: 'ledger' });
  transfer(ledger, 100, 3);
  ledger.received(1).post(balanced);
}

test('a transfer posts entries that balance', () => {
  verify((ledger, amount, fee) => ledger.post([-amount - fee, amount, fee]));
});

test('leaving the fee out fails, with what the matcher wants and why the value fell short', () => {
  const leaveFeeOut = () => verify((ledger, amount, fee) => ledger.post([-amount - fee, amount]));
  expect(leaveFeeOut).toThrow('entries that balance');
  expect(leaveFeeOut).toThrow('they are off by -3');
});
