import { Arg, Received, Substitute, when } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Logger {
  readonly level: number;
  write(line: string, level: number): boolean;
  flush?(): void;
}
interface Settings {
  readonly id: number;
  readonly nickname?: string;
  readonly owner: { readonly name: string } | null;
  readonly tags: string[];
  readonly ready: Promise<boolean>;
  readonly audit: Logger;
  mode: 'deg' | 'rad';
  enabled: boolean;
  note?: string;
  parent: Settings | null;
  address: { city: string };
  history: number[];
  since: Date;
  payload: unknown;
  logger: Logger;
  format: (value: number, digits: number) => string;
  onchange: ((mode: string) => void) | null;
}
const settings = Substitute.for<Settings>();
declare const real: Settings;

// A read-only property has the verbs.
settings.id.returns(1, 2);
settings.nickname.returns('Ada', undefined);
settings.owner.returns(null);
settings.owner.name.returns('Ada');
settings.tags.returns(['a']);
settings.ready.resolves(true);
settings.audit.returns(real.audit);
settings.audit.write('a', 1).returns(true);
settings.audit.received().write('a', 1);
export const id: number = settings.id;
// @ts-expect-error: a wrong value
settings.id.returns('1');
// @ts-expect-error: it stays read-only
settings.id = Arg.any();

// A writable property stays assignable.
export function assign() {
  settings.mode = 'rad';
  settings.enabled = false;
  settings.note = 'a';
  delete settings.note;
  settings.parent = null;
  settings.parent = real;
  settings.parent = Substitute.for<Settings>();
  settings.address = { city: 'Oslo' };
  settings.address.city = 'Bergen';
  settings.history = [1];
  settings.since = new Date();
  settings.payload = null;
  settings.logger = real.logger;
  settings.logger = { level: 1, write: () => true };
  settings.logger = Substitute.for<Logger>();
  settings.format = real.format;
  settings.format = (value: number) => `${value}`;
  settings.onchange = (mode) => exactly<string>()(mode);
  settings.onchange = null;
  // @ts-expect-error: a wrong value
  settings.mode = 'grad';
  // @ts-expect-error: a wrong value
  settings.address = { city: 1 };
  // @ts-expect-error: a wrong result
  settings.format = () => 1;
}

// So its own verbs and checks are optional. Its methods have theirs.
settings.mode.returns?.('deg');
settings.logger.write('a', 1).returns(true);
settings.format(1, 2).returns('1.00');
Received.by(settings.logger).write('a', 1);
// @ts-expect-error: it may be a plain value
settings.mode.returns('deg');
// @ts-expect-error: a wrong value
settings.mode.returns?.('grad');

// After `when`, every property has the verbs.
when(settings).mode.returns('deg', 'rad');
when(settings).enabled.returns(true, false);
when(settings).note.returns('a', undefined);
when(settings).parent.returns(null);
when(settings).parent.parent.address.city.returns('Oslo');
when(settings).history.returns([1]);
when(settings).payload.returns(1);
when(settings).format.returns(real.format);
when(settings).onchange.returns(null);
when(settings).onchange('deg').throws(new Error('refused'));
when(settings.logger).level.returns(1);
when(settings.audit).level.returns(1);
when(settings.format)(1, 2).returns('1.00');
when(real).mode.returns('deg');
// @ts-expect-error: a wrong value
when(settings).mode.returns('grad');
// @ts-expect-error: no such member
when(settings).mood.returns('deg');
// @ts-expect-error: the checks are not members of the type
when(settings).received();

// `values` takes some of the properties.
Substitute.for<Settings>({ values: { id: 1, format: (value) => value.toFixed() } });
// @ts-expect-error: a wrong value
Substitute.for<Settings>({ values: { id: '1' } });
// @ts-expect-error: no such member
Substitute.for<Settings>({ values: { mood: 'deg' } });

// It takes a part of each value too, at any depth.
interface Product {
  id: number;
  maker: { name: string; country: string };
  tags: { label: string; weight: number }[];
  price(currency: string): number;
}
Substitute.for<{ product: Product }>({
  values: { product: { id: 1, maker: { name: 'Ada' }, tags: [{ label: 'a' }] } },
});
Substitute.for<{ product: Product }>({ values: { product: { price: (currency) => currency.length } } });
Substitute.for<Settings>({ values: { since: new Date(), parent: real, logger: Substitute.for<Logger>() } });
// @ts-expect-error: a wrong value
Substitute.for<{ product: Product }>({ values: { product: { id: '1' } } });
// @ts-expect-error: no such property
Substitute.for<{ product: Product }>({ values: { product: { maker: { city: 'Oslo' } } } });

// A property may be named as a verb is.
interface Stats {
  returns: number;
  throws: number;
}
const shop = Substitute.for<{ stats: Stats; readonly totals: Stats }>();
shop.stats.returns = 2;
shop.totals.returns = 2;
shop.totals.returns({ returns: 2, throws: 0 });
when(shop).stats.returns({ returns: 2, throws: 0 });
export const assignStats = () => (shop.stats = { returns: 2, throws: 0 });
// @ts-expect-error: a wrong value
shop.stats.returns = '2';
