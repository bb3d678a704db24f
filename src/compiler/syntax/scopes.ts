import type { Identifier } from '@babel/types';
import { isFunction, nodesIn, textOf, type Node, type SyntaxTree } from './tree.js';

const BLOCKS = /^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchStatement|For(In|Of)?Statement)$/;
const IMPORTS = /^Import(Default|Namespace)?Specifier$/;

/** A name under one of these keys declares or labels something, or names a member. */
const NO_REFERENCE = new Set(['id', 'label', 'imported', 'exported', 'meta', 'qualifier', 'parameterName']);

/** Which declarations the names in one file stand for. */
export class Scopes {
  private readonly declared = new Map<Node, Map<string, Node[]>>();
  /** The names of variables and parameters, where they are declared. */
  private readonly bindings = new Set<Node>();

  constructor(private readonly tree: SyntaxTree) {
    for (const node of tree.nodes) this.noteDeclarationsBy(node);
  }

  /**
   * The declarations of a name in each scope around `from`, innermost first. Those that are shadowed are among them,
   * since a value does not shadow a type of the same name.
   */
  lookUp(name: string, from: Node): { scope: Node; declarations: Node[] }[] {
    return [from, ...this.tree.ancestorsOf(from)].flatMap((scope) => {
      const declarations = this.declared.get(scope)?.get(name);
      return declarations ? { scope, declarations } : [];
    });
  }

  /** The name that this node refers to, if it is a reference. */
  referenceAt(node: Node): string | undefined {
    const place = node.type === 'Identifier' ? this.tree.placeOf(node) : undefined;
    if (!place || NO_REFERENCE.has(place.key) || this.bindings.has(node)) return undefined;
    const { parent, key } = place;
    const isMember = (key === 'key' || key === 'property') && !('computed' in parent && parent.computed);
    if (isMember || (parent.type === 'TSQualifiedName' && key === 'right')) return undefined;
    return sourceOfExport(this.tree, parent) === undefined ? textOf(node) : undefined;
  }

  private noteDeclarationsBy(node: Node): void {
    const around = (isScope: (node: Node) => boolean): Node => this.tree.ancestorsOf(node).find(isScope) as Node;
    const block = (): Node => around(({ type }) => BLOCKS.test(type));
    const hoisted = (): Node => {
      const scope = around((it) => isFunction(it) || /^(Program|TSModuleBlock)$/.test(it.type));
      return isFunction(scope) ? scope.body : scope;
    };

    if (node.type === 'VariableDeclaration') {
      const { parent, key } = this.tree.placeOf(node) as { parent: Node; key: string };
      const scope = node.kind === 'var' ? hoisted() : block();
      for (const name of node.declarations.flatMap(({ id }) => this.bind(id))) {
        this.declare(scope, name, node);
        // In `for (const item of items)`, the type comes from `items`.
        if (key === 'left' && 'right' in parent) this.declare(scope, name, parent.right);
      }
    } else if (node.type === 'AssignmentExpression' && node.left.type === 'MemberExpression') {
      // `retry.limit = 3` gives the function `retry` a property.
      const name = textOf(node.left.object);
      if (name !== undefined) this.declare(hoisted(), name, node);
    } else if (node.type === 'TSTypeParameter') {
      this.declare(around(hasTypeParameterScope), node.name, node);
    } else if (IMPORTS.test(node.type) && 'local' in node) {
      this.declare(this.tree.program, node.local.name, node);
    } else if (
      'id' in node &&
      node.id?.type === 'Identifier' &&
      !/^(VariableDeclarator|PrivateName|TSEnumMember)$/.test(node.type)
    ) {
      this.declare(block(), node.id.name, node);
    }
    for (const parameter of parametersOf(node)) {
      for (const name of this.bind(parameter)) this.declare(node, name, parameter);
    }
  }

  private bind(pattern: Node): string[] {
    const bindings = bindingsIn(pattern);
    for (const binding of bindings) this.bindings.add(binding);
    return bindings.map(({ name }) => name);
  }

  private declare(scope: Node, name: string, declaration: Node): void {
    const names = this.declared.get(scope) ?? new Map<string, Node[]>();
    this.declared.set(scope, names.set(name, [...(names.get(name) ?? []), declaration]));
  }
}

/** The module in `export { name } from 'module'`, if the node is that `name`. */
export function sourceOfExport(tree: SyntaxTree, node: Node): string | undefined {
  const statement = node.type.startsWith('Export') ? tree.placeOf(node)?.parent : undefined;
  return statement?.type === 'ExportNamedDeclaration' ? statement.source?.value : undefined;
}

/** The names that a variable or a parameter declares, however it is destructured. */
export function bindingsIn(pattern: Node | null): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap(bindingsIn);
    case 'ObjectProperty':
      return bindingsIn(pattern.value);
    case 'ArrayPattern':
      return pattern.elements.flatMap(bindingsIn);
    case 'AssignmentPattern':
      return bindingsIn(pattern.left);
    case 'RestElement':
      return bindingsIn(pattern.argument);
    case 'TSParameterProperty':
      return bindingsIn(pattern.parameter);
    default:
      return [];
  }
}

/** The names that are mentioned in some code, but for those in its functions. `this` counts as one. */
export function namesIn(scopes: Scopes, code: Node, skips?: (node: Node) => boolean): string[] {
  if (isFunction(code)) return [];
  return nodesIn(code, (it) => isFunction(it) || skips?.(it) === true).flatMap((it) =>
    it.type === 'ThisExpression' ? 'this' : (scopes.referenceAt(it) ?? []),
  );
}

export function parametersOf(node: Node): readonly Node[] {
  if (node.type === 'CatchClause') return node.param ? [node.param] : [];
  if (/TypeParameter/.test(node.type)) return [];
  return 'params' in node ? node.params : 'parameters' in node ? node.parameters : [];
}

/** `infer T` is known in the whole conditional type, and `<T>` in whatever it is written on. */
function hasTypeParameterScope(node: Node): boolean {
  if (/^(TSConditionalType|TSMappedType|Program)$/.test(node.type)) return true;
  return (node as { typeParameters?: Node | null }).typeParameters?.type === 'TSTypeParameterDeclaration';
}
