// Types that a program derives from ours.
import { Substitute, type SubstituteOptions } from 'tsubstitute';

interface Mailer {
  send(to: string): void;
  readonly server: { host: string; port: number };
}

export function valuesOf<T>(options: SubstituteOptions<T>): Partial<T> | undefined {
  return options.values;
}

export function substituteWith<T>(options: SubstituteOptions<T>) {
  return Substitute.for<T>(options);
}

const mailer = Substitute.for<Mailer>({ values: { server: { port: 25 } } });
const check: ReturnType<typeof mailer.received> = mailer.received(1);
check.send('ada');
// @ts-expect-error: the view keeps its parameters
check.send(7);
