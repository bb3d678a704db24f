import { Arg, Received, Substitute } from 'tsubstitute';
import { exactly } from './exactly.js';

interface Mailer {
  send(to: string, body: string): Promise<boolean>;
  get<T>(key: string): Promise<T>;
  readonly outbox: { clear(): void };
  readonly ready: Promise<void>;
  mode: 'live' | 'dry';
  sender?: string | undefined;
  retry: (attempt: number) => Promise<void>;
  onsent: (() => void) | null;
}
const mailer = Substitute.for<Mailer>();
declare const real: Mailer;

mailer.received().send('a', 'b');
mailer.received(2).send('a', Arg.any());
mailer.received({ atLeast: 1, atMost: 2 }).send(Arg.all());
mailer.didNotReceive().send('a', 'b');
// @ts-expect-error: no such member
mailer.received().post('a', 'b');
// @ts-expect-error: a wrong argument
mailer.didNotReceive().send('a', 1);
// @ts-expect-error: too few arguments
mailer.didNotReceive().send('a');
// @ts-expect-error: a wrong count
mailer.received('2');
// @ts-expect-error: it takes no count
mailer.didNotReceive(2);

// A check gives nothing: no promise for a linter to worry about, and no verbs.
exactly<void>()(mailer.received().send('a', 'b'));
exactly<void>()(mailer.received().get('a'));
exactly<void>()(mailer.received().retry(1));
exactly<void>()(Received.by(real).send('a', 'b'));
// @ts-expect-error: no promise
mailer.received().ready.then;
// @ts-expect-error: a check is one member deep
mailer.received().outbox.clear();

// With any arguments, they may be left out.
mailer.receivedWithAnyArgs(1).send();
mailer.receivedWithAnyArgs().send('a');
mailer.didNotReceiveWithAnyArgs().send('a', 'b');
// @ts-expect-error: no such member
mailer.receivedWithAnyArgs().post();
// @ts-expect-error: a wrong argument
mailer.didNotReceiveWithAnyArgs().send(1);

// Setters and reads
mailer.received().mode = 'dry';
mailer.received().mode = Arg.is((mode) => exactly<'live' | 'dry'>()(mode));
mailer.receivedWithAnyArgs().mode = Arg.any();
mailer.didNotReceive().sender = undefined;
mailer.received().retry = real.retry;
mailer.received().onsent = null;
mailer.received().mode;
mailer.received().outbox;
Received.read(mailer, 'mode', 1);
// @ts-expect-error: a wrong value
mailer.received().mode = 'wet';
// @ts-expect-error: it is read-only
mailer.received().outbox = Arg.any();
// @ts-expect-error: no such member
Received.read(mailer, 'mood');

// Received.by takes a substitute, or a variable of the substituted type.
Received.by(mailer, 1).send('a', 'b');
Received.by(real).mode = 'dry';
Received.by(mailer.outbox).clear();
Received.by(mailer.retry)(1);
// @ts-expect-error: a wrong argument
Received.by(mailer).send('a', 1);

Received.inOrder(() => {
  mailer.mode = 'dry';
  mailer.send(Arg.all());
});

mailer.clearSubstitute('actions');
// @ts-expect-error: no such part
mailer.clearSubstitute('events');
