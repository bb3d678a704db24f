export interface Message {
  id: string;
  attempts: number;
  rows: number[];
}

export interface Queue {
  ack(id: string): void;
  retry(id: string, delay?: number): void;
  bury(id: string, cause?: unknown): void;
}

export interface Connection {
  begin(): Promise<void>;
  insert(rows: number[]): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  release(error?: unknown): void;
}

export interface Pool {
  connect(): Promise<Connection>;
}

const BATCH_SIZE = 2;
const MAX_ATTEMPTS = 3;

export async function importRows(message: Message, pool: Pool, queue: Queue): Promise<void> {
  const connection = await pool.connect();
  try {
    await connection.begin();
    for (let start = 0; start < message.rows.length; start += BATCH_SIZE) {
      await connection.insert(message.rows.slice(start, start + BATCH_SIZE));
    }
    await connection.commit();
    queue.ack(message.id);
  } catch (error) {
    await connection.rollback();
    if (message.attempts < MAX_ATTEMPTS) queue.retry(message.id, 1_000 * 2 ** message.attempts);
    else queue.bury(message.id, error);
  } finally {
    connection.release();
  }
}
