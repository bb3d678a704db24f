import type { ts } from 'ts-morph';
import { declarationsOf, type TypeTools } from './type-facts.js';

/**
 * The member of a union that is written first: `'b'` for `'b' | 'a'`. TypeScript lists members in the order in which it
 * first met them anywhere in the program, so `sources` are searched. If they do not tell, it is the first in the alphabet.
 */
export function firstMember(tools: TypeTools, members: readonly ts.Type[], sources: readonly ts.Node[]): ts.Type {
  const { checker } = tools;
  if (members.length === 1) return members[0] as ts.Type;
  const spelled = (type: ts.Type): string => checker.typeToString(type);
  const seen = new Set<ts.Node>();

  const mentionedIn = (node: ts.Node): ts.Type | undefined => {
    if (seen.has(node)) return undefined;
    seen.add(node);
    const declarations = declarationsBehind(tools, node);
    return memberAt(tools, node, members) ?? firstOf(declarations, mentionedIn) ?? node.forEachChild(mentionedIn);
  };
  return (
    members.find((member) => endsIteration(tools, member)) ??
    firstOf(sources, mentionedIn) ??
    members.reduce((first, member) => (spelled(member) < spelled(first) ? member : first))
  );
}

/** The part of a declaration that says what its value or its result is. */
export function sourceOf(declaration: ts.Declaration | undefined): ts.Node | undefined {
  const { type, initializer, body } = (declaration ?? {}) as Partial<Record<string, ts.Node>>;
  return type ?? initializer ?? body;
}

/** The one of the members that this very node spells out. */
function memberAt({ ts, checker }: TypeTools, node: ts.Node, members: readonly ts.Type[]): ts.Type | undefined {
  if (ts.isTypeNode(node) || ts.isEnumMember(node)) {
    const type = node.kind === ts.SyntaxKind.BooleanKeyword ? checker.getFalseType() : checker.getTypeAtLocation(node);
    return members.find((member) => member === type || isSameLiteral(member, type));
  }
  // In `(typeof LEVELS)[number]` and `keyof typeof colours`, the members are written as values and as keys.
  const isKey = ts.isIdentifier(node) && (ts.isPropertyAssignment(node.parent) || ts.isTypeElement(node.parent));
  if (!isKey && !ts.isStringLiteralLike(node) && !ts.isNumericLiteral(node)) return undefined;
  return members.find(
    (member) => (member.isStringLiteral() || member.isNumberLiteral()) && `${member.value}` === node.text,
  );
}

/** TypeScript has two type objects for each literal, and a union holds the `regularType`. */
function isSameLiteral(one: ts.Type, other: ts.Type): boolean {
  return (other as Partial<ts.LiteralType>).regularType === one;
}

/** What an alias, an enum, a `typeof` or a `keyof` stands for. */
function declarationsBehind(tools: TypeTools, node: ts.Node): readonly ts.Node[] {
  const { ts } = tools;
  const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isTypeQueryNode(node) ? node.exprName : undefined;
  return (name ? declarationsOf(tools, name) : []).flatMap((declaration) => {
    if (ts.isEnumDeclaration(declaration)) return [...declaration.members];
    if (ts.isInterfaceDeclaration(declaration)) return ts.isTypeOperatorNode(node.parent) ? [declaration] : [];
    return sourceOf(declaration) ?? [];
  });
}

/** Whether it is `{ done: true; value: … }`. With any other default, a loop over a stream reader would never end. */
function endsIteration({ checker }: TypeTools, type: ts.Type): boolean {
  const done = type.getProperty('done');
  return !!done && !!type.getProperty('value') && checker.typeToString(checker.getTypeOfSymbol(done)) === 'true';
}

function firstOf(nodes: readonly ts.Node[], find: (node: ts.Node) => ts.Type | undefined): ts.Type | undefined {
  for (const node of nodes) {
    const found = find(node);
    if (found) return found;
  }
  return undefined;
}
