import type { TSESTree } from '@typescript-eslint/utils'

export type Node = TSESTree.Node

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | TSESTree.FunctionDeclaration

export const isFunction = (node: Node): node is FunctionNode =>
  /^(Arrow)?Function(Expression|Declaration)$/.test(node.type)

export const functionAround = (node: Node | undefined): FunctionNode | undefined =>
  !node || isFunction(node) ? node : functionAround(node.parent)

export const contains = (outer: Node, inner: Node): boolean =>
  outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1]

const WRAPPER = /^(Chain|TSAs|TSNonNull|TSSatisfies)Expression$/

/** The expression without the `?.`, `!`, `as` and `satisfies` around it. */
export const unwrap = (node: Node): Node =>
  WRAPPER.test(node.type) ? unwrap((node as TSESTree.TSAsExpression).expression) : node

/** What uses the expression's value, past any `?.`, `!`, `as` and `satisfies`. */
export const userOf = ({ parent }: Node): Node =>
  WRAPPER.test(parent!.type) ? userOf(parent!) : parent!

/** The expressions whose value may become this one's. */
export const outcomesOf = (node: Node): Node[] => {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(outcomesOf)
    case 'LogicalExpression':
      return outcomesOf(node.right)
    case 'SequenceExpression':
      return outcomesOf(node.expressions.at(-1)!)
    case 'ChainExpression':
      return outcomesOf(node.expression)
    case 'AwaitExpression':
      return outcomesOf(node.argument)
    // An assignment keeps its value.
    case 'AssignmentExpression':
      return []
    default:
      return [node]
  }
}

const INNER_STATEMENTS = 'body consequent alternate cases block handler finalizer'.split(' ')

/** The `return`s of a statement, without those of the functions that it declares. */
export const returnsIn = (node: Node): TSESTree.ReturnStatement[] => {
  if (node.type === 'ReturnStatement') return [node]
  if (node.type.endsWith('Declaration')) return []
  const children = node as unknown as Record<string, Node | Node[] | null>
  return INNER_STATEMENTS.flatMap((key) => children[key] ?? []).flatMap(returnsIn)
}

/** The expressions whose value a function may return. */
export const resultsOf = ({ body }: FunctionNode): Node[] =>
  body.type === 'BlockStatement'
    ? returnsIn(body).flatMap(({ argument }) => (argument ? outcomesOf(argument) : []))
    : outcomesOf(body)

const keyName = (key: Node, computed: boolean): string => {
  if (key.type === 'Literal') return String(key.value)
  return !computed && 'name' in key ? String(key.name) : ''
}

/** The name in `name`, `owner.name` or `{ name: value }`, or else the empty string. */
export const nameOf = (expression: Node): string => {
  const node = unwrap(expression)
  if (node.type === 'MemberExpression') return keyName(node.property, node.computed)
  if ('key' in node) return keyName(node.key, 'computed' in node && node.computed)
  return node.type === 'Identifier' ? node.name : ''
}

/** The parts of `receiver.method(...args)`. */
export const methodCall = (
  node: Node,
): { receiver: Node; method: string; args: Node[] } | undefined => {
  if (node.type !== 'CallExpression') return
  const callee = unwrap(node.callee)
  if (callee.type !== 'MemberExpression') return
  return { receiver: callee.object, method: nameOf(callee), args: node.arguments }
}

/** The call that has this expression as its callee. */
export const callOf = (node: Node): TSESTree.CallExpression | undefined => {
  const user = userOf(node)
  return user.type === 'CallExpression' && unwrap(user.callee) === node ? user : undefined
}

/** The call that has this expression as an argument. */
export const callTaking = (node: Node): TSESTree.CallExpression | undefined => {
  const user = userOf(node)
  return user.type === 'CallExpression' && !callOf(node) ? user : undefined
}

/** The start of a chain of members and calls: `a`, of `a.b().c`. */
export const rootOf = (expression: Node): Node => {
  const node = unwrap(expression)
  if (node.type === 'MemberExpression') return rootOf(node.object)
  return node.type === 'CallExpression' ? rootOf(node.callee) : node
}

/** Whether the expression is a statement of its own, so that its value goes nowhere. */
export const isStatement = (node: Node): boolean => {
  const user = userOf(node)
  return user.type === 'AwaitExpression' ? isStatement(user) : user.type === 'ExpressionStatement'
}

/** Whether the expression is the value of a JSX attribute such as `onClick`. */
export const isJsxHandler = ({ parent }: Node): boolean =>
  parent?.type === 'JSXExpressionContainer' &&
  parent.parent.type === 'JSXAttribute' &&
  /^on[A-Z]/.test(String(parent.parent.name.name))
