import MagicString from 'magic-string';
import { SHAPE } from '../../typed/shape-format.js';
import { asSource, edited, unusedName, type Edited } from '../generated-code.js';

/** What the compiler found in one file. */
export interface FileShapes {
  /** Each as JSON. */
  readonly shapes: readonly string[];
  /** The calls of `Substitute.for`: where their arguments start and end, and which shape is theirs. */
  readonly sites: readonly (readonly [start: number, end: number, shape: number])[];
}

/** Whether a file is worth showing to the compiler. */
export function maySubstitute(code: string): boolean {
  return /((?<!\b(Symbol|test|it|describe))\.\s*for|\[['"`]for['"`]\])\s*(!|\?\.)?\s*[<(]/.test(code);
}

/**
 * Passes the arguments of each site through a function that adds the shape to a copy of the options. Options that are
 * no object stay as they are, to be refused as ever.
 */
export function injectShapes(code: string, { shapes, sites }: FileShapes): Edited | undefined {
  if (sites.length === 0) return undefined;
  const text = new MagicString(code);
  const shaped = unusedName('__tsubstituteShaped', code);
  for (const [start, end, shape] of sites) {
    text.appendLeft(start, `...${shaped}(${shape}, `);
    text.appendRight(end, ')');
  }
  return edited(
    text,
    `function ${shaped}(shape, ...args) {
      const { Array, JSON, Symbol } = globalThis;
      const at = typeof args[0] === 'function' ? 1 : 0;
      const options = args[at] === undefined ? {} : args[at];
      if (typeof options !== 'object' || options === null || Array.isArray(options)) return args;
      ${shaped}[shape] ??= JSON.parse(${asSource(shapes)}[shape]);
      args[at] = { ...options, [Symbol.for(${asSource(SHAPE)})]: ${shaped}[shape] };
      return args;
    }`,
  );
}
