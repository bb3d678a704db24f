/** What tsc, esbuild, Babel and SWC make of `#field` for older targets, and what people write by hand. */
const WEAK_MAP_FIELD = /__privateAdd\(this|class_?private_?field|\.set\(this,/i;

// A Unicode property would be more exact, but parsing one slows the import down.
const USE = /\.#([\w$\u0080-\uffff]+)/g;
const FIELD = /(?<!\.)#([\w$\u0080-\uffff]+)\s*[=;]/g;
const METHOD = /(?<!\.)#([\w$\u0080-\uffff]+)\s*\(/g;
const STATIC = /\bstatic\s*#([\w$\u0080-\uffff]+)/g;

/** No reflection reveals `#private` fields, so the class's source has to. Methods and statics hold no state. */
export function hasPrivateFields(source: string): boolean {
  const namesOf = (pattern: RegExp): unknown[] => Array.from(source.matchAll(pattern), ([, name]) => name);
  // A comment can make a field look like a method.
  const fields = namesOf(FIELD);
  const stateless = new Set([...namesOf(METHOD).filter((name) => !fields.includes(name)), ...namesOf(STATIC)]);
  return namesOf(USE).some((name) => !stateless.has(name)) || WEAK_MAP_FIELD.test(source);
}
