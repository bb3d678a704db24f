import type { Compiler } from '../../compiler/compiler.js';
import { shownPath } from '../../compiler/project/paths.js';
import { applyPlan, changesCode, isRewritten, siteCountOf } from '../../compiler/rewrite/apply-plan.js';
import { relocate } from '../../compiler/rewrite/relocate.js';
import { mapThrough, withInlineMap, withoutInlineMap } from '../../compiler/rewrite/source-maps.js';
import { orElse } from '../../matching/or-else.js';
import { outputNotUsable } from '../../messages/tooling/set-up.js';
import { isOwnCode, openCompiler, planFor, textOnDisk, withoutStack } from '../set-up/plans.js';

let compiler: Compiler | undefined;
let mayBeOutdated = false;

/** For a process that goes on to another run, as Mocha's does in watch mode. */
export function expectChanges(): void {
  mayBeOutdated = true;
}

/**
 * Rewrites the code that a loader is about to run for a file. That is the file's own text where Node or Bun strips the
 * types afterwards, and JavaScript with a source map where tsx has come first.
 */
export function compiled(path: string, code: string): string {
  if (!isOwnCode(path) || isRewritten(code)) return code;
  const onDisk = textOnDisk(path);
  if (onDisk === undefined) return code;
  const isSource = withoutBom(code) === withoutBom(onDisk);
  const source = isSource ? code : withoutBom(onDisk);

  const { plan } = planFor(currentCompiler(), path, source);
  if (!changesCode(plan)) return code;

  const file = { name: path, source };
  if (isSource) {
    const rewritten = applyPlan(source, plan);
    return withInlineMap({ code: rewritten.code, map: mapThrough([rewritten.map], file) });
  }
  const { code: output, map } = withoutInlineMap(code);
  const moved = map && orElse(undefined, () => relocate([{ text: source, plan }], path, { code: output, map }));
  if (!moved || siteCountOf(moved) < siteCountOf(plan)) throw withoutStack(outputNotUsable(shownPath(path)));
  const rewritten = applyPlan(output, moved);
  return withInlineMap({ code: rewritten.code, map: mapThrough([map, rewritten.map], file) });
}

function currentCompiler(): Compiler {
  const root = process.cwd();
  const tsconfig = process.env.TSUBSTITUTE_TSCONFIG || process.env.TSX_TSCONFIG_PATH || undefined;
  compiler ??= openCompiler({ root, tsconfig });
  if (mayBeOutdated) compiler.refresh();
  mayBeOutdated = false;
  return compiler;
}

function withoutBom(text: string): string {
  return text.replace(/^\uFEFF/, '');
}
