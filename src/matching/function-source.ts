import jsTokens from 'js-tokens';
import { orElse } from './or-else.js';

// Some things leave no trace at run time but in the source of a function. This is the only file that reads source.
// What it reads has often been through tsc, esbuild, swc or Babel and a minifier, so it goes by the shape of the code,
// and by a name only where there is nothing else. test/package/classes.test.ts tries each of those compilers.

/** The tokens of a function, without white space and comments. A string is in double quotes, whichever it had. */
class Code {
  readonly tokens: string[] = [];
  /** For each token, the position of the innermost bracket that is open there, or -1. */
  private readonly openers: number[] = [];
  private readonly closers = new Map<number, number>();
  private aliases: Set<string> | undefined;

  constructor(source: string) {
    const open: number[] = [];
    for (const token of orElse([], () => significantTokensOf(source))) {
      if (CLOSING.includes(token)) this.closers.set(open.pop() ?? -1, this.tokens.length);
      this.openers.push(open.at(-1) ?? -1);
      if (OPENING.includes(token)) open.push(this.tokens.length);
      this.tokens.push(token);
    }
  }

  at(position: number): string {
    return this.tokens[position] ?? '';
  }

  /** Whether the token at this position is one of these. */
  is(position: number, ...choices: string[]): boolean {
    return choices.includes(this.at(position));
  }

  positionsWhere(holds: (position: number) => boolean): number[] {
    return [...this.tokens.keys()].filter(holds);
  }

  has(holds: (position: number) => boolean): boolean {
    return this.tokens.some((_, position) => holds(position));
  }

  openerOf(position: number): number {
    return this.openers[position] ?? -1;
  }

  closerOf(opener: number): number {
    return this.closers.get(opener) ?? this.tokens.length;
  }

  /** The position of the `,`, `;` or bracket that ends the expression which starts here. */
  endOf(start: number): number {
    let position = start;
    while (position < this.tokens.length && !this.is(position, ',', ';', ...CLOSING)) {
      position = this.is(position, ...OPENING) ? this.closerOf(position) + 1 : position + 1;
    }
    return position;
  }

  /** Where each argument starts, between the parenthesis at this position and its partner. */
  argumentsAt(opener: number): number[] {
    const starts: number[] = [];
    for (let at = opener + 1; at < this.closerOf(opener); at = this.endOf(at) + 1) starts.push(at);
    return starts;
  }

  /** Whether the token is a whole argument of a call. */
  isArgument(position: number): boolean {
    const opener = this.openerOf(position);
    const isCall = this.is(opener, '(') && (isName(this.at(opener - 1)) || this.is(opener - 1, ')', ']', '?.'));
    return isCall && this.is(position - 1, '(', ',') && this.is(position + 1, ')', ',');
  }

  /** Whether the token stands directly in the body of a class, as the name of a field or a method does. */
  isInClassBody(position: number): boolean {
    const opener = this.openerOf(position);
    return this.is(0, 'class') && this.closerOf(opener) === this.tokens.length - 1 && !this.is(position - 1, ...DOTS);
  }

  /** Whether the token is `this`, or a variable that holds it, as the `_this` of compiled code does. */
  isThis(position: number): boolean {
    this.aliases ??= new Set(this.positionsWhere((at) => this.namesThis(at)).map((at) => this.at(at)));
    return (this.is(position, 'this') || this.aliases.has(this.at(position))) && !this.is(position - 1, ...DOTS);
  }

  /** Whether it is `this` as a value, and not the start of `this.member`. */
  isBareThis(position: number): boolean {
    return this.isThis(position) && !this.is(position + 1, ...DOTS, '[', '=');
  }

