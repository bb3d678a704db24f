import type { Cases } from './cases.js';

/** These are also run: each that is flagged must throw, and no other. */
export const hiddenConfiguration: Required<Omit<Cases, 'warns'>> = {
  flags: {
    'the same arguments': `calculator.add(1, -2).returns(3); ▸calculator.add(1, -2).returns(4).returns(5);`,
    'an earlier Arg.any': `calculator.add(Arg.any(), Arg.any('number')).returns(0); ▸calculator.add(1, 2).throws(1);`,
    'an earlier Arg.all': `when(calculator).add(1, Arg.all()).returns(0); ▸calculator.add(1, 2).returns(3);`,
    'an argument that is left out': `const of = Substitute.for<(item: string, size?: number) => number>();
      of('tea', Arg.any()).returns(1); ▸of('tea').returns(2);`,
    'one that is left out before Arg.all': `const of = Substitute.for<(item?: string, size?: number) => number>();
      of(Arg.any(), Arg.all()).returns(1); ▸of().returns(2);`,
    'a trailing undefined': `const of = Substitute.for<(item: string, size?: number) => number>();
      of('tea').returns(1); ▸of('tea', undefined).returns(2);`,
    'an answer that is given once': `calculator.add(1, 2).returns(3).once(); ▸calculator.add(1, 2).returns(4).once();`,
    'an answer after a limited one': `calculator.add(1, 2).returns(3).times(2).returns(4); calculator.add(1, 2);
      ▸calculator.add(1, 2).returns(5);`,
    "an emitter's own once": `const it = Substitute.for<{ once(name: string): number }>();
      it.once('a').returns(1); ▸it.once('a').returns(2);`,
    'an earlier answer for any arguments': `calculator.add(0, 0).returnsForAnyArgs(0); ▸calculator.add(1, 2).returns(3);`,
    'constants and enums': `const mode = Mode.Radians;
      calculator.switchTo(mode).returns('a'); ▸calculator.switchTo(Mode.Radians).returns('b');`,
    'equal objects': `calculator.rate({ to: Arg.any(), tags: ['a'] }).returns(1);
      ▸calculator.rate({ tags: ['a'], to: 'b' }).returns(2);`,
    'the same object': `const mail = { to: 'a' }; calculator.rate(mail).returns(1); ▸calculator.rate(mail).returns(2);`,
    'a promise': `const calls = mailer.flush().defers(); ▸mailer.flush().resolves(1);`,
    'a property': `calculator.name.returns('a'); ▸calculator.name.returns('b');`,
    'a property that was assigned': `calculator.memory = 1; ▸calculator.memory.returns!(2);`,
    'a chain': `const db = Substitute.for<Db>(); db.table('a').count().returns(1); ▸db.table('a').count().returns(2);`,
    'a function': `const sum = Substitute.for<typeof add>(); sum(1, 2).returns(3); ▸sum(1, 2).returns(4);`,
    'a substitute in an object': `const parts = { calculator };
      parts.calculator.add(1, 2).returns(3); ▸parts.calculator.add(1, 2).returns(4);`,
    'an answer before a branch': `calculator.add(1, 2).returns(3); if (!maybe) { ▸calculator.add(1, 2).returns(4); }`,
    'an answer from beforeEach': `let it: SubstituteOf<Calculator>;
      beforeEach(() => { it = Substitute.for<Calculator>(); });
      describe('', () => {
        beforeEach(() => void 0);
        beforeEach(() => { it.add(Arg.any(), Arg.any()).returns(0); });
        test('', () => { ▸it.add(1, 2).returns(3); });
      });`,
    'an answer that all tests share': `calculator.add(1, 2).returns(3); it('', () => ▸calculator.add(1, 2).returns(4));`,
    strict: `const it = Substitute.for<Calculator>({ strict: true }); ▸it.add(1, 2).returns(3);`,
    fallback: `const it = Substitute.for<Calculator>({ fallback: () => 0 }); ▸it.add(1, 2).returns(3);`,
    values: `const it = Substitute.for<Calculator>({ values: { name: 'a', add() { return 0; } } });
      ▸it.name.returns('b'); ▸it.add(1, 2).returns(3);`,
    'real code': `const it = Substitute.forPartsOf(Adder); ▸it.add(1, 2).returns(4); ▸it.name.returns('a');`,
    'a real object': `const it = Substitute.forwardingTo(new Adder()); ▸it.add(1, 2).returns(4);`,
  },
  passes: {
    'an answer that is used up': `calculator.add(1, 2).returns(3).once(); calculator.add(1, 2);
      calculator.add(1, 2).returns(4).times(1); [1].forEach((a) => calculator.add(a, 2)); calculator.add(1, 2).returns(5);`,
    'an argument that is left out, where one is wanted': `
      const of = Substitute.for<(item: string, size?: number) => number>();
      of('tea', Arg.any('number')).returns(1); of('tea').returns(2); of('jam').returns(1); of('jam', 1).returns(2);`,
    'a shorter array': `const of = Substitute.for<(items: unknown[]) => number>();
      of([1, Arg.any()]).returns(1); of([1]).returns(2);`,
    when: `calculator.add(1, 2).returns(3); when(calculator).add(1, 2).returns(4);`,
    'a matcher': `calculator.add(1, 2).returns(3); calculator.add(1, Arg.is(2)).returns(4);
      calculator.rate(Arg.any()).returns(1); const mail = { to: Arg.any() }; calculator.rate(mail).returns(2);`,
    'an argument that may be a matcher': `calculator.add(Arg.any(), 2).returns(3);
      for (const a of [Arg.any()]) calculator.add(a, 2).returns(4);
      calculator.rate(Arg.any()).returns(1); calculator.rate(mailTo(Arg.any())).returns(2);`,
    'other arguments': `calculator.add(1, 2).returns(3); calculator.add(2, 1).returns(4); calculator.add(-1, 2).returns(5);
      calculator.rate({ to: 'a' }).returns(1); calculator.rate({ to: 'a', tags: [] }).returns(2);
      calculator.switchTo(Mode.Degrees).returns('a'); calculator.switchTo(Mode.Radians).returns('b');`,
    'a matcher that does not match': `calculator.add(Arg.is((n: number) => n > 5), 2).returns(0); calculator.add(1, 2).returns(3);`,
    'a variable that changes': `let n = 1; calculator.add(n, 2).returns(3); n++; calculator.add(n, 2).returns(4);`,
    'another substitute': `const other = Substitute.for<Calculator>(); calculator.add(1, 2).returns(3); other.add(1, 2).returns(4);
      { const calculator = Substitute.for<Calculator>(); calculator.add(1, 2).returns(5); }`,
    'a sequence': `calculator.add(1, 2).returns(3).returns(4).throws(new Error());`,
    'an action, which is no answer': `calculator.add(1, 2).does(() => {}); calculator.add(1, 2).returns(3);`,
    'an answer on another branch': `if (maybe) calculator.add(1, 2).returns(3); else calculator.add(1, 2).returns(4);`,
    'an answer that was cleared': `calculator.add(1, 2).returns(3); calculator.clearSubstitute(); calculator.add(1, 2).returns(4);
      const reset = () => calculator.clearSubstitute(); reset(); calculator.add(1, 2).returns(5);
      [1].forEach(reset); calculator.add(1, 2).returns(6);`,
    'a variable that gets a new substitute': `let it = calculator; it.add(1, 2).returns(3);
      function renew() { it = Substitute.for<Calculator>(); } renew(); it.add(1, 2).returns(4);`,
    'an answer in another test or suite': `let it: SubstituteOf<Calculator>;
      beforeEach(() => { it = Substitute.for<Calculator>(); });
      describe('', () => { beforeEach(() => { it.add(1, 2).returns(0); }); test('', () => {}); });
      test('', () => { it.add(1, 2).returns(3); }); test('', () => { it.add(1, 2).returns(4); });`,
    'a shared answer that a hook clears': `calculator.add(1, 2).returns(3);
      beforeEach(() => calculator.clearSubstitute()); test('', () => { calculator.add(1, 2).returns(4); });`,
    'a function that runs before the answer is given': `first(); when(calculator).add(1, 2).returns(3); function first() { calculator.add(1, 2).returns(4); }`,
    'the body of a suite, which runs before its hooks': `beforeEach(() => { when(calculator).add(1, 2).returns(3); });
      describe('', () => { calculator.add(1, 2).returns(4); });`,
    'a hook that may leave early': `beforeEach(() => { if (!maybe) return; calculator.add(1, 2).returns(3); });
      test('', () => { calculator.add(1, 2).returns(4); });`,
    'an object that gets a new substitute': `const parts = { calculator }; parts.calculator.add(1, 2).returns(3);
      const renew = (it: typeof parts) => (it.calculator = Substitute.for<Calculator>());
      renew(parts); parts.calculator.add(1, 2).returns(4);`,
    'a namesake of beforeEach': `const beforeEach = (_: () => void) => {};
      beforeEach(() => { calculator.add(1, 2).returns(3); }); test('', () => { calculator.add(1, 2).returns(4); });`,
    'a chain that leads elsewhere': `const db = Substitute.for<Db>(); db.table('a').count().returns(1); db.table('b').count().returns(2);
      when(db).table('a').returns(Substitute.for<{ count(): number }>()); db.table('a').count().returns(3);`,
    'a property of a strict substitute': `Substitute.for<Calculator>({ strict: false }).add(1, 2).returns(3);
      const it = Substitute.for<Calculator>({ strict: true }); it.name.returns('a');`,
    'a strict call that an action lets through': `const it = Substitute.for<Calculator>({ strict: true });
      it.add(Arg.any(), 2).does(() => {}); it.add(1, 2).returns(3);`,
    'values for other members': `const it = Substitute.for<Calculator>({ values: { name: 'a' } }); it.add(1, 2).returns(3);`,
    'an abstract member': `abstract class Shape { abstract area(): number }
      const it = Substitute.forPartsOf(Shape); if (maybe) it.area().returns(1);`,
    "another library's verb": `const stub = { withArgs: (_: number) => ({ returns(_: number) {} }) };
      stub.withArgs(1).returns(1); stub.withArgs(1).returns(2);`,
  },
};
