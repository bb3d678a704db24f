// Each is what went wrong, a piece of unit.ts, and what takes its place. `$&` stands for the piece.
export default [
  [
    'an acknowledgement before the commit',
    'await connection.commit();\n    queue.ack(message.id);',
    'queue.ack(message.id);\nawait connection.commit();',
  ],
  ['a begin after the inserts', /(await connection.begin\(\);)([^]*)(await connection.commit)/, '$2$1\n$3'],
  ['a forgotten await on the commit', 'await connection.commit', 'void connection.commit'],
  ['a forgotten await in a loop', 'await connection.insert', 'void connection.insert'],
  ['a forgotten await on the rollback', 'await connection.rollback', 'void connection.rollback'],
  ['a forgotten else', 'else queue.bury', 'queue.bury'],
  [
    'a retry as well as a burial',
    'if (message.attempts < MAX_ATTEMPTS) queue.retry(message.id, 1_000 * 2 ** message.attempts);\n    else',
    'queue.retry(message.id, 1_000 * 2 ** message.attempts);\nif (message.attempts >= MAX_ATTEMPTS)',
  ],
  ['a second release', 'await connection.rollback();', '$&\nconnection.release(error);'],
  ['an acknowledgement in finally', 'connection.release();', '$&\nqueue.ack(message.id);'],
  ['a commit in each batch', 'start + BATCH_SIZE));', '$&\nawait connection.commit();'],
  ['a batch that overlaps', 'start + BATCH_SIZE)', 'start + BATCH_SIZE + 1)'],
  ['a second connection, never released', 'await connection.commit', 'await (await pool.connect()).commit'],
];