  /** `self = this`, or in an ES5 constructor `_this = _super.call(this) || this`. */
  private namesThis(position: number): boolean {
    if (!isName(this.at(position)) || !this.is(position + 1, '=') || this.is(position - 1, ...DOTS)) return false;
    const value = this.tokens.slice(position + 2, this.endOf(position + 2));
    if (value[0] === 'this') return !DOTS.includes(value[1] ?? '') && value[1] !== '[';
    const passesThis = value.some((token, at) => token === 'this' && value[at - 1] === '(' && value[at + 1] !== '.');
    return this.is(0, 'function') && passesThis && !value.includes('new') && !value.includes('function');
  }
}

const OPENING = ['(', '[', '{'];
const CLOSING = [')', ']', '}'];
const DOTS = ['.', '?.'];
const ASSIGNING = ['=', '??=', '||=', '&&='];
const COMPARING = ['==', '===', '!=', '!=='];
const KEYWORDS = ['if', 'while', 'for', 'switch', 'return', 'typeof', 'void', 'function', 'class', 'async', 'new'];
const LITERALS = ['null', 'undefined', 'true', 'false'];

function significantTokensOf(source: string): string[] {
  return Array.from(jsTokens(source)).flatMap(({ type, value }) => {
    if (type === 'WhiteSpace' || type === 'LineTerminatorSequence' || type.endsWith('Comment')) return [];
    if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate') return `"${value.slice(1, -1)}"`;
    // The expressions in a template are as good as a list in parentheses.
    return type === 'TemplateHead' ? '(' : type === 'TemplateMiddle' ? ',' : type === 'TemplateTail' ? ')' : value;
  });
}

function isName(token: string): boolean {
  return /^[A-Za-z_$\u0080-\uffff]/.test(token) && !KEYWORDS.includes(token) && !LITERALS.includes(token);
}

function textOf(code: object): string {
  return Function.prototype.toString.call(code);
}

function textWithout(outer: object, inner: readonly object[]): string {
  return inner.reduce<string>((rest, each) => rest.replace(textOf(each), '{}'), textOf(outer));
}

// Functions and classes.

export function isNative(code: object): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(textOf(code));
}

export function hasClassSyntax(code: object): boolean {
  return /^class\b/.test(textOf(code));
}

/** Whether a class's own constructor starts with a parameter that has a default value, which its `length` leaves out. */
export function hasDefaultedParameter(constructor: object): boolean {
  const code = new Code(textOf(constructor));
  return code.has((at) => code.is(at, 'constructor') && code.isInClassBody(at) && !code.is(at + 2, ')', '...'));
}

export function isWrittenInside(inner: object, outer: object): boolean {
  return textOf(outer).includes(textOf(inner));
}

// Private state.

/**
 * Whether instances have `#private` fields, compiled or not, or are keys of a WeakMap. Methods and statics are no
 * state.
 */
export function hasPrivateState(constructor: object): boolean {
  const code = new Code(textOf(constructor));
  return declaresPrivateField(code) || isKeyOfWeakMap(code) || hasCompiledPrivateField(code);
}

function declaresPrivateField(code: Code): boolean {
  const isField = (at: number): boolean =>
    code.at(at).startsWith('#') ? !code.is(at + 1, '(') : code.is(at, 'accessor') && isName(code.at(at + 1));
  return code.has((at) => isField(at) && code.isInClassBody(at) && !code.is(at - 1, 'static'));
}

/** `secrets.set(this, value)`. `Reflect.set(this, key, value)` has one argument more. */
function isKeyOfWeakMap(code: Code): boolean {
  const isSetCall = (at: number): boolean => code.is(at, '(') && code.is(at - 1, 'set') && code.is(at - 2, '.');
  return code.positionsWhere(isSetCall).some((at) => code.isBareThis(at + 1) && code.argumentsAt(at).length === 2);
}

/** Babel's loose mode is left out, since it keeps private fields as ordinary properties. */
const PRIVATE_FIELD_HELPER = /^_*(private(Add|Get|Set)|class_?private_?field(?!_?loose))/i;
const MAX_MINIFIED_NAME = 2;

