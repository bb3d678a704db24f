import { Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface Command {
  execute(): void;
}

class Repeater {
  constructor(
    private readonly command: Command,
    private readonly times: number,
  ) {}

  run() {
    for (let round = 0; round < this.times; round++) this.command.execute();
  }
}

function commandRepeated(times: number) {
  const command = Substitute.for<Command>({ name: 'command' });
  new Repeater(command, times).run();
  return command;
}

test('a repeater executes its command exactly three times', () => {
  commandRepeated(3).received(3).execute();
});

test.each([2, 4])('executing it %i times fails', (times) => {
  expect(() => commandRepeated(times).received(3).execute()).toThrow(
    `Expected exactly 3 calls matching\n  command.execute()\nbut received ${times}.`,
  );
});

test('an idle repeater never executes its command', () => {
  const command = Substitute.for<Command>({ name: 'command' });
  new Repeater(command, 3);
  command.didNotReceive().execute();
});

test('executing it while idle fails', () => {
  expect(() => commandRepeated(1).didNotReceive().execute()).toThrow('command.execute()\nbut received 1.');
});
