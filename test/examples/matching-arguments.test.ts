import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Log {
  write(level: number, text: string | null): void;
}

function logOf(...texts: (string | null)[]) {
  const log = Substitute.for<Log>({ name: 'log' });
  for (const text of texts) log.write(2, text);
  return log;
}

const aboutDisk = (text: string | null) => text!.startsWith('disk');

test('calls are checked by type, by predicate and with any arguments', () => {
  const log = logOf('disk full', 'retrying');

  log.received(2).write(Arg.any(), Arg.any('string'));
  log.received(1).write(2, Arg.is(aboutDisk));
  log.receivedWithAnyArgs(2).write();
});

test('a predicate that throws on null does not match that call, and breaks nothing', () => {
  const log = logOf(null, 'disk full');

  log.received(1).write(2, Arg.is(aboutDisk));
  log.receivedWithAnyArgs(2).write();
});

test('logging null in place of the text fails, with the error of the predicate', () => {
  expect(() => logOf(null).received().write(2, Arg.is(aboutDisk))).toThrow(/log\.write\(2, \*null\*\)[^]*TypeError/);
});
