import { beforeEach, expect, test } from 'vitest';
import { mock, type MockProxy } from 'vitest-mock-extended';
import { importRows, type Connection, type Pool, type Queue } from './unit.js';

const message = { id: 'm1', attempts: 1, rows: [1, 2, 3, 4] };
const error = new Error('deadlock');

let pool: MockProxy<Pool>, connection: MockProxy<Connection>, queue: MockProxy<Queue>;

beforeEach(() => {
  connection = mock<Connection>();
  pool = mock<Pool>();
  pool.connect.mockResolvedValue(connection);
  queue = mock<Queue>();
});

test('inserts the rows in batches', async () => {
  await importRows(message, pool, queue);

  expect(connection.insert).toHaveBeenCalledTimes(2);
  expect(connection.insert).toHaveBeenCalledWith([1, 2]);
  expect(connection.insert).toHaveBeenCalledWith([3, 4]);
  expect(connection.rollback).not.toHaveBeenCalled();
  expect(connection.release).toHaveBeenCalledTimes(1);
});

test('acknowledges only after the commit', async () => {
  await importRows(message, pool, queue);

  expect(connection.begin).toHaveBeenCalledBefore(connection.commit);
  expect(connection.commit).toHaveBeenCalledBefore(queue.ack);
  expect(queue.ack).toHaveBeenCalledWith('m1');
  expect(queue.retry).not.toHaveBeenCalled();
});

test('rolls back and retries later when an insert fails', async () => {
  connection.insert.mockRejectedValue(error);

  await importRows(message, pool, queue);

  expect(connection.rollback).toHaveBeenCalled();
  expect(connection.commit).not.toHaveBeenCalled();
  expect(queue.retry).toHaveBeenCalledWith('m1', 2_000);
  expect(queue.ack).not.toHaveBeenCalled();
  expect(queue.bury).not.toHaveBeenCalled();
  expect(connection.release).toHaveBeenCalledTimes(1);
});

test('buries a message after its last attempt', async () => {
  connection.commit.mockRejectedValue(error);

  await importRows({ ...message, attempts: 3 }, pool, queue);

  expect(queue.bury).toHaveBeenCalledWith('m1', error);
  expect(queue.retry).not.toHaveBeenCalled();
  expect(queue.ack).not.toHaveBeenCalled();
});
