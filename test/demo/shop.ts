// The code under test in the demo. `Checkout` and `SearchBox` have bugs.
import type { Dispatcher } from 'tsubstitute';

export interface Order {
  id: number;
  total: number;
  customer: { email: string; address: { city: string; zip: string } };
}

export interface Mail {
  to: string;
  subject: string;
}

export interface Payments {
  charge(orderId: number, amount: number): Promise<{ receipt: string }>;
}

export interface Warehouse {
  ship(parcel: { orderId: number; address: { city: string; zip: string } }): void;
}

export interface Mailer {
  send(mail: Mail): void;
}

export class Checkout {
  constructor(
    private readonly payments: Payments,
    private readonly warehouse: Warehouse,
    private readonly mailer: Mailer,
  ) {}

  async place({ id, total, customer }: Order) {
    const { city, zip } = customer.address;
    this.warehouse.ship({ orderId: id, address: { city, zip: String(Number(zip)) } });
    const { receipt } = await this.payments.charge(id, total);
    this.mailer.send({ to: customer.email, subject: `Your receipt ${receipt}` });
  }
}

export interface Catalogue {
  search(query: string): Promise<string[]>;
}

export interface ResultList {
  show(products: string[]): void;
}

export class ResultsView {
  constructor(
    private readonly catalogue: Catalogue,
    private readonly list: ResultList,
    private readonly ui: Dispatcher,
  ) {}

  async load(query: string) {
    const products = await this.catalogue.search(query);
    this.ui.beginInvoke(() => this.list.show(products), 'dataBind');
  }
}

export class SearchBox {
  results: string[] = [];

  constructor(private readonly catalogue: Catalogue) {}

  async type(query: string) {
    this.results = await this.catalogue.search(query);
  }
}
