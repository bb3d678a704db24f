import { BRAND } from '../../../matching/brand.js';
import { MOCK_FUNCTION_MARK } from '../../../tools/jest.js';
import { INSPECT } from './reserved-names.js';

/** Names that tools look up on any object, to learn what it is. A placeholder would mislead them, so they give `undefined`. */
const PROBED_NAMES = new Set<PropertyKey>([
  'then',
  'asymmetricMatch',
  'nodeType',
  MOCK_FUNCTION_MARK,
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

const TOOL_SYMBOLS = new Set<PropertyKey>([Symbol.toStringTag, Symbol.toPrimitive, INSPECT, BRAND]);

/** Whatever prints or classifies a value reads these. */
export function isToolSymbol(key: PropertyKey): boolean {
  return typeof key === 'symbol' && TOOL_SYMBOLS.has(key);
}

/** `PROBED_NAMES`, keys that start with `@@`, `$$` or `__`, and all symbols but those for iterating and disposing. */
export function isProbedName(key: PropertyKey): boolean {
  // By description, since Node 20 and the polyfills bring their own `Symbol.dispose`.
  if (typeof key === 'symbol') return !ORDINARY_SYMBOLS.has(key.description?.replace(/^(Symbol|nodejs)\./, '') ?? '');
  const name = key as string;
  const first = name[0];
  return ((first === '@' || first === '$' || first === '_') && name[1] === first) || PROBED_NAMES.has(name);
}

/** Runners call these two on whatever object they compare or print, and so may the code under test. */
export function isCalledByTools(key: PropertyKey): boolean {
  return key === 'hasAttribute' || key === Symbol.iterator;
}

/** The method by which RxJS asks an object for a stream. The symbol exists only where a polyfill has made it. */
export function isObservableKey(key: PropertyKey): boolean {
  return key === '@@observable' || key === (Symbol as { observable?: symbol }).observable;
}
