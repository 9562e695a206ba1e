import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type { Judge } from './judge.ts'

/** The store's exports whose call gives an IO or a Task. */
const EFFECTS = [
  'create',
  'transaction',
  'watch',
  'observe',
  'waitFor',
  'persist',
  'devtools',
  'applyState',
  'applyEither',
  'applyTaskEither',
]

/** Those whose call gives a function that returns one. */
const BINDERS = ['liftAndApply', 'latest']

/** `fn.apply(this)` has one argument too, but that is never written as a function or a call. */
const REDUCER_FORMS = ['ArrowFunctionExpression', 'FunctionExpression', 'CallExpression']

const nameOf = (node: TSESTree.Node): string | undefined => {
  if (node.type === 'Literal') return String(node.value)
  return node.type === 'Identifier' ? node.name : undefined
}

/** Answers for a file that is linted without types, from what that one file shows. */
export const bySyntax = (source: TSESLint.SourceCode): Judge => {
  const definitionOf = (node: TSESTree.Node): TSESTree.Node | undefined => {
    if (node.type !== 'Identifier') return
    let scope: TSESLint.Scope.Scope | null = source.getScope(node)
    while (scope && !scope.set.has(node.name)) scope = scope.upper
    return scope?.set.get(node.name)?.defs[0]?.node
  }

  const initialiserOf = (node: TSESTree.Node): TSESTree.Node | undefined => {
    const definition = definitionOf(node)
    return (definition?.type === 'VariableDeclarator' && definition.init) || undefined
  }

  /** The name of the store's export that `name` or `namespace.name` stands for. */
  const exportOf = (node: TSESTree.Node): string | undefined => {
    const isMember = node.type === 'MemberExpression'
    const definition = definitionOf(isMember ? node.object : node)
    const declaration = definition?.parent
    if (declaration?.type !== 'ImportDeclaration') return
    if (!/^@carafe\/store(\/|$)/.test(declaration.source.value)) return
    if (definition?.type === 'ImportSpecifier' && !isMember) return nameOf(definition.imported)
    if (definition?.type !== 'ImportNamespaceSpecifier' || !isMember) return
    return node.computed && node.property.type !== 'Literal' ? undefined : nameOf(node.property)
  }

  const callsExport = (node: TSESTree.Node, names: string[]): boolean =>
    node.type === 'CallExpression' && names.includes(exportOf(node.callee) ?? '')

  const isStore = (node: TSESTree.Node): boolean => {
    const value = initialiserOf(node) ?? node
    return (
      /store$/i.test(source.getText(node)) ||
      callsExport(value, ['at', 'focus']) ||
      (value.type === 'CallExpression' && callsExport(value.callee, ['create']))
    )
  }

  const isApply = ({ callee, arguments: [first, ...rest] }: TSESTree.CallExpression): boolean =>
    callee.type === 'MemberExpression' &&
    !callee.computed &&
    callee.property.name === 'apply' &&
    !!first &&
    first.type !== 'ThisExpression' &&
    rest.length === 0 &&
    (REDUCER_FORMS.includes(first.type) || isStore(callee.object))

  const makesEffect = (node: TSESTree.Node): boolean =>
    callsExport(initialiserOf(node) ?? node, BINDERS)

  return {
    isEffect: (node) =>
      node.type === 'CallExpression' &&
      (isApply(node) || callsExport(node, EFFECTS) || makesEffect(node.callee)),
    promisesEffect: () => false,
    makesEffect,
    fateOfResult: ({ parent }) => {
      const attribute = parent?.type === 'JSXExpressionContainer' ? parent.parent : undefined
      const isHandler =
        attribute?.type === 'JSXAttribute' && /^on[A-Z]/.test(source.getText(attribute.name))
      return isHandler ? 'dropped' : 'used'
    },
  }
}
