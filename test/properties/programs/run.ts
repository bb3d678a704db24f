// Runs a program on the library and on the model side by side, and throws where they disagree.
import { inspect } from 'node:util';
import { Arg, CheckError, Received, Substitute, UsageError, when } from 'tsubstitute';
import { vi } from 'vitest';
import type { Untyped } from '../../substitute/cast.js';
import type { Assignment, Path, Program, Step, Times } from './generate.js';
import { matches, Model, type Chain, type Link, type Use, type Verdict } from './model.js';
import { newVariables, see, VARIABLES_SOURCE, want, write, type Item, type Written } from './values.js';

export type Outcome = 'passed' | 'failed' | 'refused';
export type Tally = (subject: string, outcome: Outcome) => void;

const CALLERS = {
  direct: (on: Untyped, member: string, args: unknown[]) => on[member](...args),
  call: (on: Untyped, member: string, args: unknown[]) => on[member].call(on, ...args),
  // eslint-disable-next-line prefer-spread -- compilers write it so
  apply: (on: Untyped, member: string, args: unknown[]) => on[member].apply(on, args),
  bind: (on: Untyped, member: string, args: unknown[]) => on[member].bind(on)(...args),
};

/** The real class behind the partial and forwarding substitutes. Its call to itself goes through `call`, to be noted. */
const portClass = (call: (on: object, member: string, args: unknown[]) => unknown) =>
  class Port {
    level: unknown = 0;
    send = () => 'sent';
    find(item?: Item) {
      if (item instanceof Object) item.n = 1;
      return 'found';
    }
    status() {
      return this;
    }
    open() {
      return new Port();
    }
    relay(...args: unknown[]) {
      call(this, 'send', args);
      return this;
    }
  };

const isSubstitute = (value: Untyped) => value instanceof Object && typeof value.received === 'function';
const listOf = (args: readonly Written[]) => args.map(({ source }) => source).join(', ');
const sourceOf = (links: readonly Link[]) => links.map(sourceOfLink).join('');

function sourceOfLink({ kind, member, args, takesMore }: Link): string {
  if (kind === 'assignment') return `.${member} = ${listOf(args)}`;
  return `.${member}(${[listOf(args), takesMore ? 'Arg.all()' : ''].filter(Boolean).join(', ')})`;
}

function follow(start: Untyped, links: readonly Link[]): Untyped {
  return links.reduce((target, { kind, member, args, takesMore }) => {
    const values = args.map(({ value }) => value);
    if (kind === 'assignment') return void (target[member] = values[0]);
    return target[member](...values, ...(takesMore ? [Arg.all()] : []));
  }, start);
}

function outcomeOf(check: () => unknown): Outcome {
  try {
    check();
    return 'passed';
  } catch (error) {
    if (error instanceof UsageError) return 'refused';
    if (error instanceof CheckError) return 'failed';
    throw error;
  }
}

export function run(program: Program, tally: Tally): void {
  const lines = [
    `Substitute.defaults({ doubts: '${program.doubts}', spies: ${program.hasSpies && 'vi'} });`,
    VARIABLES_SOURCE,
  ];
  const undo = Substitute.defaults({ doubts: program.doubts, spies: program.hasSpies && vi });
  try {
    const session = new Run(program, lines, tally);
    for (const step of program.steps) session.take(step);
  } catch (cause) {
    throw new Error(`${String(cause)}\n\n${lines.join('\n')}\n`, { cause });
  } finally {
    undo();
  }
}

/** A variable of the program. */
interface Held {
  readonly name: string;
  readonly on: Untyped;
  /** The call or read that gave it. */
  readonly after: Use | undefined;
}

class Run {
  readonly #model = new Model();
  readonly #variables = newVariables();
  readonly #Port = portClass((on, member, args) => this.#call({ on, after: undefined, member }, args, 'direct'));
  readonly #roots: Untyped[];
  /** The two substitutes, and then each one that a call or a read gave. */
  readonly #held: Held[];
  /** The calls that have been given an answer, and those that a configured chain goes through. */
  readonly #answered: Link[] = [];
  readonly #configured = new Set<string>();
  #hasChangedResults = false;
  #acted: unknown[] = [];

