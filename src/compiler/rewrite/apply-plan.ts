import MagicString from 'magic-string';
import { COMPILED_CODE, NEW, type Segment } from '../../typed/chain-format.js';
import type { Plan } from '../plan.js';

/** Code, and a source map that leads back to what it was made from. */
export interface Mapped {
  readonly code: string;
  readonly map: string;
}

// babel-jest lets a `jest.mock` factory use a name from outside only if that name starts with "mock".
const TRACE = 'mockTsubstituteTrace';
const WITH_SHAPE = 'mockTsubstituteShape';

/** An untyped chain may lie in the code under test, in a function that is sent as text to a worker or a page. */
const TRACE_IF_THERE = `globalThis.Object(/* istanbul ignore next */ typeof ${TRACE} === 'function' ? ${TRACE} : function (root) { return root; })`;

const RUN_TIME = `globalThis[globalThis.Symbol.for(${asSource(COMPILED_CODE)})]`;
/** Finds that symbol's key also after a transformer has printed the string its own way. */
const MENTIONS_RUN_TIME = new RegExp(COMPILED_CODE.replaceAll('.', String.raw`(\.|\\u002[eE])`));

export function siteCountOf({ factories, chains }: Plan): number {
  return factories.length + chains.length;
}

export function changesCode(plan: Plan): boolean {
  return siteCountOf(plan) > 0;
}

export function isRewritten(code: string): boolean {
  return MENTIONS_RUN_TIME.test(code);
}

/**
 * Inserts a call at each site of the plan, in TypeScript or JavaScript. It removes nothing, and moves no line but for
 * those that `header` adds at the top.
 *
 *     Substitute.for<Users>(options)  ->  Substitute.for<Users>(...withShape('for', 0, [options]))
 *     users.find(1).returns(ada)      ->  trace((users), ['verb', 'find', CALL, 'returns']).find(1).returns(ada)
 */
export function applyPlan(code: string, { factories, chains, shapes }: Plan, header = ''): Mapped {
  const text = new MagicString(code);
  for (const { name, start, end, shape } of factories) {
    text.appendLeft(start, `...${WITH_SHAPE}(${asSource(name)}, ${shape}, [`);
    text.appendRight(end, '])');
  }
  for (const { start, end, segments, ending, needsThis } of chains) {
    // After `new`, a call needs parentheses. Elsewhere one could join this line to the line before.
    const [open, close] = segments.includes(NEW) ? ['(', ')'] : [' ', ''];
    const trace = ending === 'untyped' && !needsThis ? TRACE_IF_THERE : TRACE;
    text.appendRight(start, `${open}${trace}((`);
    text.prependLeft(end, `), ${asSource([ending, ...segments])}${needsThis ? ', this' : ''})${close}`);
  }
  text.prepend(header).append(helpersFor(shapes));
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
}

/**
 * Function declarations are hoisted, so they also serve code that a runner moves to the top. They are ES5, so that no
 * transformer has to import a helper for them. Until the library has loaded, they change nothing.
 */
function helpersFor(shapes: readonly string[]): string {
  return `
/* istanbul ignore next */
function ${TRACE}(root, segments, self) {
  var library = ${RUN_TIME};
  return library ? library.trace(root, segments, self) : self === undefined ? root : root && root.bind(self);
}
/* istanbul ignore next */
function ${WITH_SHAPE}(factory, shape, args) {
  var library = ${RUN_TIME};
  return library ? library.withShape(factory, ${asSource(shapes)}[shape], args) : args;
}
`;
}

/** JSON as an expression. Tools that search source text for `import.meta.env`, `vi.mock` or a comment find none in it. */
function asSource(data: string | readonly Segment[]): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data).replace(/[./\u2028\u2029]/g, escaped);
}
