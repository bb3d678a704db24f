import type { ts } from 'ts-morph';
import type { MemberEntry, ObjectShape } from '../../typed/shape-format.js';
import type { ShapeTable } from './shape-table.js';
import { hasUnseenMembers, type TypeTools } from './type-facts.js';

/** TypeScript's names for members whose key is a symbol, or `#private`. */
const NO_STRING_KEY = /^__[@#]/;
const WELL_KNOWN_SYMBOL = /^__@(iterator|asyncIterator|dispose|asyncDispose)@/;

/**
 * The real class answers for a partial substitute. So with `isPartial`, only its abstract members are described, and of
 * its other methods only how many arguments they take.
 */
export function objectShapeOf(table: ShapeTable, type: ts.Type, isPartial = false): ObjectShape {
  const { tools } = table;
  const { ts, checker } = tools;
  if (checker.isTupleType(type)) return tupleShapeOf(table, type as ts.TupleTypeReference);

  const [methods, symbolMethods, properties]: [MemberEntry[], MemberEntry[], MemberEntry[]] = [[], [], []];
  for (const member of membersOf(type)) {
    const wellKnown = WELL_KNOWN_SYMBOL.exec(member.escapedName as string)?.[1];
    if (!wellKnown && !hasStringKey(member)) continue;
    const [declaration] = member.declarations ?? [];
    const isDescribed = !isPartial || isAbstract(tools, declaration);
    const isOptional = !!(member.flags & ts.SymbolFlags.Optional);
    if (!isDescribed && (isOptional || !(member.flags & ts.SymbolFlags.Method))) continue;

    const declaredIn = table.numberOf(firstDeclarationOf(tools, member)?.parent ?? type);
    const declared = checker.getTypeOfSymbol(member);
    const present = isOptional ? declared.getNonNullableType() : declared;
    if (wellKnown || isPlainFunction(present)) {
      const signatures = present.getCallSignatures();
      const result = isDescribed ? resultOf(table, signatures) : table.add({ kind: 'unknown' });
      const arity = arityOf(tools, signatures);
      const entry = [wellKnown ?? member.name, result, declaredIn] as const;
      (wellKnown ? symbolMethods : methods).push(arity === undefined ? entry : [...entry, arity]);
    } else properties.push([member.name, table.positionOf(declared, declaration), declaredIn]);
  }
  if (isPartial)
    return { kind: 'object', methods, symbolMethods, properties, open: hasUnseenMembers(tools, type) || undefined };

  const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()];
  const indexes = checker.getIndexInfosOfType(type);
  const indexBy = (keys: ts.TypeFlags): number | undefined => {
    const index = indexes.find(({ keyType }) => keyType.flags & keys);
    return index && table.positionOf(index.type, index.declaration);
  };
  const hasPatternIndex = indexes.some(({ keyType }) => keyType.flags & ts.TypeFlags.TemplateLiteral);
  const awaited = table.awaited(type);
  return {
    kind: 'object',
    methods,
    symbolMethods,
    properties,
    call: signatures.length > 0 ? resultOf(table, signatures) : undefined,
    arity: arityOf(tools, signatures),
    awaited: awaited && table.positionOf(awaited),
    stringIndex: indexBy(ts.TypeFlags.String),
    numberIndex: indexBy(ts.TypeFlags.Number),
    // Awaiting a thenable may give the same placeholder, which then needs the members of that result too.
    open: !!awaited || hasPatternIndex || hasUnseenMembers(tools, type) || undefined,
    observable: isObservable(type) || undefined,
  };
}

/** The members that a thenable has beyond a promise's. */
export function ownMembersOf(thenable: ts.Type): ts.Symbol[] {
  return thenable.getProperties().filter((it) => hasStringKey(it) && !['then', 'catch', 'finally'].includes(it.name));
}

