import { Substitute, when } from 'tsubstitute';
import { describe, expect, test } from 'vitest';

describe('two interfaces', () => {
  interface Command {
    execute(): void;
  }

  interface Closable {
    close(): void;
  }

  function verify(runOnce: (command: Command & Closable) => void) {
    const command = Substitute.for<Command & Closable>({ name: 'command' });
    runOnce(command);
    command.received(1).execute();
    command.received(1).close();
  }

  test('one substitute stands for both', () => {
    verify((command) => {
      command.execute();
      command.close();
    });
  });

  test('leaving the command open fails', () => {
    expect(() => verify((command) => command.execute())).toThrow('command.close()\nbut received none.');
  });
});

describe('an abstract class', () => {
  abstract class Gateway {
    constructor() {
      throw new Error('The real constructor ran');
    }

    abstract charge(cents: number): boolean;
  }

  function verify(pay: (gateway: Gateway) => boolean) {
    const gateway = Substitute.for(Gateway);
    gateway.charge(500).returns(true);
    expect(gateway).toBeInstanceOf(Gateway);
    expect(pay(gateway)).toBe(true);
    gateway.received(1).charge(500);
  }

  test('none of its code runs', () => {
    verify((gateway) => gateway.charge(500));
  });

  test('making a real gateway in place of using the given one fails', () => {
    class CardGateway extends Gateway {
      charge() {
        return true;
      }
    }
    expect(() => verify(() => new CardGateway().charge())).toThrow('The real constructor ran');
  });
});

describe('a part of a class', () => {
  class SummingReader {
    constructor(protected readonly separator: string) {}

    sum(path: string) {
      return this.total(this.readFile(path));
    }

    readFile(path: string): string {
      throw new Error(`The real readFile ran for ${path}`);
    }

    protected total(text: string) {
      return text.split(this.separator).reduce((sum, part) => sum + Number(part), 0);
    }
  }

  function verify(Reader: typeof SummingReader) {
    const reader = Substitute.forPartsOf(Reader, ',');
    when(reader).readFile('numbers.csv').returns('1,2,3');
    expect(reader.sum('numbers.csv')).toBe(6);
    reader.received(1).readFile('numbers.csv');
  }

  test('the configured method is replaced, and the rest is real', () => {
    verify(SummingReader);
  });

  test('reading another file fails, since the real method runs', () => {
    class BackupReader extends SummingReader {
      override sum(path: string) {
        return this.total(this.readFile(`${path}.bak`));
      }
    }
    expect(() => verify(BackupReader)).toThrow('The real readFile ran for numbers.csv.bak');
  });
});
