import type { ts } from 'ts-morph';
import { propertiesOf } from './arguments.js';
import type { Code } from './code.js';
import { definitionOf, functionOf, memberOf, type FunctionWithBody } from './meaning.js';
import { isAccess, keyOf, nodesIn, unwrapped, type Access } from './syntax.js';
import { originsOf, symbolOf } from './variables.js';

/** How many functions deep a value is followed. It also ends recursion. */
const DEPTH_LIMIT = 4;

/** Where an object may have been made: also through a factory, and through `const { service } = setUp()`. */
export function makersOf(code: Code, expression: ts.Expression, depth = 0): ts.Expression[] {
  return originsOf(code, expression).flatMap((origin) => {
    const further = depth < DEPTH_LIMIT ? (resultsOf(code, origin) ?? takenFrom(code, origin, depth)) : undefined;
    return further?.length ? further.flatMap((each) => makersOf(code, each, depth + 1)) : [origin];
  });
}

/** The member as the object itself has it, where that is known: its variable may be typed as an interface. */
export function actualMemberOf(code: Code, access: Access): ts.Symbol | undefined {
  const { ts, checker } = code;
  const [member, ...others] = makersOf(code, access.expression).map((maker) =>
    ts.isNewExpression(maker) || ts.isObjectLiteralExpression(maker)
      ? checker.getPropertyOfType(checker.getTypeAtLocation(maker), keyOf(code, access) ?? '')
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

function takenFrom(code: Code, name: ts.Expression, depth: number): ts.Expression[] | undefined {
  const { ts } = code;
  const element = symbolOf(code, name)?.valueDeclaration;
  if (!element || !ts.isBindingElement(element) || !(ts.getCombinedNodeFlags(element) & ts.NodeFlags.Const))
    return undefined;
  const whole = ts.isVariableDeclaration(element.parent.parent) && element.parent.parent.initializer;
  if (!whole) return undefined;
  const key = (element.propertyName ?? element.name).getText();
  const values = makersOf(code, whole, depth + 1).map((maker) => propertiesOf(code, maker)?.get(key));
  return values.every((value) => value !== undefined) ? values : undefined;
}

/** A runner can put a substitute in the place of an imported module. */
export function mayBeMocked(declaration: ts.Node, use: ts.Node): boolean {
  const file = use.getSourceFile();
  return declaration.getSourceFile() !== file && /\.(mock|doMock|unstable_mockModule|module)\(/.test(file.text);
}
