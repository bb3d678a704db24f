import { Arg, Substitute, type SubstituteOf } from 'tsubstitute';
import { beforeEach, expect, test } from 'vitest';
import { Articles, type Cache, type Database, type QueryBuilder } from './unit.js';

const rows = [{ id: 1, title: 'Tea' }];

let db: SubstituteOf<Database>, query: SubstituteOf<QueryBuilder>, cache: SubstituteOf<Cache>, articles: Articles;

beforeEach(() => {
  query = Substitute.for<QueryBuilder>();
  query.where(Arg.any(), Arg.any()).returns(query);
  query.andWhere(Arg.any(), Arg.any()).returns(query);
  query.orderBy(Arg.any(), Arg.any()).returns(query);
  query.skip(Arg.any()).returns(query);
  query.take(Arg.any()).returns(query);
  query.update(Arg.any()).returns(query);
  query.getMany().resolves(rows);
  db = Substitute.for<Database>();
  db.from(Arg.any()).returns(query);
  cache = Substitute.for<Cache>();
  articles = new Articles(db, cache);
});

test('lists the first page, newest first', async () => {
  expect(await articles.search({})).toEqual(rows);

  db.received().from('articles');
  query.received().where('archived = false');
  query.didNotReceive().andWhere(Arg.any());
  query.received().orderBy('created_at', 'DESC');
  query.received().skip(0);
  query.received().take(20);
  query.received(1).getMany();
});

test('filters by author', async () => {
  await articles.search({ authorId: 7 });

  query.received(1).where(Arg.any());
  query.received().andWhere('author_id = :id', { id: 7 });
});

test('skips the earlier pages', async () => {
  await articles.search({ page: 3 });

  query.received().skip(40);
});

test('archives an article, and evicts it', async () => {
  query.execute().resolves({ affected: 1 });

  expect(await articles.archive(5)).toBe(true);

  query.received().update({ archived: true });
  query.received().where('id = :id', { id: 5 });
  query.didNotReceive().delete();
  cache.received().evict('article:5');
});

test('leaves the cache alone when there is no such article', async () => {
  query.execute().resolves({ affected: 0 });

  expect(await articles.archive(5)).toBe(false);

  cache.didNotReceive().evict(Arg.any());
});

test('fails when the cache does', async () => {
  query.execute().resolves({ affected: 1 });
  cache.evict(Arg.any()).rejects(new Error('cache is down'));

  await expect(articles.archive(5)).rejects.toThrow('cache is down');
});
