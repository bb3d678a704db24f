import type { ts } from 'ts-morph';
import type { ObjectShape } from '../../typed/shape-format.js';
import type { ShapeTable } from './shape-table.js';
import { hasUnseenMembers, type Compiler } from './type-facts.js';

type Entries = [key: string, type: number][];

/** The compiler's names for members whose key is a symbol, or `#private`. */
const NO_STRING_KEY = /^__[@#]/;
const WELL_KNOWN_SYMBOL = /^__@(iterator|asyncIterator|dispose|asyncDispose)@/;

export function objectShapeOf(table: ShapeTable, type: ts.Type): ObjectShape {
  const { compiler } = table;
  const { ts, checker } = compiler;
  if (checker.isTupleType(type)) return tupleShapeOf(table, type as ts.TupleTypeReference);

  const [methods, symbolMethods, properties]: [Entries, Entries, Entries] = [[], [], []];
  for (const member of type.getProperties()) {
    const wellKnown = WELL_KNOWN_SYMBOL.exec(member.escapedName as string)?.[1];
    if (!wellKnown && !hasStringKey(member)) continue;
    const declared = checker.getTypeOfSymbol(member);
    const present = member.flags & ts.SymbolFlags.Optional ? declared.getNonNullableType() : declared;
    if (wellKnown) symbolMethods.push([wellKnown, resultOf(table, present.getCallSignatures())]);
    else if (isPlainFunction(present)) methods.push([member.name, resultOf(table, present.getCallSignatures())]);
    else properties.push([member.name, table.positionOf(declared, member.declarations?.[0])]);
  }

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
    awaited: awaited && table.positionOf(awaited),
    stringIndex: indexBy(ts.TypeFlags.String),
    numberIndex: indexBy(ts.TypeFlags.Number),
    // A thenable's placeholder stands for the object that it gives, too.
    open: !!awaited || hasPatternIndex || hasUnseenMembers(compiler, type) || undefined,
  };
}

/** The members that a thenable has beyond a promise's. */
export function ownMembersOf(thenable: ts.Type): ts.Symbol[] {
  return thenable.getProperties().filter((it) => hasStringKey(it) && !['then', 'catch', 'finally'].includes(it.name));
}

function tupleShapeOf(table: ShapeTable, tuple: ts.TupleTypeReference): ObjectShape {
  const required = table.compiler.checker.getTypeArguments(tuple).slice(0, tuple.target.minLength);
  return { kind: 'tuple', properties: required.map((item, index) => [String(index), table.positionOf(item)]) };
}

function resultOf(table: ShapeTable, signatures: readonly ts.Signature[]): number {
  const results = signatures.map((signature) =>
    returnsThis(table.compiler, signature)
      ? table.add({ kind: 'self' })
      : table.positionOf(signature.getReturnType(), signature.declaration),
  );
  return table.commonTo(results);
}

/** As declared, since in a member of a type `this` has already become that type. */
function returnsThis({ ts, checker }: Compiler, { declaration }: ts.Signature): boolean {
  if (!declaration || ts.isJSDocSignature(declaration)) return false;
  if (declaration.type) return declaration.type.kind === ts.SyntaxKind.ThisType;
  const result = checker.getSignatureFromDeclaration(declaration)?.getReturnType();
  return !!result?.isTypeParameter() && !!(result.symbol.flags & ts.SymbolFlags.Class);
}

function isPlainFunction(type: ts.Type): boolean {
  return (
    type.getCallSignatures().length > 0 && type.getProperties().length + type.getConstructSignatures().length === 0
  );
}

function hasStringKey({ escapedName }: ts.Symbol): boolean {
  return !NO_STRING_KEY.test(escapedName as string);
}
