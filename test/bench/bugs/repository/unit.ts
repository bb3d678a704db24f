export interface Article {
  id: number;
  title: string;
}

export interface QueryBuilder {
  where(condition: string, parameters?: object): QueryBuilder;
  andWhere(condition: string, parameters?: object): QueryBuilder;
  orderBy(column: string, direction?: 'ASC' | 'DESC'): QueryBuilder;
  skip(count: number): QueryBuilder;
  take(count: number): QueryBuilder;
  update(values: object): QueryBuilder;
  delete(): QueryBuilder;
  getMany(): Promise<Article[]>;
  execute(): Promise<{ affected: number }>;
}

export interface Database {
  from(table: string): QueryBuilder;
}

export interface Cache {
  evict(key: string, options?: { everywhere: boolean }): Promise<void>;
}

const PAGE_SIZE = 20;

export class Articles {
  constructor(
    private readonly db: Database,
    private readonly cache: Cache,
  ) {}

  async search(filter: { authorId?: number; page?: number }): Promise<Article[]> {
    const query = this.db.from('articles').where('archived = false');
    if (filter.authorId !== undefined) query.andWhere('author_id = :id', { id: filter.authorId });
    const page = filter.page ?? 1;
    query.orderBy('created_at', 'DESC');
    query.skip((page - 1) * PAGE_SIZE).take(PAGE_SIZE);
    return query.getMany();
  }

  async archive(id: number): Promise<boolean> {
    const { affected } = await this.db.from('articles').update({ archived: true }).where('id = :id', { id }).execute();
    if (affected === 0) return false;
    await this.cache.evict(`article:${id}`);
    return true;
  }
}
