import { getOrAdd } from '../matching/get-or-add.js';
import { slot } from '../shared-state.js';
import { COMPILED_CODE } from './chain-format.js';
import { SHAPE, type Shape, type ShapedFactory } from './shape-format.js';
import { trace } from './trace.js';

const SHAPE_KEY = Symbol.for(SHAPE);

/** Each shape that compiled code has handed over, by its JSON text, so that it is parsed once. */
const shapes = slot('shapes', () => new Map<string, Shape>());

// Rewritten code imports nothing, so it works in any module format. It finds these on the global object.
Reflect.set(globalThis, Symbol.for(COMPILED_CODE), { trace, withShape });

/** The arguments of a call of a factory, with the shape added where that factory looks for it. */
function withShape(factory: ShapedFactory, json: string, args: readonly unknown[]): readonly unknown[] {
  const shape = getOrAdd(shapes, json, () => JSON.parse(json) as Shape);
  if (factory !== 'for') return [args[0], ...args.slice(1), { [SHAPE_KEY]: shape }];

  const type = typeof args[0] === 'function' ? [args[0]] : [];
  const [options = {}, ...rest] = args.slice(type.length);
  // Options that are no object stay as they are, for the factory to refuse.
  if (typeof options !== 'object' || options === null || Array.isArray(options)) return args;
  return [...type, { ...options, [SHAPE_KEY]: shape }, ...rest];
}

/** The shape that `withShape` has put in these options. */
export function shapeIn(options: unknown): Shape | undefined {
  // A substitute is a function, so no read of one is recorded here.
  return typeof options === 'object' && options !== null && Object.hasOwn(options, SHAPE_KEY)
    ? (options as { [SHAPE_KEY]: Shape })[SHAPE_KEY]
    : undefined;
}

/** Parts the user's arguments from the shape that `withShape` has put after them. */
export function withoutShape(args: readonly unknown[]): { args: readonly unknown[]; shape: Shape | undefined } {
  const shape = shapeIn(args.at(-1));
  return { args: shape ? args.slice(0, -1) : args, shape };
}
