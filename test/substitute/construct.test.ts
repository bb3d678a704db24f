import { Arg, CheckError, Received, Substitute, UsageError } from 'tsubstitute';
import { expect, onTestFinished, test } from 'vitest';

interface Repo {
  save(id: number): void;
}
interface Mailer {
  send(to: string): void;
}

class Orders {
  constructor(
    readonly repo: Repo,
    readonly mailer: Mailer,
    readonly sender = 'shop',
  ) {}

  place(id: number) {
    this.repo.save(id);
    this.mailer.send(this.sender);
  }
}

test('builds the real class, and gives the substitutes that it was built with', () => {
  const [orders, repo, mailer] = Substitute.construct(Orders);

  orders.place(7);

  expect(orders).toBeInstanceOf(Orders);
  Received.inOrder(() => {
    repo.save(7);
    mailer.send('shop');
  });
  expect(() => repo.received().save(8)).toThrow(/^Expected at least 1 call matching\n {2}parameter1.save\(8\)/);
  expect(() => mailer.didNotReceive().send(Arg.any())).toThrow(CheckError);
});

test('a given value takes its position, and `undefined` asks for a substitute', () => {
  const sent: string[] = [];
  const mailer = { send: (to: string) => void sent.push(to) };
  const [orders, repo, ...rest] = Substitute.construct(Orders, undefined, mailer, '');

  orders.place(7);

  repo.received(1).save(7);
  expect([sent, rest]).toEqual([[''], [mailer, '']]);
});

test('`null` is a given value', () => {
  expect(Substitute.construct(Orders, null as never)[0].repo).toBe(null);
});

test('a parameter with a default value keeps it', () => {
  expect(Substitute.construct(Orders)).toHaveLength(3);
  expect(Substitute.construct(Orders, undefined, undefined, undefined)[0].sender).toBe('shop');
});

test('a class with no constructor of its own takes what its parent does', () => {
  class Rush extends Orders {}
  const [rush, repo] = Substitute.construct(Rush);

  rush.place(1);

  repo.received(1).save(1);
  expect(Substitute.construct(class {})).toHaveLength(1);
});

test("a class whose own parameters all have default values does not take its parent's", () => {
  class Retrying extends Orders {
    constructor(readonly retries = 3) {
      super(Substitute.for(), Substitute.for());
    }
  }

  expect(Substitute.construct(Retrying)).toEqual([expect.objectContaining({ retries: 3 })]);
});

test('the substitutes have the default options', () => {
  onTestFinished(Substitute.defaults({ strict: true }));

  expect(() => Substitute.construct(Orders)[0].place(1)).toThrow('no stub');
});

test('what the constructor throws is passed on', () => {
  const error = new RangeError('no');
  class Failing {
    constructor() {
      throw error;
    }
  }

  expect(() => Substitute.construct(Failing)).toThrow(error);
});

test.each([[undefined], [{}], [() => {}]])('%s is refused', (type) => {
  expect(() => Substitute.construct(type as never)).toThrow(UsageError);
  expect(() => Substitute.construct(type as never)).toThrow('Substitute.construct takes a class');
});
