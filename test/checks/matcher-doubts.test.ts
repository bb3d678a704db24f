import { Arg, Received } from 'tsubstitute';
import { test } from 'vitest';
import { newSink } from '../matching/comparing.js';
import { expectDoubt, expectNoDoubt } from '../substitute/doubting.js';

function sinkThatTook(value: unknown) {
  const sink = newSink();
  sink.take(value);
  return sink;
}

class User {
  constructor(readonly id: number) {}
}

test('an instance beside a check for a plain object with its fields is a doubt', () => {
  expectNoDoubt(() => sinkThatTook(new User(1)).didNotReceive().take({ id: 2 }));
  expectDoubt(() => sinkThatTook(new User(1)).didNotReceive().take({ id: 1 }), 'in having a class');
});

test('so is the reverse', () => {
  expectDoubt(
    () =>
      sinkThatTook([{ id: 1 }])
        .didNotReceive()
        .take([new User(1)]),
    'in having a class',
  );
});

const hasId = (id: number) => Arg.satisfies((user: User) => user.id === id);

test('a condition in Arg.satisfies that came out false is a doubt', () => {
  expectNoDoubt(() => sinkThatTook(new User(1)).received().take(hasId(1)));
  expectDoubt(() => sinkThatTook(new User(1)).received().take(hasId(2)), 'returned false');
});

test('so is one inside another matcher, in a block', () => {
  const inBlock = (id: number) => () => {
    const sink = sinkThatTook({ user: new User(1) });
    Received.inOrder(() => sink.take(Arg.like({ user: hasId(id) })));
  };
  expectNoDoubt(inBlock(1));
  expectDoubt(inBlock(2), 'returned false');
});
