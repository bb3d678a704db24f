import remapping from '@jridgewell/remapping';
import type { Mapped } from './apply-plan.js';

const INLINE_MAP = '//# sourceMappingURL=data:application/json;';

/** Takes a source map out of the comment at the end of the code, where transformers put it. */
export function withoutInlineMap(code: string): { code: string; map: string | undefined } {
  const start = code.lastIndexOf(INLINE_MAP);
  const base64 = start < 0 ? undefined : /^\S+ \S+?base64,([\w+/=]+)\s*$/.exec(code.slice(start))?.[1];
  if (base64 === undefined) return { code, map: undefined };
  return { code: code.slice(0, start), map: Buffer.from(base64, 'base64').toString() };
}

export function withInlineMap({ code, map }: Mapped): string {
  return `${code}\n${INLINE_MAP}charset=utf-8;base64,${Buffer.from(map).toString('base64')}`;
}

/** One map from the final code back to the file. `stages` has the map of each transformation, the first one first. */
export function mapThrough(stages: readonly string[], file: { name: string; source: string }): string {
  const maps = stages.map((map) => ({
    ...(JSON.parse(map) as { version: 3; names: []; mappings: string }),
    sourceRoot: '',
    sources: [file.name],
    sourcesContent: [file.source],
  }));
  return remapping(maps.reverse(), () => null).toString();
}
