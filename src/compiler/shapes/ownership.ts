import type { ts } from 'ts-morph';
import { isCheckName, isVerb } from '../../substitute/model/names/reserved-names.js';
import { CALL, NEW, type Segment } from '../../typed/chain-format.js';
import type { Answers } from '../questions.js';
import type { TypeTools } from './type-facts.js';

// Sinon, Zod and the user's own classes have methods named `returns` too. These two names are ours alone.
const OUR_VERB = 'returnsForAnyArgs';
const OUR_CHECK = 'didNotReceiveWithAnyArgs';

/** The member in which a substitute's type remembers its `T`. See `StandsFor`. */
export const STANDS_FOR = ' type';

/** A verb or a check is ours if it is declared beside one that only we have. */
export function ownerOfMember({ ts, checker }: TypeTools, type: ts.Type, name: string): Answers['member'] {
  const filesOf = (part: ts.Type, key: string): ts.SourceFile[] =>
    (part.getProperty(key)?.declarations ?? []).map((declaration) => declaration.getSourceFile());
  const parts = unionMembersOf(type).map((part) => checker.getApparentType(part));
  const isOursIn = (part: ts.Type): boolean =>
    filesOf(part, isVerb(name) ? OUR_VERB : OUR_CHECK).some((file) => filesOf(part, name).includes(file));
  if (parts.some(isOursIn)) return 'ours';

  const isTyped = (member: ts.Type | undefined): boolean => !!member && !(member.flags & ts.TypeFlags.Any);
  return parts.some((part) => part.getProperty(name) || isTyped(part.getStringIndexType())) ? 'theirs' : 'untyped';
}

export function ownerOfRoot(tools: TypeTools, type: ts.Type, segments: readonly Segment[]): Answers['root'] {
  const { checker } = tools;
  if (type.getSymbol()?.name === 'when' && type.getCallSignatures()[0]?.getReturnType().aliasSymbol?.name === 'When')
    return 'when';

  const brand = type.getProperty(OUR_CHECK) && type.getProperty(STANDS_FOR);
  const wrapped = brand && checker.getTypeOfSymbol(brand).getNonNullableType();
  const [subject] =
    wrapped && checker.isTupleType(wrapped) ? checker.getTypeArguments(wrapped as ts.TypeReference) : [];
  return subject && meetsNoLookAlike(tools, subject, segments) ? 'substitute' : 'undecided';
}

/** Follows a chain through the user's type, in all overloads. False if its `returns`, say, may be a member of that type. */
function meetsNoLookAlike(tools: TypeTools, type: ts.Type, [segment, ...rest]: readonly Segment[]): boolean {
  const { ts, checker } = tools;
  return unionMembersOf(type.getNonNullableType()).every((part) => {
    if (part.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Never)) return true;
    // What a type parameter or a computed key stands for depends on the arguments.
    const pieces = part.isIntersection() ? part.types : [part];
    if (pieces.some(({ flags }) => flags & ts.TypeFlags.Instantiable) || segment === null || segment === undefined)
      return false;

    if (segment === CALL || segment === NEW) {
      const signatures = segment === CALL ? part.getCallSignatures() : part.getConstructSignatures();
      return signatures.every((signature) => meetsNoLookAlike(tools, signature.getReturnType(), rest));
    }
    const member = checker.getApparentType(part).getProperty(segment);
    if (rest.length === 0 || (!member && isVerb(segment))) return !member;
    const next = member ? checker.getTypeOfSymbol(member) : (part.getStringIndexType() ?? part.getNumberIndexType());
    return next !== undefined && (!!member || !isCheckName(segment)) && meetsNoLookAlike(tools, next, rest);
  });
}

function unionMembersOf(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}
