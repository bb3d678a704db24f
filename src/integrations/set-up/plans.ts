import { Compiler, type CompilerOptions } from '../../compiler/compiler.js';
import { EMPTY_PLAN, type Plan } from '../../compiler/plan.js';
import { readBytes } from '../../compiler/project/file-system.js';
import { shownPath } from '../../compiler/project/paths.js';
import { isRewritten } from '../../compiler/rewrite/apply-plan.js';
import { compilerFailed } from '../../messages/tooling/plugin.js';
import { ProjectError } from '../../messages/tooling/project.js';
import { ownVersion } from './own-files.js';

const NO_PLAN = { plan: EMPTY_PLAN, key: '' };

/** Each file is planned many times in one process, and once is enough to say what is wrong with it. */
const warned = new Set<string>();

/** JavaScript or TypeScript that belongs to no installed package. */
export function isOwnCode(path: string): boolean {
  return /\.[cm]?[jt]sx?$/.test(path) && !/[\\/]node_modules[\\/]/.test(path);
}

/** As a runner reads it: with its byte-order mark, if it has one. */
export function textOnDisk(path: string): string | undefined {
  return readBytes(path)?.toString();
}

/** The plan for any file that a runner loads. With two set-ups at once, the second finds its work done. */
export function planFor(compiler: Compiler, path: string, source: string): { plan: Plan; key: string } {
  if (!isOwnCode(path) || isRewritten(source)) return NO_PLAN;
  try {
    const planned = compiler.planOf(path, source);
    planned.plan.warnings.forEach(warnOnce);
    return planned;
  } catch (error) {
    if (error instanceof ProjectError) throw withoutStack(error);
    warnOnce(compilerFailed(shownPath(path), error));
    return NO_PLAN;
  }
}

export function warnOnce(warning: string): void {
  if (!warned.has(warning)) console.warn(warning);
  warned.add(warning);
}

/** The message of a `ProjectError` says it all. Runners would print our frames below it. */
export function withoutStack(error: unknown): unknown {
  if (error instanceof ProjectError) error.stack = `${error.name}: ${error.message}`;
  return error;
}

export function openCompiler(options: CompilerOptions): Compiler {
  try {
    return new Compiler({ ...options, version: ownVersion() });
  } catch (error) {
    throw withoutStack(error);
  }
}