function tupleShapeOf(table: ShapeTable, tuple: ts.TupleTypeReference): ObjectShape {
  const required = table.tools.checker.getTypeArguments(tuple).slice(0, tuple.target.minLength);
  return { kind: 'tuple', properties: required.map((item, index) => [String(index), table.positionOf(item)]) };
}

function resultOf(table: ShapeTable, signatures: readonly ts.Signature[]): number {
  const results = signatures.map((signature) =>
    returnsThis(table.tools, signature)
      ? table.add({ kind: 'self' })
      : table.positionOf(signature.getReturnType(), signature.declaration),
  );
  return table.commonTo(results);
}

/** Goes by the declaration, since in the signature TypeScript has already replaced `this` with the type itself. */
function returnsThis({ ts, checker }: TypeTools, { declaration }: ts.Signature): boolean {
  if (!declaration || ts.isJSDocSignature(declaration)) return false;
  if (declaration.type) return declaration.type.kind === ts.SyntaxKind.ThisType;
  const result = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  return !!result?.isTypeParameter() && !!(result.symbol.flags & ts.SymbolFlags.Class);
}

/** The most arguments that any of the overloads takes. A function in JavaScript may read more than it declares. */
function arityOf({ ts, checker }: TypeTools, signatures: readonly ts.Signature[]): number | undefined {
  const arities = signatures.map(({ parameters, declaration }) => {
    if (!declaration || declaration.flags & ts.NodeFlags.JavaScriptFile) return Infinity;
    const last = parameters.at(-1);
    const written = last?.valueDeclaration;
    if (!last || (written && ts.isParameter(written) && !written.dotDotDotToken)) return parameters.length;
    // `...args: [id: number]`, as `Parameters<F>` gives, has a limit too.
    const rest = checker.getTypeOfSymbol(last);
    const tuple = written && checker.isTupleType(rest) ? (rest as ts.TupleTypeReference).target : undefined;
    return tuple && !(tuple.combinedFlags & ts.ElementFlags.Variable)
      ? parameters.length - 1 + tuple.fixedLength
      : Infinity;
  });
  const most = Math.max(...arities);
  return Number.isFinite(most) ? most : undefined;
}

/** The order of a `Record`'s keys depends on what else is in the program, so a mapped type's members are sorted. */
function membersOf(type: ts.Type): ts.Symbol[] {
  const members = type.getProperties();
  const isMapped = 'constraintType' in type;
  return isMapped ? [...members].sort((one, other) => (one.name < other.name ? -1 : 1)) : members;
}

/** For a member that overrides or implements another, the declaration of that other. */
function firstDeclarationOf({ checker }: TypeTools, member: ts.Symbol): ts.Declaration | undefined {
  const members = new Set([member]);
  for (const { declarations } of members) {
    const { heritageClauses = [] } = (declarations?.[0]?.parent ?? {}) as Partial<ts.ClassLikeDeclaration>;
    const bases = heritageClauses.flatMap(({ types }) => types);
    const repeated = bases.map((base) => checker.getTypeAtLocation(base).getProperty(member.name)).find(Boolean);
    if (repeated) members.add(repeated);
  }
  return [...members].at(-1)?.declarations?.[0];
}

function isAbstract({ ts }: TypeTools, declaration: ts.Declaration | undefined): boolean {
  return !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Abstract);
}

/** RxJS's types do not declare the member by which it knows a stream, so its other members have to tell. */
function isObservable(type: ts.Type): boolean {
  const marks = /^(pipe|lift|@@observable|__@observable@.*)$/;
  return !!type.getProperty('subscribe') && type.getProperties().some((it) => marks.test(it.escapedName as string));
}

function isPlainFunction(type: ts.Type): boolean {
  return (
    type.getCallSignatures().length > 0 && type.getProperties().length + type.getConstructSignatures().length === 0
  );
}

function hasStringKey({ escapedName }: ts.Symbol): boolean {
  return !NO_STRING_KEY.test(escapedName as string);
}
