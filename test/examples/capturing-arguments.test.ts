import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Mail {
  to: string;
  subject: string;
}

interface Mailer {
  send(channel: string, mail: Mail): void;
}

function invite(mailer: Mailer, channel: string) {
  for (const to of ['ada@example.com', 'bob@example.com']) mailer.send(channel, { to, subject: 'Welcome' });
}

test('the arguments of two calls are captured after the act, in order', () => {
  const mailer = Substitute.for<Mailer>({ name: 'mailer' });
  invite(mailer, 'invitations');

  const mail = Arg.capture<Mail>();
  mailer.received(2).send('invitations', mail);
  expect(mail.values.map(({ to }) => to)).toEqual(['ada@example.com', 'bob@example.com']);
  expect(mail.value.subject).toBe('Welcome');
});

test('sending on another channel fails, and nothing is captured', () => {
  const mailer = Substitute.for<Mailer>({ name: 'mailer' });
  invite(mailer, 'news');

  const mail = Arg.capture<Mail>();
  expect(() => mailer.received(2).send('invitations', mail)).toThrow("expected 'invitations', was 'news'");
  expect(() => mail.value).toThrow('it captured nothing');
});
