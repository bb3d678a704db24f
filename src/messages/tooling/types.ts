import { escape, quote } from '../print/text.js';

export function cannotParse(file: string, error: unknown): string {
  return (
    `tsubstitute cannot parse ${escape(file)}, so its substitutes have no typed defaults, and its stubs may need when(…).\n` +
    escape(String(error))
  );
}

export function typeNotFound(name: string, module: string, place: string): string {
  const fix = /\.(vue|svelte|astro|mdx)$/.test(module)
    ? 'Types are read from TypeScript and JavaScript files only. Move it to a .ts file.'
    : 'Correct the import, or install the types of its package.';
  return (
    `tsubstitute cannot find the type ${escape(name)}, which ${escape(place)} imports from ${quote(module)}. ` +
    `What has that type gives placeholders, which are truthy, and no typed defaults.\n${fix}`
  );
}
