import type { ts } from 'ts-morph';
import { propertiesOf } from './arguments.js';
import { definitionOf, functionOf, memberOf, type FunctionWithBody } from './meaning.js';
import type { Code } from './rule.js';
import { isAccess, keyOf, nodesIn, unwrapped, type Access } from './syntax.js';
import { originsOf, symbolOf } from './variables.js';

/** How many functions deep a value is followed. It also ends recursion. */
const DEPTH_LIMIT = 4;

/** Where an object may have been made: also through a factory, and through `const { service } = setUp()`. */
export function creationsOf(code: Code, expression: ts.Expression, depth = 0): ts.Expression[] {
  return originsOf(code, expression).flatMap((origin) => {
    const further = depth < DEPTH_LIMIT ? (resultsOf(code, origin) ?? takenFrom(code, origin, depth)) : undefined;
    return further?.length ? further.flatMap((each) => creationsOf(code, each, depth + 1)) : [origin];
  });
}

/** The member as the object itself has it, where that is known: its variable may be typed as an interface. */
export function actualMemberOf(code: Code, access: Access): ts.Symbol | undefined {
  const { ts, checker } = code;
  const [member, ...others] = creationsOf(code, access.expression).map((creation) =>
    ts.isNewExpression(creation) || ts.isObjectLiteralExpression(creation)
      ? checker.getPropertyOfType(checker.getTypeAtLocation(creation), keyOf(code, access) ?? '')
      : undefined,
  );
  return member && others.every((other) => other === member) ? member : memberOf(code, access);
}

/** The code behind a call, as far as the declarations say: the receiver may yet be a substitute. */
export function implementationOf(code: Code, call: ts.CallExpression): FunctionWithBody | undefined {
  const callee = unwrapped(code, call.expression);
  const members = isAccess(code, callee) ? actualMemberOf(code, callee)?.declarations : undefined;
  return members?.map((member) => definitionOf(code, member)).find(Boolean) ?? functionOf(code, callee);
}

/** The expressions that a call of a user's function may return. */
function resultsOf(code: Code, call: ts.Expression): ts.Expression[] | undefined {
  const { ts } = code;
  const factory = ts.isCallExpression(call) ? functionOf(code, call.expression) : undefined;
  if (!factory || code.library.holds(factory) || mayBeMocked(factory, call)) return undefined;
  if (!ts.isBlock(factory.body)) return [factory.body];
  return nodesIn(factory.body)
    .filter(ts.isReturnStatement)
    .filter((statement) => ts.findAncestor(statement, ts.isFunctionLike) === factory)
    .flatMap(({ expression }) => expression ?? []);
}

/** What `service` may be in `const { service } = setUp()`. */
function takenFrom(code: Code, name: ts.Expression, depth: number): ts.Expression[] | undefined {
  const { ts } = code;
  const element = symbolOf(code, name)?.valueDeclaration;
  if (!element || !ts.isBindingElement(element) || !(ts.getCombinedNodeFlags(element) & ts.NodeFlags.Const))
    return undefined;
  const whole = ts.isVariableDeclaration(element.parent.parent) && element.parent.parent.initializer;
  if (!whole) return undefined;
  const key = (element.propertyName ?? element.name).getText();
  const values = creationsOf(code, whole, depth + 1).map((creation) => propertiesOf(code, creation)?.get(key));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** Whether it is imported into a file that uses `vi.mock`, `jest.mock` or the like, and so may have been replaced. */
export function mayBeMocked(declaration: ts.Node, use: ts.Node): boolean {
  const file = use.getSourceFile();
  return declaration.getSourceFile() !== file && /\.(mock|doMock|unstable_mockModule|module)\(/.test(file.text);
}
