import type MagicString from 'magic-string';

export interface Edited {
  readonly code: string;
  readonly map: string;
}

/** `declarations` are functions, which are hoisted: they serve code that Vitest moves to the top, and move no line. */
export function edited(text: MagicString, declarations: string): Edited {
  text.append(`\n;${declarations}\n`);
  return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
}

/** JSON as an expression. Tools that search source text for `import.meta.env`, `vi.mock` or a comment find none in it. */
export function asSource(data: string | readonly (string | number | null)[]): string {
  const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(data).replace(/[./\u2028\u2029]/g, escaped);
}

export function unusedName(name: string, code: string): string {
  return code.includes(name) ? unusedName(`${name}_`, code) : name;
}
