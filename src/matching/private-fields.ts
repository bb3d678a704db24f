/** What tsc, esbuild, Babel and SWC make of `#field` for older targets, and what people write by hand. */
const WEAK_MAP_FIELD = /__privateAdd\(this|class_?private_?field|\.set\(this,/i;

const USE = /\.#([\p{ID_Continue}$]+)/gu;
const FIELD = /(?<!\.)#([\p{ID_Continue}$]+)\s*[=;]/gu;
const METHOD = /(?<!\.)#([\p{ID_Continue}$]+)\s*\(/gu;
const STATIC = /\bstatic\s*#([\p{ID_Continue}$]+)/gu;

/** No reflection reveals `#private` fields, so the class's source has to. Methods and statics hold no state. */
export function hasPrivateFields(source: string): boolean {
  const namesOf = (pattern: RegExp): unknown[] => Array.from(source.matchAll(pattern), ([, name]) => name);
  // A comment can make a field look like a method.
  const fields = namesOf(FIELD);
  const stateless = new Set([...namesOf(METHOD).filter((name) => !fields.includes(name)), ...namesOf(STATIC)]);
  return namesOf(USE).some((name) => !stateless.has(name)) || WEAK_MAP_FIELD.test(source);
}
