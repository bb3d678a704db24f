import { cannotParse } from '../../messages/tooling/types.js';
import { isCheckName, isVerb } from '../../substitute/model/names/reserved-names.js';
import { CALL, type ChainEnding } from '../../typed/chain-format.js';
import { SHAPED_FACTORIES } from '../../typed/shape-format.js';
import { hasForeignFactories, looksLikeTestCode } from '../mentions.js';
import { EMPTY_PLAN, type ChainSite, type FactorySite, type Plan } from '../plan.js';
import { shownPath } from '../project/paths.js';
import type { Answer, Answers, Asked, Question } from '../questions.js';
import { isCall, isCast, isOwnMember, segmentsTo, unwrapped, type WrittenSegment } from './chains.js';
import { contextOf, footprintOf, type BodyCounts, type Footprint } from './footprint.js';
import { ParsedFile } from './parsed-file.js';
import { rangeOf, SyntaxTree, textOf, type Node } from './tree.js';

/** Gives TypeScript's answer, or a stored one. `footprintWith` works out which code that answer can depend on. */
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
    const chain = segmentsTo(call.callee);
    const last = chain.at(-1);
    if (typeof last?.segment !== 'string') return;
    if (isVerb(last.segment) || isCheckName(last.segment)) this.visitChain(chain, last.segment);

    const name = SHAPED_FACTORIES.find((factory) => factory === last.segment);
    if (!name || isForeignFactory(chain)) return;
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

  private visitChain(chain: readonly WrittenSegment[], name: string): void {
    const root = rootOf(chain);
    const awaited = isCheckName(name) ? awaitedCallsBehind(root) : [];
    // `users.received()` and `result.returns(1)` need no rewrite: nothing is read or called before the check or the verb.
    if ((chain.length < 2 && awaited.length === 0) || this.chains.has(root)) return;
    const ending = this.endingOf(chain, name);
    if (!ending) return;
    if (chain.length >= 2) this.addChain(chain, ending);
    for (const toMethod of awaited) this.addChain(toMethod, 'await');
  }

  private endingOf(chain: readonly WrittenSegment[], name: string): ChainEnding | undefined {
    const ours = isVerb(name) ? 'verb' : 'check';
    const casts = chain.map(({ from }) => from).filter(isCast);
    const root = casts.length > 0 ? 'undecided' : this.rootAnswerOf(chain);
    if (root !== 'undecided') return root === 'when' ? undefined : ours;

    const member = this.ask({ kind: 'member', name }, (chain.at(-1) as WrittenSegment).from);
    // A cast changes nothing at run time, so what lies beneath it may be a substitute, or a call on one.
    const hidesOurs = (cast: Node): boolean =>
      [name, 'didNotReceive'].some((it) => this.ask({ kind: 'member', name: it }, unwrapped(cast)) === 'ours');
    if (member === 'ours' || casts.some(hidesOurs)) return ours;
    if (member === 'theirs') return undefined;
    return looksLikeTestCode(this.file.tree.path, this.file.tree.text) ? ours : 'untyped';
  }

  /** Asks about `deps`, then `deps.users`. Such an answer also serves a chain that is written later, with other arguments. */
  private rootAnswerOf([first, ...rest]: readonly WrittenSegment[]): Answers['root'] {
    if (!first) return 'undecided';
    const answer = this.ask({ kind: 'root', segments: [first, ...rest].map(({ segment }) => segment) }, first.from);
    return answer === 'undecided' && first.key ? this.rootAnswerOf(rest) : answer;
  }

  private addChain(chain: readonly WrittenSegment[], ending: ChainEnding): void {
    const root = rootOf(chain);
    const segments = chain.map(({ segment }) => segment);
    const at = rangeOf(chain.at(-1)?.key as Node).start;
    const needsThis = segments[0] === CALL && isOwnMember(root);
    this.chains.set(root, { ...rangeOf(root), at, segments, ending, needsThis });
  }

  /** `code` is what the answer can depend on. */
  private ask<Kind extends Asked['kind']>(asked: Asked & { kind: Kind }, about: Node, code = [about]): Answers[Kind] {
    const footprintWith = (bodyCounts: BodyCounts): Footprint =>
      footprintOf(this.file, code, bodyCounts, JSON.stringify(asked));
    return this.answerTo({ ...asked, ...rangeOf(about) }, footprintWith) as Answers[Kind];
  }
}

function isForeignFactory(chain: readonly WrittenSegment[]): boolean {
  return hasForeignFactories([textOf(rootOf(chain)), ...chain.slice(0, -1).map(({ segment }) => segment)].join('.'));
}

function rootOf([first]: readonly WrittenSegment[]): Node {
  return unwrapped((first as WrittenSegment).from);
}

/** For the root of `(await db.connect()).received()`: the chain `db.connect`, and that of any call awaited before it. */
function awaitedCallsBehind(root: Node): WrittenSegment[][] {
  const chain = root.type === 'AwaitExpression' ? segmentsTo(root.argument) : [];
  const isMethodCall = chain.at(-1)?.segment === CALL && chain.at(-2)?.key !== undefined;
  return isMethodCall ? [chain.slice(0, -1), ...awaitedCallsBehind(rootOf(chain))] : [];
}
