// `prices$.pipe(map(…))` on an unconfigured observable runs the real operators, so that what `Raise` sends gets through.
// We cannot import the user's RxJS. Its operators accept any stream and subscriber that have the members below.

interface Observer {
  next?(value: unknown): void;
  error?(error: unknown): void;
  complete?(): void;
}

type Teardown = (() => void) | { unsubscribe(): void } | undefined;
type Operator = (source: Stream) => Stream;

/** What `source.pipe(...operators)` gives. */
export function piped(source: object, operators: readonly unknown[]): object {
  const stream = new Stream((subscriber) => (source as Stream).subscribe(subscriber));
  return operators.length === 0 ? source : stream.pipe(...(operators as Operator[]));
}

class Stream {
  constructor(private readonly start: (subscriber: Subscriber) => Teardown) {
    // A polyfill may make the symbol at any time before RxJS loads.
    Reflect.set(this, (Symbol as { observable?: symbol }).observable ?? '@@observable', () => this);
  }

  subscribe(
    given?: Observer | Observer['next'],
    error?: Observer['error'],
    complete?: Observer['complete'],
  ): Subscriber {
    const observer = typeof given === 'object' && given !== null ? given : { next: given, error, complete };
    // An operator passes a subscriber of RxJS's own, which has to stay in charge of its teardown.
    const subscriber =
      'add' in observer && 'unsubscribe' in observer ? (observer as Subscriber) : new Subscriber(observer);
    try {
      subscriber.add(this.start(subscriber));
    } catch (thrown) {
      subscriber.error(thrown);
    }
    return subscriber;
  }

  lift(operator: { call(subscriber: Subscriber, source: Stream): Teardown }): Stream {
    return new Stream((subscriber) => operator.call(subscriber, this));
  }

  pipe(...operators: Operator[]): Stream {
    return operators.reduce<Stream>((stream, operator) => operator(stream), this);
  }
}

class Subscriber {
  closed = false;
  private readonly teardowns = new Set<Teardown>();

  constructor(private readonly observer: Observer) {}

  next(value: unknown): void {
    this.tell(() => this.observer.next?.(value));
  }

  error(error: unknown): void {
    this.tell(() => (this.observer.error ? this.observer.error(error) : throwLater(error)));
    this.unsubscribe();
  }

  complete(): void {
    this.tell(() => this.observer.complete?.());
    this.unsubscribe();
  }

  add(teardown: Teardown): void {
    if (teardown !== this) this.teardowns.add(teardown);
    if (this.closed) this.unsubscribe();
  }

  remove(teardown: Teardown): void {
    this.teardowns.delete(teardown);
  }

  unsubscribe(): void {
    this.closed = true;
    for (const teardown of this.teardowns) {
      this.teardowns.delete(teardown);
      if (typeof teardown === 'function') teardown();
      else teardown?.unsubscribe();
    }
  }

  private tell(notify: () => void): void {
    try {
      if (!this.closed) notify();
    } catch (error) {
      throwLater(error);
    }
  }
}

/** As RxJS reports an error that no observer handles. */
function throwLater(error: unknown): void {
  setTimeout(() => {
    throw error;
  });
}
