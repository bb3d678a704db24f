import { Arg, Substitute } from 'tsubstitute';
import { expect, test } from 'vitest';

interface User {
  age: number;
  banned: boolean;
}

interface Users {
  where(condition: (user: User) => boolean): User[];
}

const samples = [
  { age: 17, banned: false },
  { age: 18, banned: false },
  { age: 18, banned: true },
];

function verify(findPlayers: (users: Users, minimumAge: number) => void) {
  const users = Substitute.for<Users>({ name: 'users' });
  findPlayers(users, 18);
  users.received(1).where(Arg.behavesLike((user: User) => user.age >= 18 && !user.banned, samples));
}

test('a predicate is compared by what it does, however it is written', () => {
  verify((users, minimumAge) => users.where(({ age, banned }) => !(banned || age < minimumAge)));
});

test('an inverted condition fails, with the sample that tells the two apart', () => {
  expect(() => verify((users, minimumAge) => users.where(({ age, banned }) => banned && age >= minimumAge))).toThrow(
    '{ age: 18, banned: false }',
  );
});
