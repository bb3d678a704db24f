import { Arg, Substitute, type Captor } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Mail {
  to: string;
}
interface Field {
  value: number;
  label: string;
}
declare class Secret {
  private value: string;
  reveal(): string;
}
interface Sink {
  mail(mail: Mail): void;
  envelope(envelope: { mail: Mail; copies: number }): void;
  id(id: number): void;
  flag(on: boolean): void;
  key(key: string | number | undefined): void;
  list(ids: number[]): void;
  callback(done: (error?: Error) => void): void;
  field(field: Field): void;
  secret(secret: Secret): void;
  opaque(value: unknown): void;
  nothing(value: null): void;
}
const sink = Substitute.for<Sink>();

const mail: Captor<Mail> = Arg.capture<Mail>();
const id = Arg.capture<number>();
sink.mail(mail);
sink.received().id(id);
sink.received().envelope({ mail, copies: id });
sink.received().envelope(Arg.like({ mail }));
exactly<Mail>()(mail.value);
exactly<Mail[]>()(mail.values);
exactly<number>()(id.value);
// @ts-expect-error: it captures numbers
sink.mail(id);
// @ts-expect-error: it is read-only
id.value = 1;

const flag = Arg.capture<boolean>();
sink.flag(flag);
exactly<boolean[]>()(flag.values);

const key = Arg.capture<string | number | undefined>();
sink.key(key);
exactly<string | number | undefined>()(key.value);

const done = Arg.capture<(error?: Error) => void>();
sink.callback(done);
done.value(new Error('failed'));

const opaque = Arg.capture<unknown>();
sink.opaque(opaque);
exactly<unknown[]>()(opaque.values);

sink.nothing(Arg.capture<null>());
sink.mail(Arg.capture());

// Types that have a `value` or `values` of their own
const list = Arg.capture<number[]>();
sink.list(list);
export const lists: number[][] = list.values;
exactly<number[]>()(list.value);

const field = Arg.capture<Field>();
sink.field(field);
export const last: Field = field.value;
exactly<number>()(field.value.value);
exactly<Field[]>()(field.values);

const secret = Arg.capture<Secret>();
sink.secret(secret);
export const revealed: string = secret.value.reveal();
