// The run-time half of the main entry that Node imports. scripts/node-entry.js is the other.
//
// V8 scans a string far sooner than it parses code, so the parts that many tests never need are held as text. They are
// not read from their files on first use, since a test may have replaced `fs` by the time that a check fails.

import { evalIsOff } from '../messages/loading-problems.js';

type Exports = Record<PropertyKey, unknown>;

/** Gives the exports of a part by its file, and those of the core for any other name. */
type Require = (file: string) => Exports;

/** What a part's file exports. */
type Part = (require: Require, exports: Exports) => void;

/** Gives what a part's file holds. As a function, it spares V8 a copy of the text until that is needed. */
type Text = () => string;

/** Taken now, since a test may replace the global. */
const evaluate = globalThis.eval;

/** The `require` that joins the core and the parts, whose texts are given by file. */
export function linking(core: Exports, texts: Readonly<Record<string, Text>>): Require {
  const parts = new Map<string, Exports>();
  const require: Require = (file) => parts.get(file) ?? core;
  const partOf = canEvaluate() ? compiledLate : requiredNow;
  for (const [file, text] of Object.entries(texts)) parts.set(file, onFirstUse(partOf(file, text), require));
  return require;
}

/** The first read runs the part and puts its exports in the trap's place, so later reads are plain ones. */
function onFirstUse(part: Part, require: Require): Exports {
  const get = (_: object, name: PropertyKey): unknown => {
    const exports: Exports = {};
    part(require, exports);
    Object.setPrototypeOf(front, exports);
    return exports[name];
  };
  const front = Object.create(new Proxy({}, { get })) as Exports;
  return front;
}

function compiledLate(file: string, text: Text): Part {
  return (require, exports) => {
    // A bundler that makes CommonJS leaves no URL.
    const url = (import.meta.url as string | undefined)?.replace(/\/[^/]*$/, file.slice(1)) ?? file;
    const run = evaluate(`(module) => ${text()}//# sourceURL=${url}`) as (module: object) => Part;
    run({})(require, exports);
  };
}

/** Not under `--disallow-code-generation-from-strings`. */
function canEvaluate(): boolean {
  try {
    return evaluate('true') === true;
  } catch {
    return false;
  }
}

function requiredNow(file: string): Part {
  if (!('getBuiltinModule' in process)) throw evalIsOff();
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(file) as Part;
}
