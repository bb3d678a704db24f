import { CHECK_NAMES, VERB_NAMES } from '../substitute/model/names/reserved-names.js';
import { SHAPED_FACTORIES } from '../typed/shape-format.js';

const NAME = `(${[...SHAPED_FACTORIES, ...VERB_NAMES, ...CHECK_NAMES].join('|')})`;
/** What has a `for` or a `construct` in almost every project: `Symbol.for`, `test.skip.for`, `Reflect.construct`. */
const FOREIGN = String.raw`Symbol|Reflect|(test|it|describe)(\.(concurrent|sequential|skip|only|todo|fails))*`;
const NOT_OURS = String.raw`(?<!\b(${FOREIGN}))`;
const MEMBER = String.raw`(${NOT_OURS}\.\s*${NAME}|\[\s*['"\x60]${NAME}['"\x60]\s*\])`;
/** What follows a member that is called: its arguments, or a `!`, a `?.`, a cast or a comment before those. */
const BEFORE_CALL = String.raw`\s*([<(!)/]|\?\.|as\b|satisfies\b)`;
const CALL_OF_NAME = new RegExp(MEMBER + BEFORE_CALL);
const FOREIGN_OWNER = new RegExp(String.raw`^(globalThis\.)?(${FOREIGN})$`);

/** Whether a file is worth parsing: it calls something with the name of one of our factories, verbs or checks. */
export function mayHaveSites(source: string): boolean {
  return CALL_OF_NAME.test(source);
}

/** For a dotted name, such as `test.skip`. `mayHaveSites` is no proof against those: a comment can get a file past it. */
export function hasForeignFactories(owner: string): boolean {
  return FOREIGN_OWNER.test(owner);
}

/** An entry that makes substitutes, or the names that it exports: those may have come through an alias. */
const LIBRARY =
  /['"`]tsubstitute['"`]|tsubstitute\/\w+-mock-extended|\bSubstitute(Of<|\s+as\b|\s*\.\s*(for|construct))/;
const RENAMED_FACTORY = /\b[A-Z]\w*\s*\.\s*(for<|forPartsOf\b)/;

/** Whether a file may itself make substitutes, or declare some. */
export function namesLibrary(source: string): boolean {
  return LIBRARY.test(source) || RENAMED_FACTORY.test(source);
}

/** Only a guess, for where the types say nothing. */
export function looksLikeTestCode(path: string, source: string): boolean {
  return /[.-](test|spec)\.\w+$|\/__(tests|mocks)__\//.test(path) || /tsubstitute|\bSubstitute/.test(source);
}