/**
 * Compilers keep each field in a WeakMap, and reach it as in `__privateAdd(this, _amount)`, or minified `a(this, b)`.
 * A private method looks the same, but that its uses are `__privateMethod(this, _instances, check_fn).call(this)`.
 */
function hasCompiledPrivateField(code: Code): boolean {
  const calls = code.positionsWhere((at) => code.is(at, '(') && code.isBareThis(at + 1) && code.isArgument(at + 1));
  const storeOf = (opener: number): string => (code.is(opener + 2, ',') ? code.at(opener + 3) : '');
  const isMethodUse = (opener: number): boolean => {
    const isCalled = code.is(code.closerOf(opener) + 2, 'call', 'apply', 'bind') && isName(code.at(opener + 5));
    return code.argumentsAt(opener).length > 2 && (isCalled || code.is(opener + 5, '"m"', '"a"'));
  };
  // An ES5 constructor passes itself to helpers, and any constructor may pass a parameter to a function of the user's.
  const parameters = code.tokens.indexOf('(', code.is(0, 'class') ? code.tokens.indexOf('constructor') : 0);
  const notStores = [
    ...calls.filter(isMethodUse).map(storeOf),
    ...code.argumentsAt(parameters).map((at) => code.at(at)),
    code.at(1),
  ];

  return calls.some((opener) => {
    const [helper, store] = [code.at(opener - 1), storeOf(opener)];
    if (notStores.includes(store) || store.endsWith('_instances')) return false;
    // swc imports each helper as the export `_` of a module of that name.
    if (PRIVATE_FIELD_HELPER.test(helper === '_' ? code.at(opener - 3) : helper)) return true;
    const isMinified = isName(helper) && helper.length <= MAX_MINIFIED_NAME && !code.is(opener - 2, ...DOTS);
    return isMinified && isName(store) && store.length <= MAX_MINIFIED_NAME && code.is(opener + 4, ',', ')');
  });
}

// How a class uses one of its members.

/**
 * - `call`: `this.key(…)`, or its `call`, `apply` or `bind`.
 * - `test`: `if (this.key)`, `this.key?.()` and the like, which allow for its being unset.
 * - `read`: any other use of its value.
 * - `assignment`: `this.key = () => …` as a statement, after which only the field has the value.
 * - `sharedAssignment`: `this.key = listener` or `on('x', (this.key = …))`, after which someone else has it too.
 */
type MemberUse = 'call' | 'test' | 'read' | 'assignment' | 'sharedAssignment';

export function usesOfMember(key: PropertyKey, functions: readonly object[]): MemberUse[] {
  return functions.flatMap((each) => usesIn(textOf(each), key));
}

function usesIn(source: string, key: PropertyKey): MemberUse[] {
  return typeof key === 'string' && source.includes(key) ? usesInCode(new Code(source), key) : [];
}

function usesInCode(code: Code, key: string): MemberUse[] {
  return code
    .positionsWhere((at) => code.isThis(at))
    .flatMap((at): MemberUse[] => {
      if (code.is(at + 1, ...DOTS) && code.is(at + 2, key)) return [useBetween(code, at - 1, at + 3)];
      if (code.is(at + 1, '[') && code.is(at + 2, `"${key}"`)) return [useBetween(code, at - 1, at + 4)];
      // `const { key } = this`
      const isDestructured = code.isBareThis(at) && code.is(at - 1, '=') && code.is(at - 2, '}');
      const takesKey = (name: number): boolean => code.is(name, key) && code.closerOf(code.openerOf(name)) === at - 2;
      return isDestructured && code.has(takesKey) ? ['read'] : [];
    });
}

