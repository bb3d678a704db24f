import { VERB_NAMES } from '../substitute/model/reserved-names.js';
import { SHAPED_FACTORIES } from '../typed/shape-format.js';

const NAMES = [...SHAPED_FACTORIES, ...VERB_NAMES].join('|');
const OWNED_BY_OTHERS = String.raw`(?<!\b(Symbol|Reflect|test|it|describe))`;
const CALL_OF_NAME = new RegExp(
  String.raw`(${OWNED_BY_OTHERS}\.\s*(${NAMES})|\[\s*['"\`](${NAMES})['"\`]\s*\])\s*(!|\?\.)?\s*[<(]`,
);

/** Whether a file is worth showing to the compiler: it calls something that has the name of a factory or of a verb. */
export function mayHaveSites(source: string): boolean {
  return CALL_OF_NAME.test(source);
}
