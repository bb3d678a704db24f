import { CHECK_NAMES, VERB_NAMES } from '../substitute/model/names/reserved-names.js';
import { SHAPED_FACTORIES } from '../typed/shape-format.js';

const NAME = `(${[...SHAPED_FACTORIES, ...VERB_NAMES, ...CHECK_NAMES].join('|')})`;
const NOT_OURS = String.raw`(?<!\b(Symbol|Reflect|test|it|describe))`;
const MEMBER = String.raw`(${NOT_OURS}\.\s*${NAME}|\[\s*['"\x60]${NAME}['"\x60]\s*\])`;
/** What follows a member that is called: its arguments, or a `!`, a `?.`, a cast or a comment before those. */
const BEFORE_CALL = String.raw`\s*([<(!)/]|\?\.|as\b|satisfies\b)`;
const CALL_OF_NAME = new RegExp(MEMBER + BEFORE_CALL);

/** Whether a file is worth parsing: it calls something with the name of one of our factories, verbs or checks. */
export function mayHaveSites(source: string): boolean {
  return CALL_OF_NAME.test(source);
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
