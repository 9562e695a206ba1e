import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { isFunction, nameOf, outcomesOf, resultsOf, unwrap } from './syntax.ts'
import type { FunctionNode, Node } from './syntax.ts'

/** Where a variable gets its value: from `origin`, through the keys of any destructuring. */
export interface Binding {
  /** A declarator, or the function whose parameter it is. */
  origin: Node
  /** The whole pattern or parameter. */
  pattern: Node
  /** Outermost first. An array's item has the empty key, and a rest element has "...". */
  keys: string[]
}

/** What the names of one file stand for. */
export interface Names {
  variableOf: (node: Node) => TSESLint.Scope.Variable | undefined
  /** The places that read the variable. */
  usesOf: (node: Node) => Node[]
  /** Nothing for a variable that is given a value twice, since either may be the current one. */
  bindingOf: (node: Node) => Binding | undefined
  /** The expression behind a name, or the expression itself. */
  valueOf: (node: Node) => Node
  /** The export that `name` or `namespace.name` stands for, if it comes from such a module. */
  importOf: (node: Node, modules: RegExp) => string | undefined
  /** The functions of this file that an expression may give. */
  functionsOf: (node: Node) => FunctionNode[]
}

const PATTERN = /^(ObjectPattern|ArrayPattern|AssignmentPattern|RestElement|Property)$/

const climb = (pattern: Node, keys: string[]): Binding => {
  const parent = pattern.parent!
  if (!PATTERN.test(parent.type)) return { origin: parent, pattern, keys }
  if (parent.type === 'Property') return climb(parent, [nameOf(parent), ...keys])
  if (parent.type === 'RestElement') return climb(parent, ['...', ...keys])
  const isItem = parent.type === 'ArrayPattern' && pattern.type !== 'RestElement'
  return climb(parent, isItem ? ['', ...keys] : keys)
}

/** Stops a search that meets a node again while it is still at work on it, as in `const a = a.b`. */
export const acyclic = <A>(search: (node: Node) => A, otherwise: A): ((node: Node) => A) => {
  const open = new Set<Node>()
  return (node) => {
    if (open.has(node)) return otherwise
    open.add(node)
    const found = search(node)
    open.delete(node)
    return found
  }
}

export const namesIn = (source: TSESLint.SourceCode): Names => {
  const variableOf: Names['variableOf'] = (node) => {
    if (node.type !== 'Identifier') return
    let scope: TSESLint.Scope.Scope | null = source.getScope(node)
    while (scope && !scope.set.has(node.name)) scope = scope.upper
    return scope?.set.get(node.name)
  }

  const bindingOf: Names['bindingOf'] = (node) => {
    const variable = variableOf(node)
    const definition = variable?.defs[0]
    if (!definition || !/^(Variable|Parameter)$/.test(definition.type)) return
    const isReassigned = variable.references.some(
      (reference) => reference.isWrite() && reference.identifier !== definition.name,
    )
    return isReassigned ? undefined : climb(definition.name, [])
  }

  const valueOf: Names['valueOf'] = (expression) => {
    const node = unwrap(expression)
    const definition = variableOf(node)?.defs[0]
    if (definition?.type === 'FunctionName') return definition.node
    const { origin, keys } = bindingOf(node) ?? {}
    return origin?.type === 'VariableDeclarator' && origin.init && !keys!.length
      ? unwrap(origin.init)
      : node
  }

  const importOf: Names['importOf'] = (node, modules) => {
    const isMember = node.type === 'MemberExpression'
    const definition: Node | undefined = variableOf(isMember ? node.object : node)?.defs[0]?.node
    const declaration = definition?.parent
    if (declaration?.type !== 'ImportDeclaration' || !modules.test(declaration.source.value)) return
    if (isMember) return definition!.type === 'ImportNamespaceSpecifier' ? nameOf(node) : undefined
    if (definition!.type !== 'ImportSpecifier') return
    const imported: TSESTree.Identifier | TSESTree.StringLiteral = definition!.imported
    return imported.type === 'Literal' ? imported.value : imported.name
  }

  const functionsOf: Names['functionsOf'] = acyclic(
    (expression) =>
      outcomesOf(expression).flatMap((outcome) => {
        const node = valueOf(outcome)
        if (isFunction(node)) return [node]
        if (node.type === 'CallExpression')
          return functionsOf(node.callee).flatMap(resultsOf).flatMap(functionsOf)
        return node === outcome ? [] : functionsOf(node)
      }),
    [],
  )

  const usesOf: Names['usesOf'] = (node) =>
    (variableOf(node)?.references ?? [])
      .filter((reference) => reference.isRead())
      .map(({ identifier }) => identifier)

  return { variableOf, usesOf, bindingOf, valueOf, importOf, functionsOf }
}
