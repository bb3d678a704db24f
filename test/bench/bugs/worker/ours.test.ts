import { Arg, Received, Substitute, type SubstituteOf } from 'tsubstitute';
import { beforeEach, test } from 'vitest';
import { importRows, type Connection, type Pool, type Queue } from './unit.js';

const message = { id: 'm1', attempts: 1, rows: [1, 2, 3, 4] };
const error = new Error('deadlock');

let pool: SubstituteOf<Pool>, connection: SubstituteOf<Connection>, queue: SubstituteOf<Queue>;

beforeEach(() => {
  connection = Substitute.for<Connection>();
  pool = Substitute.for<Pool>();
  pool.connect().resolves(connection);
  queue = Substitute.for<Queue>();
});

test('inserts the rows in batches', async () => {
  await importRows(message, pool, queue);

  connection.received(2).insert(Arg.any());
  connection.received().insert([1, 2]);
  connection.received().insert([3, 4]);
  connection.didNotReceive().rollback();
  connection.received(1).release();
});

test('acknowledges only after the commit', async () => {
  await importRows(message, pool, queue);

  Received.inOrder(() => {
    connection.begin();
    connection.commit();
    queue.ack('m1');
  });
  queue.didNotReceive().retry(Arg.any());
});

test('rolls back and retries later when an insert fails', async () => {
  connection.insert(Arg.any()).rejects(error);

  await importRows(message, pool, queue);

  connection.received().rollback();
  connection.didNotReceive().commit();
  queue.received().retry('m1', 2_000);
  queue.didNotReceive().ack(Arg.any());
  queue.didNotReceive().bury(Arg.any());
  connection.received(1).release();
});

test('buries a message after its last attempt', async () => {
  connection.commit().rejects(error);

  await importRows({ ...message, attempts: 3 }, pool, queue);

  queue.received().bury('m1', error);
  queue.didNotReceive().retry(Arg.any());
  queue.didNotReceive().ack(Arg.any());
});
