import { Substitute, type SubstituteOf } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Repo {
  count(): number;
}
declare class Orders {
  constructor(repo: Repo, retries: number, audit?: Repo);
}

const [orders, repo, retries, audit] = Substitute.construct(Orders);
exactly<Orders>()(orders);
exactly<SubstituteOf<Repo>>()(repo);
exactly<number>()(retries);
exactly<SubstituteOf<Repo> | undefined>()(audit);
repo.count().returns(1);

declare const real: Repo;
exactly<Repo>()(Substitute.construct(Orders, real)[1]);
exactly<SubstituteOf<Repo>>()(Substitute.construct(Orders, undefined, 3)[1]);
Substitute.construct(Orders, Substitute.for<Repo>())[1].received().count();

// @ts-expect-error -- not a number
Substitute.construct(Orders, undefined, 'three');
// @ts-expect-error -- one too many
Substitute.construct(Orders, real, 3, real, 4);
