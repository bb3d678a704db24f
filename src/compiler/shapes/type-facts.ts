import type { ts } from 'ts-morph';
import { BUILT_INS, type TypeShape } from '../../typed/shape-format.js';
import type { TsMorph } from '../project/ts-morph.js';

/** TypeScript itself, which is loaded only when needed, and the type checker of one program. */
export interface TypeTools {
  readonly ts: TsMorph['ts'];
  readonly checker: ts.TypeChecker;
}

/** The shape of a type that holds no other: a primitive, branded or not, or a built-in. */
export function simpleShapeOf(tools: TypeTools, type: ts.Type): TypeShape | undefined {
  const { TypeFlags: Is } = tools.ts;
  const { flags } = type;
  if (type.isStringLiteral() || type.isNumberLiteral()) return { kind: 'value', value: type.value };
  if (flags & Is.BooleanLike) return { kind: 'value', value: tools.checker.typeToString(type) === 'true' };
  if (flags & Is.TemplateLiteral) return { kind: 'value', value: filledIn(tools, type as ts.TemplateLiteralType) };
  if (flags & Is.StringLike) return { kind: 'value', value: '' };
  if (flags & Is.NumberLike) return { kind: 'value', value: 0 };
  if (flags & Is.BigIntLiteral) return { kind: 'bigint', digits: tools.checker.typeToString(type).slice(0, -1) };
  if (flags & Is.BigInt) return { kind: 'bigint', digits: '0' };
  if (flags & Is.ESSymbolLike) return { kind: 'builtIn', name: 'Symbol' };
  if (flags & (Is.VoidLike | Is.Never)) return { kind: 'undefined' };
  if (flags & Is.Null) return { kind: 'null' };
  if (type.isIntersection()) return type.types.map((part) => simpleShapeOf(tools, part)).find(Boolean);
  if (!(flags & Is.Object) || tools.checker.isTupleType(type)) return undefined;

  const name = globalNameOf(tools, type)?.replace(/^Readonly/, '');
  if (name !== undefined && BUILT_INS.has(name)) return { kind: 'builtIn', name };
  const isArray = type.getNumberIndexType() && tools.checker.isArrayLikeType(type);
  return isArray ? { kind: 'builtIn', name: 'Array' } : undefined;
}

/** Whether its members cannot be known, as for `any`, `object`, `{}` or a type parameter. */
export function isVague(tools: TypeTools, type: ts.Type): boolean {
  const { ts, checker } = tools;
  if (type.isUnionOrIntersection()) {
    const isEmpty = (part: ts.Type): boolean => isVague(tools, part);
    return type.types.some((part) => isGeneric(tools, part)) || type.types.every(isEmpty);
  }
  if (!(type.flags & ts.TypeFlags.Object) || isGeneric(tools, type)) return true;
  if (['Object', 'Function'].includes(globalNameOf(tools, type) ?? '')) return true;
  const parts = [type.getProperties(), type.getCallSignatures(), type.getConstructSignatures()];
  return [...parts, checker.getIndexInfosOfType(type)].every(({ length }) => length === 0);
}

/** Whether it may have members that TypeScript does not see: it is written in JavaScript, or its base is unknown. */
export function hasUnseenMembers(tools: TypeTools, type: ts.Type, seen = new Set<ts.Type>()): boolean {
  const { ts, checker } = tools;
  if (type.isUnion() || type.flags & ts.TypeFlags.Any) return true;
  if (seen.has(type)) return false;
  seen.add(type);
  if (type.isIntersection()) return type.types.some((part) => hasUnseenMembers(tools, part, seen));
  return (
    (type.getSymbol()?.declarations ?? []).some(({ flags }) => flags & ts.NodeFlags.JavaScriptFile) ||
    basesWrittenFor(tools, type).some((base) => hasUnseenMembers(tools, checker.getTypeAtLocation(base), seen))
  );
}

/** What follows `extends` in the declarations of a class or an interface. */
export function basesWrittenFor({ ts }: TypeTools, type: ts.Type): ts.ExpressionWithTypeArguments[] {
  return (type.getSymbol()?.declarations ?? []).flatMap((declaration) => {
    if (!ts.isClassLike(declaration) && !ts.isInterfaceDeclaration(declaration)) return [];
    return declaration.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types ?? [];
  });
}

/** The name that it was declared under. A module goes by the last part of its path. */
export function nameOf({ ts }: TypeTools, type: ts.Type): string | undefined {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (symbol?.name.startsWith('"')) return /([^"/:]+)"$/.exec(symbol.name)?.[1];
  const name = ts.getNameOfDeclaration(symbol?.declarations?.[0]);
  return name && ts.isIdentifier(name) ? name.text : undefined;
}

/** What a name stands for, past any imports. */
export function declarationsOf({ ts, checker }: TypeTools, name: ts.Node): readonly ts.Declaration[] {
  const { parent } = name;
  const isShorthand = ts.isShorthandPropertyAssignment(parent);
  const named = isShorthand ? checker.getShorthandAssignmentValueSymbol(parent) : checker.getSymbolAtLocation(name);
  return (named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named)?.declarations ?? [];
}

export function isGeneric(tools: TypeTools, type: ts.Type): boolean {
  if (type.flags & tools.ts.TypeFlags.Instantiable) return true;
  if (type.isUnionOrIntersection()) return type.types.some((part) => isGeneric(tools, part));
  // `Partial<T>` is generic if its keys are. TypeScript has no API for those, but sets this field in `getProperties`.
  type.getProperties();
  const { constraintType: keys } = type as { constraintType?: ts.Type };
  return keys !== undefined && !(keys.flags & tools.ts.TypeFlags.StringLike) && isGeneric(tools, keys);
}

/** Its name, if it is the global type of that name and not the user's own. */
function globalNameOf({ ts, checker }: TypeTools, type: ts.Type): string | undefined {
  const symbol = type.getSymbol();
  return symbol && checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false) === symbol
    ? symbol.name
    : undefined;
}

/** A string that fits a template type: `user-0` for `user-${number}`. */
function filledIn({ ts }: TypeTools, { texts, types }: ts.TemplateLiteralType): string {
  const isNumeric = (type?: ts.Type): boolean => !!type && !!(type.flags & (ts.TypeFlags.Number | ts.TypeFlags.BigInt));
  return texts.map((text, index) => text + (isNumeric(types[index]) ? '0' : '')).join('');
}
