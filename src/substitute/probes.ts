import { BRAND } from '../matching/brand.js';
import { framesOf, userLineAt, type Entry } from '../messages/user-line.js';

/** Names that tools look up on any object, to learn what it is. */
const PROBED_NAMES = new Set<PropertyKey>([
  'then',
  'asymmetricMatch',
  'nodeType',
  '_isMockFunction',
  // Nest
  'onModuleInit',
  'onModuleDestroy',
  'onApplicationBootstrap',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
  // Angular
  'ngOnChanges',
  'ngOnInit',
  'ngDoCheck',
  'ngAfterContentInit',
  'ngAfterContentChecked',
  'ngAfterViewInit',
  'ngAfterViewChecked',
  'ngOnDestroy',
]);

const ORDINARY_SYMBOLS = new Set(['iterator', 'asyncIterator', 'dispose', 'asyncDispose']);

const TOOL_SYMBOLS = new Set<PropertyKey>([
  Symbol.toStringTag,
  Symbol.toPrimitive,
  Symbol.for('nodejs.util.inspect.custom'),
  BRAND,
]);

/** Whatever prints or classifies a value reads these. */
export function isToolSymbol(key: PropertyKey): boolean {
  return typeof key === 'symbol' && TOOL_SYMBOLS.has(key);
}

export function isProbe(key: PropertyKey): boolean {
  // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
  if (typeof key === 'symbol') return !ORDINARY_SYMBOLS.has(key.description?.replace(/^(Symbol|nodejs)\./, '') ?? '');
  const name = key as string;
  const first = name[0];
  return ((first === '@' || first === '$' || first === '_') && name[1] === first) || PROBED_NAMES.has(name);
}

const TOOL =
  /[\\/](@vitest[\\/]\w[\w-]*|@jest[\\/]\w[\w-]*|vitest[\w-]*|pretty-format|expect|jest-[\w-]+|chai|loupe)[\\/]/;
const DEPENDENCY = /[\\/]node_modules[\\/]/;
/** In a browser, Vitest is served in bundles. */
const BUNDLED_TOOL = /\/deps\/@?vitest|\/__vitest_browser__\//;

/**
 * Whether a runner's equality or printer is asking. It costs a stack trace, so it is kept for the few things that they
 * do to a value and that the code under test may do too, such as iterating it.
 */
export function isAskedByTool(entry: Entry): boolean {
  return isToolFrame(callerOf(entry));
}

/** A runner's equality takes two iterables with the same items for equal, whatever they are. */
export function isAskedByEquality(entry: Entry): boolean {
  const frame = callerOf(entry);
  return /hasIterator|iterableEquality/.test(frame) && isToolFrame(frame);
}

function callerOf(entry: Entry): string {
  return framesOf(userLineAt(entry))[0] ?? '';
}

function isToolFrame(frame: string): boolean {
  if (BUNDLED_TOOL.test(frame)) return true;
  return DEPENDENCY.test(frame) && TOOL.test(frame.slice(frame.lastIndexOf('node_modules')));
}
