import { Arg, Raise, Received, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Connection {
  open(): void;
  on(event: 'message', handler: (text: string) => void): this;
  off(event: 'message', handler: (text: string) => void): this;
}

class Watcher {
  readonly messages: string[] = [];
  protected readonly keep = (text: string) => void this.messages.push(text);

  constructor(protected readonly connection: Connection) {}

  start() {
    this.connection.on('message', this.keep);
    this.connection.open();
  }

  dispose() {
    this.connection.off('message', this.keep);
  }
}

class LateWatcher extends Watcher {
  override start() {
    this.connection.open();
    this.connection.on('message', this.keep);
  }
}

class LeakingWatcher extends Watcher {
  override dispose() {
    this.connection.off('message', (text) => this.keep(text));
  }
}

function watchWith(Kind: typeof Watcher) {
  const connection = Substitute.for<Connection>({ name: 'connection' });
  const watcher = new Kind(connection);

  watcher.start();
  Received.inOrder(() => {
    connection.on('message', Arg.any());
    connection.open();
  });

  Raise.event(connection, 'message', 'hello');
  expect(watcher.messages).toEqual(['hello']);

  watcher.dispose();
  expect(Raise.event(connection, 'message', 'late'), 'handlers left after dispose').toBe(0);
}

test('a watcher subscribes before it opens, hears a message, and unsubscribes on dispose', () => {
  watchWith(Watcher);
});

test('subscribing after opening fails', () => {
  expect(() => watchWith(LateWatcher)).toThrow("expected connection.on('message', Arg.any()), was connection.open()");
});

test('leaking the handler fails', () => {
  expect(() => watchWith(LeakingWatcher)).toThrow('handlers left after dispose: expected 1 to be +0');
});