/** The use of a member that stands between the tokens at these two positions. */
function useBetween(code: Code, before: number, after: number): MemberUse {
  if (code.is(after, ...ASSIGNING)) {
    const isStatement = code.is(code.openerOf(after), '{', '') && !code.is(before, ...ASSIGNING, ...GIVING_VALUE);
    return isStatement && !isVariable(code, after + 1) ? 'assignment' : 'sharedAssignment';
  }
  if (code.is(after, '(') || (code.is(after, '.') && code.is(after + 1, 'call', 'apply', 'bind'))) return 'call';

  const isCondition = code.is(before, '(') && code.is(before - 1, 'if', 'while') && code.is(after, ')');
  // `this.key?.()` is compiled to `(_a = this.key) === null ? …`.
  const isCompared = code.is(after, ...COMPARING) || (code.is(after, ')') && code.is(after + 1, ...COMPARING));
  const hasOperator = code.is(after, '?.', '?', '&&', '||', '??') || code.is(before, '!', 'typeof', '&&', ...COMPARING);
  return isCondition || isCompared || hasOperator ? 'test' : 'read';
}

const GIVING_VALUE = [':', '?', '=>', 'return'];

/** Whether the value that starts here is `listener` or `options.listener`, or is assigned to one. */
function isVariable(code: Code, start: number): boolean {
  let end = start;
  while (code.is(end, '(')) end++;
  if (!isName(code.at(end))) return false;
  while (code.is(end + 1, ...DOTS)) end += 2;
  return code.is(end + 1, '=') || (code.is(end + 1, ',', ';', '}') && !code.is(start, '('));
}

/** What a constructor and the initializers of its class's fields do with a field. */
interface UseInConstructor {
  readonly uses: readonly MemberUse[];
  /** Whether this class gives the field its value. The constructors of its parents have run by then. */
  readonly definesIt: boolean;
  /** Whether code of the class that we cannot read may have used it: a private method, once it is compiled. */
  readonly runsUnreadCode: boolean;
  /** Whether someone may have reached it without naming it, as in `register(this)` or `this[name]`. */
  readonly handsOutThis: boolean;
}

/**
 * `later` are the methods and function fields, whose source is inside the class's, but which the constructor need not
 * run.
 */
export function useInConstructor(key: string, constructor: object, later: readonly object[]): UseInConstructor {
  const code = withoutUncalledPrivateMethods(new Code(textWithout(constructor, later)));

  // `key = …` in the body of a class, `_defineProperty(this, 'key', …)` or `this.key = …`.
  const [definition] = code.positionsWhere(
    (at) =>
      (code.is(at, key) && (code.isInClassBody(at) || (code.isThis(at - 2) && code.is(at + 1, '=')))) ||
      (code.is(at, `"${key}"`) && code.isArgument(at)),
  );
  // In the body of a class, the order of the fields and the constructor says nothing of when they run.
  const start = definition === undefined || code.isInClassBody(definition) ? 0 : definition;
  // A subclass in ES5 passes `this` to its parent's constructor, which is what makes the field.
  const isReadable = definition !== undefined || code.is(0, 'class');
  const afterwards = isReadable ? code.positionsWhere((at) => at > start && code.isThis(at)) : [];
  const isGivenTo = (at: number, ...callees: string[]): boolean => code.is(at - 1, '(') && code.is(at - 2, ...callees);

  return {
    uses: usesInCode(code, key),
    definesIt: definition !== undefined,
    runsUnreadCode: afterwards.some((at) => isGivenTo(at, 'call', 'apply') && code.is(at - 4, ')')),
    handsOutThis: afterwards.some(
      (at) => code.is(at + 1, '[') || (code.isBareThis(at) && !isGivenTo(at, 'bind') && !isCompilersOwn(code, at)),
    ),
  };
}

/**
 * A compiler's own use of `this`: `_this = this`, `return _this`, `a(this, 'key', …)`, or one with a name such as `_x`.
 */
function isCompilersOwn(code: Code, at: number): boolean {
  if (!code.isArgument(at)) return code.is(at - 1, 'return', 'var', ',') || code.isThis(at - 2);
  const opener = code.openerOf(at);
  const callee = code.at(code.is(opener - 2, '.') ? opener - 3 : opener - 1);
  return callee.startsWith('_') || (code.at(at + 2).startsWith('"') && code.argumentsAt(opener).length === 3);
}

