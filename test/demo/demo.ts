// npm run demo
import { Arg, CheckError, explore, Received, Substitute } from 'tsubstitute';
import { Checkout, ResultsView, SearchBox } from './shop.js';
import type { Catalogue, Mail, Mailer, Payments, ResultList, Warehouse } from './shop.js';

async function show(title: string, check: () => unknown) {
  let outcome: string;
  try {
    outcome = `Passed. ${(await check()) ?? ''}`.trim();
  } catch (error) {
    if (!(error instanceof CheckError)) throw error;
    outcome = `${error.name}: ${error.message}`;
  }
  console.log(`== ${title} ==\n\n${outcome}\n`);
}

const payments = Substitute.for<Payments>({ name: 'payments' });
const warehouse = Substitute.for<Warehouse>({ name: 'warehouse' });
const mailer = Substitute.for<Mailer>({ name: 'mailer' });
payments.charge(7, Arg.any()).resolves({ receipt: 'R-1042' });

const address = { city: 'Oslo', zip: '0150' };
const order = { id: 7, total: 250, customer: { email: 'ada@example.com', address } };
await new Checkout(payments, warehouse, mailer).place(order);

await show('A check: the order is charged once', () => {
  payments.received(1).charge(7, 250);
});

await show('A captured argument: the mail', () => {
  const mail = Arg.capture<Mail>();
  mailer.received(1).send(mail);
  return `It was ${JSON.stringify(mail.value)}`;
});

await show('A failed check: the parcel goes to the customer’s address', () => {
  warehouse.received(1).ship({ orderId: 7, address });
});

await show('A failed order: nothing ships before it is paid for', () => {
  Received.inOrder(() => {
    payments.charge(7, 250);
    warehouse.ship(Arg.any());
    mailer.send(Arg.any());
  });
});

await show('A dispatcher: the list is touched only on the UI dispatcher', async () => {
  const ui = Substitute.forDispatcher({ name: 'ui' });
  const catalogue = Substitute.for<Catalogue>({ name: 'catalogue' });
  const list = Substitute.for<ResultList>({ name: 'list' });
  catalogue.search('tea').resolves(['green tea']);

  await new ResultsView(catalogue, list, ui).load('tea');
  list.didNotReceive().show(Arg.any());
  const queued = ui.pending.length;
  ui.doEvents();

  Received.on(ui, () => list.show(['green tea']));
  return `${queued} task was queued, and ${ui.pending.length} are left.`;
});

await show('A race, found by explore: the search box shows the results of the last query', () =>
  explore(async (scheduler) => {
    const catalogue = Substitute.for<Catalogue>({ name: 'catalogue' });
    catalogue.search('t').resolves(['tea', 'toast']).via(scheduler);
    catalogue.search('te').resolves(['tea']).via(scheduler);
    const box = new SearchBox(catalogue);
    await Promise.all([box.type('t'), box.type('te')]);
    if (box.results.join() !== 'tea') throw new Error(`For 'te', the box shows ${box.results.join(' and ')}.`);
  }),
);
