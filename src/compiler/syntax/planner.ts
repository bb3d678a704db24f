import { cannotParse } from '../../messages/tooling/types.js';
import { isCheckName, isVerb } from '../../substitute/model/names/reserved-names.js';
import { CALL, type ChainEnding } from '../../typed/chain-format.js';
import { SHAPED_FACTORIES } from '../../typed/shape-format.js';
import { hasForeignFactories, looksLikeTestCode } from '../mentions.js';
import { EMPTY_PLAN, type ChainSite, type FactorySite, type Plan } from '../plan.js';
import { shownPath } from '../project/paths.js';
import type { Answer, Answers, Asked, Question } from '../questions.js';
import { isCall, isCast, isOwnMember, stepsTo, unwrapped, type Step } from './chains.js';
import { contextOf, footprintOf, type BodyCounts, type Footprint } from './footprint.js';
import { ParsedFile } from './parsed-file.js';
import { rangeOf, SyntaxTree, textOf, type Node } from './tree.js';

/** The answer to a question depends on nothing but its footprint, which `footprintWith` takes. */
export type Ask = (question: Question, footprintWith: (bodyCounts: BodyCounts) => Footprint) => Answer;

/** Finds the calls that are written like ours, and asks of each whether it is. */
export function planFrom(path: string, text: string, ask: Ask): Plan {
  let file: ParsedFile;
  try {
    file = new ParsedFile(new SyntaxTree(path, text));
  } catch (error) {
    return { ...EMPTY_PLAN, warnings: [cannotParse(shownPath(path), error)] };
  }
  const planner = new Planner(file, ask);
  for (const node of file.tree.nodes) planner.visit(node);
  const { shapes, factories, chains, warnings } = planner;
  return { shapes, factories, chains: [...chains.values()], warnings: [...warnings] };
}

class Planner {
  readonly shapes: string[] = [];
  readonly factories: FactorySite[] = [];
  /** By their roots. A chain with several verbs counts once, up to its last. */
  readonly chains = new Map<Node, ChainSite>();
  readonly warnings = new Set<string>();

  constructor(
    private readonly file: ParsedFile,
    private readonly answerTo: Ask,
  ) {}

  visit(call: Node): void {
    if (!isCall(call)) return;
    const steps = stepsTo(call.callee);
    const last = steps.at(-1);
    if (typeof last?.link !== 'string') return;
    if (isVerb(last.link) || isCheckName(last.link)) this.visitChain(steps, last.link);

    const name = SHAPED_FACTORIES.find((factory) => factory === last.link);
    if (!name || isOthersFactory(steps)) return;
    const [first] = call.arguments;
    const written = call.typeParameters ?? (name === 'for' ? undefined : first);
    // In `let users: SubstituteOf<Users> = Substitute.for()`, the type is inferred from where the result goes.
    const code = written
      ? [call.callee, written, ...(name === 'for' || !first ? [] : [first])]
      : [call, ...contextOf(this.file.tree, call)];
    const { json, warnings } = this.ask({ kind: 'shape', factory: name }, call, code);
    for (const warning of warnings) this.warnings.add(warning);
    if (json === undefined) return;
    if (!this.shapes.includes(json)) this.shapes.push(json);
    const end = rangeOf(call).end - ')'.length;
    const start = first ? rangeOf(first).start : end;
    this.factories.push({ name, at: rangeOf(last.key as Node).start, start, end, shape: this.shapes.indexOf(json) });
  }

  private visitChain(steps: readonly Step[], name: string): void {
    const root = rootOf(steps);
    const awaited = isCheckName(name) ? awaitedCallsBehind(root) : [];
    // `users.received()` has nothing on its way, and a verb straight on a variable finds its own call.
    if ((steps.length < 2 && awaited.length === 0) || this.chains.has(root)) return;
    const ending = this.endingOf(steps, name);
    if (!ending) return;
    if (steps.length >= 2) this.addChain(steps, ending);
    for (const stepsToMethod of awaited) this.addChain(stepsToMethod, 'await');
  }

  private endingOf(steps: readonly Step[], name: string): ChainEnding | undefined {
    const ours = isVerb(name) ? 'verb' : 'check';
    const casts = steps.map(({ from }) => from).filter(isCast);
    const root = casts.length > 0 ? 'undecided' : this.rootAnswerOf(steps);
    if (root !== 'undecided') return root === 'when' ? undefined : ours;

    const member = this.ask({ kind: 'member', name }, (steps.at(-1) as Step).from);
    // A cast changes nothing at run time, so what lies beneath it may be a substitute, or a call on one.
    const hidesOurs = (cast: Node): boolean =>
      [name, 'didNotReceive'].some((it) => this.ask({ kind: 'member', name: it }, unwrapped(cast)) === 'ours');
    if (member === 'ours' || casts.some(hidesOurs)) return ours;
    if (member === 'theirs') return undefined;
    return looksLikeTestCode(this.file.tree.path, this.file.tree.text) ? ours : 'untyped';
  }

  /** Asks about `deps`, then `deps.users`. Such an answer also serves a chain that is written later, with other arguments. */
  private rootAnswerOf([step, ...rest]: readonly Step[]): Answers['root'] {
    if (!step) return 'undecided';
    const answer = this.ask({ kind: 'root', links: [step, ...rest].map(({ link }) => link) }, step.from);
    return answer === 'undecided' && step.key ? this.rootAnswerOf(rest) : answer;
  }

  private addChain(steps: readonly Step[], ending: ChainEnding): void {
    const root = rootOf(steps);
    const links = steps.map(({ link }) => link);
    const at = rangeOf(steps.at(-1)?.key as Node).start;
    this.chains.set(root, { ...rangeOf(root), at, links, ending, needsThis: links[0] === CALL && isOwnMember(root) });
  }

  /** `code` is what the answer can depend on. */
  private ask<Kind extends Asked['kind']>(asked: Asked & { kind: Kind }, about: Node, code = [about]): Answers[Kind] {
    const footprintWith = (bodyCounts: BodyCounts): Footprint =>
      footprintOf(this.file, code, bodyCounts, JSON.stringify(asked));
    return this.answerTo({ ...asked, ...rangeOf(about) }, footprintWith) as Answers[Kind];
  }
}

function isOthersFactory(steps: readonly Step[]): boolean {
  return hasForeignFactories([textOf(rootOf(steps)), ...steps.slice(0, -1).map(({ link }) => link)].join('.'));
}

function rootOf([first]: readonly Step[]): Node {
  return unwrapped((first as Step).from);
}

/** For the root of `(await db.connect()).received()`: the steps of `db.connect`, and of any such call behind that. */
function awaitedCallsBehind(root: Node): Step[][] {
  const steps = root.type === 'AwaitExpression' ? stepsTo(root.argument) : [];
  const isMethodCall = steps.at(-1)?.link === CALL && steps.at(-2)?.key !== undefined;
  return isMethodCall ? [steps.slice(0, -1), ...awaitedCallsBehind(rootOf(steps))] : [];
}
