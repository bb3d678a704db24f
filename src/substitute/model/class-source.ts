import { sourceOfClass } from '../../matching/classes.js';
import type { MemberKind } from './type-info.js';

// Some things that a partial substitute has to know leave no trace at run time but in the source of its class.

/** After `this.key = name`, whoever gave that value holds it too. */
const NAMED_VALUE = /\s*(?!(?:null|undefined)\b)[\w$.]+\s*[;,}]/.source;

/** What a member that the instance lacks is. An abstract method is always called; an optional field is not. */
export function kindInSource(prototype: object, key: PropertyKey): MemberKind | undefined {
  const uses = levelsOf(prototype).flatMap((level) => usesOf(key, sourceOfClass(level)));
  if (uses.length === 0) return 'absent';
  return uses.every((use) => use === 'call') ? undefined : 'property';
}

/**
 * Whether a constructor or a field's initializer calls `this.key`, hands it on as in `events.on('x', this.key)`, or got it
 * from elsewhere. Each leaves a way to the function that does not go through the field.
 */
export function isUsedWhileConstructing(prototype: object, fields: readonly object[], key: PropertyKey): boolean {
  return levelsOf(prototype).some((level) => {
    const bodies = [level, ...fields].flatMap(sourcesOfFunctionsOn);
    const rest = bodies.reduce((source, body) => source.replace(body, ''), sourceOfClass(level));
    const outside = withoutPrivateMethods(rest);
    const reached = /\bthis\.#[\w$]+\s*\(/.test(outside) ? rest : outside;
    return usesOf(key, reached).some((use) => use !== 'assignment');
  });
}

export function isClass(code: object): boolean {
  return /^class\b/.test(Function.prototype.toString.call(code));
}

/** No reflection gives these, so each ends where its braces balance. */
function withoutPrivateMethods(source: string): string {
  const head = /(?<!\.)#[\w$]+\s*\([^()]*\)\s*\{/.exec(source);
  if (!head) return source;
  let end = head.index + head[0].length;
  for (let depth = 1; depth > 0; end++) {
    if (end === source.length) return source;
    depth += Number(source[end] === '{') - Number(source[end] === '}');
  }
  return source.slice(0, head.index) + withoutPrivateMethods(source.slice(end));
}

function usesOf(key: PropertyKey, source: string): ('call' | 'assignment' | 'value')[] {
  if (typeof key !== 'string' || !/^[\w$]+$/.test(key)) return [];
  const use = new RegExp(`\\bthis\\.${key.replaceAll('$', '\\$')}(?![\\w$])\\s*(\\(|=(?!=|${NAMED_VALUE}))?`, 'g');
  return Array.from(source.matchAll(use), ([, next]) => (next === '(' ? 'call' : next ? 'assignment' : 'value'));
}

function levelsOf(prototype: object): object[] {
  const parent = Reflect.getPrototypeOf(prototype);
  return parent ? [prototype, ...levelsOf(parent)] : [prototype];
}

function sourcesOfFunctionsOn(owner: object): string[] {
  return Reflect.ownKeys(owner)
    .filter((key) => key !== 'constructor')
    .flatMap((key): unknown[] => Object.values(Object.getOwnPropertyDescriptor(owner, key) ?? {}))
    .filter((value) => typeof value === 'function')
    .map((code) => Function.prototype.toString.call(code));
}
