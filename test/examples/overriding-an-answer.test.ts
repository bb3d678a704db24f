import { Arg, Substitute, when, type SubstituteOf } from 'tsubstitute';
import { beforeEach, expect, test } from 'vitest';

interface Stock {
  count(product: string): number;
}

const soldOut = (stock: Stock, products: string[]) => products.filter((product) => stock.count(product) === 0);

let stock: SubstituteOf<Stock>;

beforeEach(() => {
  stock = Substitute.for<Stock>({ name: 'stock' });
  stock.count(Arg.any()).returns(10);
});

test('the general answer holds for every argument', () => {
  expect(soldOut(stock, ['kettle', 'toaster'])).toEqual([]);
});

test('one test overrides it for one argument, and the newer answer wins', () => {
  when(stock).count('toaster').returns(0);

  expect(soldOut(stock, ['kettle', 'toaster'])).toEqual(['toaster']);
});

test('asking for another product gets the older answer, and the explanation shows the stub that went unused', () => {
  when(stock).count('toaster').returns(0);

  expect(soldOut(stock, ['Toaster'])).toEqual([]);
  expect(Substitute.explain(stock)).toContain("Stubs never used:\n  #2 stock.count('toaster').returns(0)");
});
