import type { Plan } from '../../compiler/plan.js';
import { applyPlan, changesCode, isRewritten } from '../../compiler/rewrite/apply-plan.js';
import { mapThrough, withInlineMap, withoutInlineMap } from '../../compiler/rewrite/source-maps.js';
import { transformerNotUsable } from '../../messages/tooling/set-up.js';
import type { Transformed } from './types.js';
import type { UsersTransformer } from './users-transformer.js';

/** Yields each text for the user's transformer, and is handed its output or its error. One flow so serves sync and async. */
type Transforming = Generator<string, Transformed, Transformed>;

/**
 * The plan is applied to the source, and not to the output: there, a transformer may have taken a chain apart, as it
 * does with `?.` and `await` for an older target.
 */
export function* transforming(path: string, source: string, plan: Plan, users: UsersTransformer): Transforming {
  if (!changesCode(plan)) return yield source;

  // Errors are to show the text that the user wrote, and type errors are to be those of that text.
  if (users.mayCheckTypes) yield source;
  const rewritten = applyPlan(source, plan, users.mayCheckTypes ? '// @ts-nocheck\n' : '');
  let output: Transformed;
  try {
    output = yield rewritten.code;
  } catch (error) {
    yield source;
    throw error;
  }
  // ts-jest checks the files that import this one against the text that it was given last.
  if (users.mayCheckTypes && /\bexport\b/.test(source)) yield source;

  if (!isRewritten(output.code)) throw transformerNotUsable(users.path, 'does not transform the text that it is given');
  const { code, map: inlineMap } = withoutInlineMap(output.code);
  const outputMap = typeof output.map === 'object' && output.map ? JSON.stringify(output.map) : output.map || inlineMap;
  const map = mapThrough(outputMap ? [rewritten.map, outputMap] : [rewritten.map], { name: path, source });
  // Coverage ignores a map that is given as text.
  return { code: withInlineMap({ code, map }), map: JSON.parse(map) as object };
}

export function runSync(work: Transforming, transform: (text: string) => Transformed): Transformed {
  let step = work.next();
  while (!step.done) {
    try {
      step = work.next(transform(step.value));
    } catch (error) {
      step = work.throw(error);
    }
  }
  return step.value;
}

export async function runAsync(
  work: Transforming,
  transform: (text: string) => Promise<Transformed> | Transformed,
): Promise<Transformed> {
  let step = work.next();
  while (!step.done) {
    try {
      step = work.next(await transform(step.value));
    } catch (error) {
      step = work.throw(error);
    }
  }
  return step.value;
}