  constructor(
    readonly program: Program,
    readonly lines: string[],
    readonly tally: Tally,
  ) {
    const factories = {
      plain: ['for()', () => Substitute.for()],
      class: ['for(Port)', () => Substitute.for(this.#Port)],
      partial: ['forPartsOf(Port)', () => Substitute.forPartsOf(this.#Port)],
      forwarding: ['forwardingTo(new Port())', () => Substitute.forwardingTo(new this.#Port())],
    } as const;
    this.#roots = program.kinds.map((kind, at) => {
      const [source, make] = factories[kind];
      lines.push(`const sub${at} = Substitute.${source};`);
      return make();
    });
    this.#held = this.#roots.map((on, at) => ({ name: `sub${at}`, on, after: undefined }));
  }

  take(step: Step): void {
    const model = this.#model;
    const place = 'path' in step ? step.path : 'assignment' in step ? step.assignment : step;
    const held = this.#heldAt('on' in place ? place.on : 0);
    const { name, on, after } = held;
    const level = { on, after, member: 'level' };
    const say = (source: string) => this.lines.push(`${source};`);

    switch (step.kind) {
      case 'call':
        return void this.#callChain(held, step.path, step.through);
      case 'assign': {
        const { value, source } = write(step.assignment.value, this.#variables);
        say(`${name}.level = ${source}`);
        return void model.record({ ...level, kind: 'assignment' }, [value], () => void (on.level = value));
      }
      case 'read': {
        say(`${name}.level`);
        return this.#keep(model.record({ ...level, kind: 'read' }, [], () => on.level));
      }
      case 'change':
        say(`${step.variable}.n = ${step.n}`);
        return void (this.#variables[step.variable].n = step.n);

      case 'stub': {
        const link = { ...this.#linksOf({ ...step.path, way: undefined })[0]!, member: 'send' };
        const { limit } = step;
        const answers = step.answers.slice(0, limit ? 1 : undefined);
        const verbs = `.returns(${answers.join(', ')})${limit === 1 ? '.once()' : limit ? `.times(${limit})` : ''}`;
        const isMade = this.#configure(held, [link], step.form, verbs, (end) => {
          const stub = end.returns(...answers);
          if (limit) void (limit === 1 ? stub.once() : stub.times(limit));
        });
        return void (isMade && model.stubs.push({ on, link, answers, left: limit }));
      }
      case 'stubWay': {
        const links = this.#linksOf({ ...step.path, way: step.path.way ?? 0 }).slice(0, 1);
        const [first, second] = this.#roots;
        this.#hasChangedResults = true;
        const answer = { itself: on, first, second, real: new this.#Port() }[step.answer];
        const verbs = `.returns(${{ itself: name, first: 'sub0', second: 'sub1', real: 'new Port()' }[step.answer]})`;
        return void this.#configure(held, links, step.form, verbs, (end) => end.returns(answer));
      }
      case 'stubChain': {
        // It ends on `find`, whose answers the model leaves alone: it does not know which object such a stub is on.
        const links = this.#linksOf({ ...step.path, way: step.path.way ?? 0, isCut: false });
        links.push({ ...links.pop()!, member: 'find' });
        return void this.#configure(held, links, step.form, '.returns(7)', (end) => end.returns(7));
      }
      case 'stubProperty':
        say(`when(${name}).level.returns(7)`);
        return void (when(on) as Untyped).level.returns(7);
      case 'action': {
        const action = { on, link: { ...this.#linksOf({ ...step.path, way: undefined })[0]!, member: 'send' } };
        say(`when(${name})${sourceOf([action.link])}.does(() => {})`);
        follow(when(on), [action.link]).does(() => this.#acted.push(action));
        return void model.actions.push(action);
      }
      case 'print':
        say(`[inspect(${name}), JSON.stringify(${name}), Substitute.explain(${name}), ${name}.receivedCalls()]`);
        return void [inspect(on), JSON.stringify(on), Substitute.explain(on), on.receivedCalls()];
      case 'clear': {
        const { part } = step;
        const clear = part === 'receivedCalls' ? 'clearReceivedCalls' : 'clearSubstitute';
        const args = part === 'receivedCalls' || part === 'everything' ? [] : [part];
        say(`${name}.${clear}(${args.map((part) => `'${part}'`).join()})`);
        on[clear](...args);
        this.#hasChangedResults = true;
        if (part !== 'stubs' && part !== 'actions') model.clear(on, 'uses');
        for (const list of ['stubs', 'actions'] as const)
          if (part === list || part === 'everything') model.clear(on, list);
        return;
      }
      case 'clearAllMocks':
        if (!this.program.hasSpies) return;
        say('vi.clearAllMocks()');
        vi.clearAllMocks();
        this.#hasChangedResults = true;
        return void (model.uses = []);

      case 'spied': {
        if (!this.program.hasSpies) return;
        const link = { ...this.#linksOf(step.path)[0]!, args: [], takesMore: true };
        const expected = model.received({ on, links: [link] }, undefined).matched!.length;
        say(`${name}.${link.member}.mock.calls.length`);
        const { length } = on[link.member].mock.calls;
        if (length !== expected) throw new Error(`The spy has ${length} calls, and should have ${expected}.`);
        return;
      }
      case 'received':
        return this.#received({ name, on, links: this.#linksOf(step.path) }, step.times);
      case 'receivedAfterCall': {
        // `sub.open(1).received().send()` is about what each `open(1)` gave, unless the test has changed what that gives.
        if (this.#hasChangedResults || !this.#hasNoRealCode(on)) return;
        const path = { ...step.path, way: step.path.way ?? 0 };
        const way = this.#linksOf({ ...path, isCut: true, wordings: [] });
        const end = this.#linksOf({ ...path, way: undefined });
        const result = this.#callChain(held, { ...path, isCut: true }, 'direct');
        const chain = { on, links: [...way, ...end] };
        // docs/reference/without-the-set-up.md gives this limit: the chain has led to two placeholders, and both have calls.
        const isSplit = model.receivedAtEnd(chain, undefined).mayMatch!.some((use) => use.on !== result);
        if (isSplit && model.uses.some((use) => use.on === result)) return;
        say(`${this.#held.at(-1)!.name}.received(${inspect(step.times)})${sourceOf(end)}`);
        const verdict = model.receivedAtEnd(chain, step.times);
        return void this.#judge(step.kind, verdict, () => follow(result.received(step.times), end));
      }
      case 'assigned':
        return this.#received(this.#lineOf(step.assignment), step.times);
      case 'receivedWithAnyArgs': {
        const link = { ...this.#linksOf(step.path)[0]!, args: [], takesMore: true };
        say(`${name}.receivedWithAnyArgs(${inspect(step.times)}).${link.member}()`);
        const check = () => on.receivedWithAnyArgs(step.times)[link.member]();
        return void this.#judge(step.kind, model.received({ on, links: [link] }, step.times), check);
      }
      case 'wasRead': {
        const link = { kind: 'read', member: 'level', args: [], takesMore: false } as const;
        say(`Received.read(${name}, 'level', ${inspect(step.times)})`);
        const check = () => Received.read(on, 'level', step.times);
        return void this.#judge('read', model.received({ on, links: [link] }, step.times), check);
      }
      case 'never': {
        const links = this.#linksOf(step.path);
        say(`Received.never(() => ${name}${sourceOf(links)})`);
        return void this.#judge(step.kind, model.receivedAtEnd({ on, links }, 0), () =>
          Received.never(() => follow(on, links)),
        );
      }
      case 'inOrder': {
        const chains = step.lines.map((line) => this.#lineOf(line));
        const verdict = model.inOrder(chains);
        // A call on a real object is no line. That is a doubt, which this program may have allowed.
        if (this.program.doubts === 'allow' && verdict.lines.some(({ on }) => !isSubstitute(on))) return;
        const sources = chains.map(({ name, links }) => `${name}${sourceOf(links)};`);
        say(`Received.inOrder(() => { ${sources.join(' ')} })`);
        const block = () => chains.forEach(({ on, links }) => follow(on, links));
        return void this.#judge(step.kind, verdict, () => Received.inOrder(block));
      }
      case 'nothingElse':
        say(`Received.nothingElse(${name})`);
        return void this.#judge(step.kind, model.nothingElse(on), () => Received.nothingElse(on));
    }
  }

  #heldAt(position: number): Held {
    return this.#held.at(position < 2 ? position : 1 - position) ?? this.#held[0]!;
  }

  #hasNoRealCode(on: unknown): boolean {
    const kind = this.program.kinds[this.#roots.indexOf(on)];
    return kind === 'plain' || kind === 'class';
  }

  #callsOf({ way, end, isCut }: Path) {
    const { ways, ends } = this.program;
    const calls = way === undefined ? [] : ways[way % ways.length]!;
    return [...calls, ...(isCut && calls.length > 0 ? [] : [ends[end % ends.length]!])].map(({ member, args }) => ({
      member,
      args: args.map((value) => write(value, this.#variables)),
    }));
  }

  #linksOf(path: Path): Link[] {
    const wordings = [...path.wordings];
    return this.#callsOf(path).map(({ member, args }) => {
      const own = args.map(() => wordings.pop() ?? ({ style: 'value', n: 0 } as const));
      const stop = own.findIndex(({ style }) => style === 'omitted' || style === 'all');
      const wanted = args.slice(0, stop < 0 ? undefined : stop).map((argument, at) => want(argument, own[at]!));
      return { kind: 'call', member, args: wanted, takesMore: own[stop]?.style === 'all' };
    });
  }

  #lineOf(line: Path | Assignment): Chain & { name: string } {
    const { name, on } = this.#heldAt(line.on);
    if (!('value' in line)) return { name, on, links: this.#linksOf(line) };
    const args = [want(write(line.value, this.#variables), line.wording)];
    return { name, on, links: [{ kind: 'assignment', member: 'level', args, takesMore: false }] };
  }

  #callChain({ name, on, after }: Held, path: Path, through: keyof typeof CALLERS): Untyped {
    const line = this.lines.push(name) - 1;
    for (const { member, args } of this.#callsOf(path)) {
      this.lines[line] += `.${member}(${listOf(args)})`;
      const values = args.map(({ value }) => value);
      after = this.#call({ on, after, member }, values, through);
      on = after.result;
    }
    this.lines[line] += through === 'direct' ? ';' : `; // each through Function's ${through}`;
    return on;
  }

  #call(call: Pick<Use, 'on' | 'after' | 'member'>, args: unknown[], through: keyof typeof CALLERS): Use {
    const { on, member } = call;
    const model = this.#model;
    const made = model.record({ ...call, kind: 'call' }, args, (use) => {
      this.#acted = [];
      const result = CALLERS[through](on, member, args);
      if (member !== 'send') return result;

      const [expected, actions] = [model.answerTo(use), model.actionsFor(use)];
      if (expected !== (typeof result === 'number' ? result : undefined)) {
        throw new Error(`The call gave ${inspect(result)}, and should give ${expected ?? 'a default'}.`);
      }
      if (actions.length !== this.#acted.length || actions.some((action, at) => action !== this.#acted[at])) {
        throw new Error(`The call ran ${this.#acted.length} actions, and should run ${actions.length}, oldest first.`);
      }
      return result;
    });
    this.#keep(made);
    return made;
  }

  #keep(use: Use): void {
    const { kind, on, member, result } = use;
    if (!isSubstitute(result)) return;
    if (this.#held.every((held) => held.on !== result)) {
      this.#model.parents.set(result, on);
      if (kind === 'call' && !this.#configured.has(member)) this.#model.callers.set(result, on);
    }
    const name = `got${this.#held.length}`;
    this.#held.push({ name, on: result, after: use });
    this.lines.push(`// ${member} gave ${name}.`);
  }

  /** Gives whether the stub was made. The short form is used where the docs say that it works. */
  #configure(
    { name, on }: Held,
    links: Link[],
    form: string,
    verbs: string,
    addVerbs: (end: Untyped) => void,
  ): boolean {
    const hasAnswer = ({ kind, member, args }: Link) =>
      this.#answered.some((link) => matches(link, { kind, member, args: args.map(({ value }) => see(value)) }));
    const isFit = this.#hasNoRealCode(on) || this.#model.isPlaceholderInUse(on);
    const isShort = form === 'short' && isFit && !links.some(hasAnswer);

    this.lines.push(`${isShort ? name : `when(${name})`}${sourceOf(links)}${verbs};`);
    const outcome = outcomeOf(() => addVerbs(follow(isShort ? on : when(on), links)));
    if (outcome !== 'passed' && !(isShort && links.length > 1)) throw new Error(`The stub was ${outcome}.`);
    this.#answered.push(links.at(-1)!);
    for (const { member } of links) this.#configured.add(member);
    return outcome === 'passed';
  }

  #received(chain: Chain & { name: string; on: Untyped }, times: Times): void {
    const { name, on, links } = chain;
    const isNegative = times === 0;
    if (isNegative && links.length > 1) return this.#received({ name, on, links: links.slice(-1) }, times);

    const view = isNegative ? 'didNotReceive()' : `received(${times === undefined ? '' : inspect(times)})`;
    this.lines.push(`${name}.${view}${sourceOf(links)};`);
    const verdict = this.#model.received(chain, times);
    const subject = links.length > 1 ? 'chain' : links[0]?.kind === 'call' ? 'count' : 'assignment';
    const outcome = this.#judge(subject, verdict, () =>
      follow(isNegative ? on.didNotReceive() : on.received(times), links),
    );

    const couldDoubt = this.program.doubts === 'fail' && times !== undefined;
    if (outcome === 'refused' && links.length === 1 && this.#roots.includes(on) && !couldDoubt) {
      throw new Error('The check was refused for no reason.');
    }
  }

  #judge(subject: string, { holds, isDoubtful, matched = [], mayMatch = [] }: Verdict, check: () => unknown): Outcome {
    const outcome = outcomeOf(check);
    const mustDoubt = isDoubtful && this.program.doubts === 'fail';
    if (outcome === 'passed' && holds === false) throw new Error('The check passed, and is false.');
    if (outcome === 'passed' && mustDoubt) throw new Error('The check passed, and is doubtful.');
    if (outcome === 'failed' && holds === true) throw new Error('The check failed, and is true.');

    for (const use of mayMatch) if (use.checked === 'no') use.checked = 'maybe';
    if (outcome === 'passed') for (const use of matched) use.checked = 'yes';
    else this.lines.push(`// That ${outcome === 'failed' ? 'failed' : 'was refused'}.`);
    this.tally(mustDoubt ? 'doubt' : subject, outcome);
    return outcome;
  }
}
