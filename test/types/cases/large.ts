// A generated client in the style of Prisma's: a hundred models, each with generic methods and recursive filters.
import { Arg, Substitute, when } from 'tsubstitute';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type ModelName = `model${Digit}${Digit}`;

interface Row<Name> {
  id: number;
  kind: Name;
}
interface Where<Name> {
  id?: number | { in: number[] };
  kind?: Name;
  AND?: Where<Name>[];
  NOT?: Where<Name>;
}
interface Find<Name> {
  where?: Where<Name>;
  select?: { id?: boolean; kind?: boolean };
}
type Selected<Name, Args> = Args extends { select: infer Keys }
  ? Pick<Row<Name>, keyof Keys & keyof Row<Name>>
  : Row<Name>;
type Subset<Given, Known> = { [Key in keyof Given]: Key extends keyof Known ? Given[Key] : never };
interface Query<T> extends Promise<T> {
  owner(): Query<Row<'owner'>>;
}
interface Model<Name> {
  findUnique<Args extends Find<Name>>(args: Subset<Args, Find<Name>>): Query<Selected<Name, Args> | null>;
  findMany<Args extends Find<Name>>(args?: Subset<Args, Find<Name>>): Query<Selected<Name, Args>[]>;
  count(args?: Find<Name>): Query<number>;
}
type Client = { readonly [Name in ModelName]: Model<Name> } & {
  $transaction<T>(queries: Query<T>[]): Promise<T[]>;
  $transaction<T>(work: (client: Omit<Client, '$transaction'>) => Promise<T>): Promise<T>;
};

const client = Substitute.for<Client>();
const real: Client = client;

client.model07.findUnique({ where: { id: 7 } }).resolves({ id: 7, kind: 'model07' }, null);
client.model07
  .findUnique({ where: { id: Arg.any() } })
  .owner()
  .resolves({ id: 1, kind: 'owner' });
client.model42.findMany(Arg.any()).resolves([]);
client.model42.findMany().resolves([]);
client.model99.count().resolves(1);
client.$transaction(Arg.invokeAndReturn(real));
when(client)
  .model00.findMany(Arg.like({ where: { AND: [{ kind: 'model00' }] } }))
  .resolves([]);
client.model07.received(1).findUnique(Arg.is((args) => args.where?.id === 7));
// @ts-expect-error: another model's row
client.model07.findUnique({ where: { id: 7 } }).resolves({ id: 7, kind: 'model08' });
// @ts-expect-error: a wrong filter
client.model07.received().findUnique({ where: { id: '7' } });
// @ts-expect-error: no such model
client.model100.count();