/** No reflection gives the private methods, so they are found here. They stay if the constructor uses any of them. */
function withoutUncalledPrivateMethods(code: Code): Code {
  const isPrivate = (at: number): boolean => code.at(at).startsWith('#');
  const heads = code.positionsWhere((at) => isPrivate(at) && code.isInClassBody(at) && code.is(at + 1, '('));
  const bodies = heads.map((at) => [at, code.closerOf(code.closerOf(at + 1) + 1)] as const);
  const rest = code.positionsWhere((at) => !bodies.some(([first, last]) => at >= first && at <= last));
  const isUsed = rest.some((at) => isPrivate(at) && heads.some((head) => code.at(head) === code.at(at)));
  return isUsed || heads.length === 0 ? code : new Code(rest.map((at) => code.at(at)).join(' '));
}

// Promises.

/** Whether the function makes the promise that it returns: it is async, compiled or not, or uses `Promise` or `then`. */
export function makesPromise(method: object): boolean {
  return hasSignOfPromise(new Code(textOf(method)));
}

/** Whether it makes a promise, and uses `this` as a value. `inner` are functions in its source that do not count. */
export function promisesThis(method: object, inner: readonly object[] = []): boolean {
  const code = new Code(textWithout(method, inner));
  const isValue = (at: number): boolean => isAnyThis(code, at) && !code.is(at + 1, ...DOTS, '[');
  return hasSignOfPromise(code) && code.has(isValue);
}

export function usesThis(method: object): boolean {
  const code = new Code(textOf(method));
  return code.has((at) => isAnyThis(code, at));
}

function hasSignOfPromise(code: Code): boolean {
  return code.has(
    (at) =>
      code.is(at, 'Promise', 'then') ||
      (code.is(at, 'function') && code.is(at + 1, '*')) ||
      (code.is(at, 'catch', 'finally') && code.is(at - 1, '.')) ||
      /^_*(async|awaiter)/i.test(code.at(at)) ||
      // Babel moves the body of an async function out of sight, and leaves `_open.apply(this, arguments)`.
      (code.is(at, 'apply') && code.is(at + 4, 'arguments')),
  );
}

/** In a compiled arrow function, the variable that holds `this` was declared outside. */
function isAnyThis(code: Code, at: number): boolean {
  return code.isThis(at) || code.at(at).startsWith('_this');
}

// Predicates.

/** Whether a predicate has `x === other`, where `x` is its parameter and `other` may be an object. */
export function comparesArgumentByIdentity(predicate: object): boolean {
  const code = new Code(textOf(predicate));
  const parameter = code.is(1, '=>') ? code.at(0) : code.at(code.tokens.indexOf('(') + 1);
  const isParameter = (at: number): boolean =>
    code.is(at, parameter) && !code.is(at - 1, ...DOTS, 'typeof') && !code.is(at + 1, ...DOTS, '[');
  const comparesIt = (at: number): boolean =>
    (isParameter(at - 1) && isName(code.at(at + 1))) || (isParameter(at + 1) && isName(code.at(at - 1)));
  return code.has((at) => code.is(at, '===', '==') && comparesIt(at));
}

/** The properties that a function reads by name, as in `x.status`, `x['status']` or `{ status }`. */
export function propertiesNamedIn(predicate: object): string[] {
  const code = new Code(textOf(predicate));
  const isKey = (at: number): boolean =>
    code.is(at - 1, ...DOTS) || (code.is(code.openerOf(at), '{') && code.is(at - 1, '{', ','));
  const names = code.positionsWhere((at) => isName(code.at(at)) && isKey(at)).map((at) => code.at(at));
  return [...names, ...code.tokens.filter((token) => token.startsWith('"')).map((token) => token.slice(1, -1))];
}
