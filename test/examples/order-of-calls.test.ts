import { Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Connection {
  open(): void;
  close(): void;
}

interface Command {
  run(connection: Connection): void;
}

function verify(execute: (connection: Connection, command: Command) => void) {
  const connection = Substitute.for<Connection>({ name: 'connection' });
  const command = Substitute.for<Command>({ name: 'command' });

  execute(connection, command);

  Received.inOrder(() => {
    connection.open();
    command.run(connection);
    connection.close();
  });
}

test('a command runs while its connection is open', () => {
  verify((connection, command) => {
    connection.open();
    command.run(connection);
    connection.close();
  });
});

test('running it after the connection closed fails', () => {
  expect(() =>
    verify((connection, command) => {
      connection.open();
      connection.close();
      command.run(connection);
    }),
  ).toThrow(/part at call 2: expected command\.run\(.*\), was connection\.close\(\)/);
});

test('opening the connection twice fails', () => {
  expect(() =>
    verify((connection, command) => {
      connection.open();
      connection.open();
      command.run(connection);
      connection.close();
    }),
  ).toThrow(/part at call 2: expected command\.run\(.*\), was connection\.open\(\)/);
});
