import { beforeEach, expect, test } from 'vitest';
import { mock, type MockProxy } from 'vitest-mock-extended';
import { Articles, type Cache, type Database, type QueryBuilder } from './unit.js';

const rows = [{ id: 1, title: 'Tea' }];

let db: MockProxy<Database>, query: MockProxy<QueryBuilder>, cache: MockProxy<Cache>, articles: Articles;

beforeEach(() => {
  query = mock<QueryBuilder>();
  query.where.mockReturnThis();
  query.andWhere.mockReturnThis();
  query.orderBy.mockReturnThis();
  query.skip.mockReturnThis();
  query.take.mockReturnThis();
  query.update.mockReturnThis();
  query.getMany.mockResolvedValue(rows);
  db = mock<Database>();
  db.from.mockReturnValue(query);
  cache = mock<Cache>();
  articles = new Articles(db, cache);
});

test('lists the first page, newest first', async () => {
  expect(await articles.search({})).toEqual(rows);

  expect(db.from).toHaveBeenCalledWith('articles');
  expect(query.where).toHaveBeenCalledWith('archived = false');
  expect(query.andWhere).not.toHaveBeenCalled();
  expect(query.orderBy).toHaveBeenCalledWith('created_at', 'DESC');
  expect(query.skip).toHaveBeenCalledWith(0);
  expect(query.take).toHaveBeenCalledWith(20);
  expect(query.getMany).toHaveBeenCalledTimes(1);
});

test('filters by author', async () => {
  await articles.search({ authorId: 7 });

  expect(query.where).toHaveBeenCalledTimes(1);
  expect(query.andWhere).toHaveBeenCalledWith('author_id = :id', { id: 7 });
});

test('skips the earlier pages', async () => {
  await articles.search({ page: 3 });

  expect(query.skip).toHaveBeenCalledWith(40);
});

test('archives an article, and evicts it', async () => {
  query.execute.mockResolvedValue({ affected: 1 });

  expect(await articles.archive(5)).toBe(true);

  expect(query.update).toHaveBeenCalledWith({ archived: true });
  expect(query.where).toHaveBeenCalledWith('id = :id', { id: 5 });
  expect(query.delete).not.toHaveBeenCalled();
  expect(cache.evict).toHaveBeenCalledWith('article:5');
});

test('leaves the cache alone when there is no such article', async () => {
  query.execute.mockResolvedValue({ affected: 0 });

  expect(await articles.archive(5)).toBe(false);

  expect(cache.evict).not.toHaveBeenCalled();
});

test('fails when the cache does', async () => {
  query.execute.mockResolvedValue({ affected: 1 });
  cache.evict.mockRejectedValue(new Error('cache is down'));

  await expect(articles.archive(5)).rejects.toThrow('cache is down');
});
