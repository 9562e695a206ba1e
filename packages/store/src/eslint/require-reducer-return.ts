import type { TSESLint } from '@typescript-eslint/utils'
import { typesOf } from './by-type.ts'
import { withReducers } from './reducers.ts'
import { nameOf, returnsIn, type FunctionNode, type Node } from './syntax.ts'

/** What a test that holds says of the state, if it asks only whether there is one. */
const presenceIn = (test: Node, state: string): boolean | undefined => {
  if (test.type === 'Identifier') return test.name === state || undefined
  if (test.type === 'UnaryExpression' && test.operator === '!')
    return presenceIn(test.argument, state) ? false : undefined
  if (test.type !== 'BinaryExpression' || !/^[!=]==?$/.test(test.operator)) return
  const isAskedOf = (subject: Node, other: Node): boolean | undefined =>
    subject.type === 'UnaryExpression' && subject.operator === 'typeof'
      ? other.type === 'Literal' &&
        other.value === 'undefined' &&
        presenceIn(subject.argument, state)
      : (nameOf(other) === 'undefined' || (other.type === 'Literal' && other.raw === 'null')) &&
        presenceIn(subject, state)
  const { left, right, operator } = test
  return isAskedOf(left, right) || isAskedOf(right, left) ? operator[0] === '!' : undefined
}

/** Without types, only its name tells that a function never returns. */
const THROWS = /^(fail|throw|raise|panic|unreachable|exhaustive|assert(Never|Unreachable))/i

/**
 * Whether a reducer may give `undefined` without saying so. Where the state is known to be absent,
 * as after `if (!row)`, that changes nothing and is right.
 */
const mayReturnNothing = (
  { body, params: [first] }: FunctionNode,
  neverReturns: (call: Node) => boolean,
): boolean => {
  const state = first ? nameOf(first) : ''
  let returnsBare = false

  /** Whether the statement's end may be reached with a state. It notes each bare `return` on the way. */
  const completes = (node: Node | null): boolean => {
    switch (node?.type) {
      case 'ReturnStatement':
        returnsBare ||= !node.argument
        return false
      case 'ThrowStatement':
        return false
      case 'ExpressionStatement':
        return !neverReturns(node.expression)
      case 'BlockStatement':
        return node.body.every(completes)
      case 'IfStatement': {
        const isPresent = presenceIn(node.test, state)
        const ifTrue = isPresent !== false && completes(node.consequent)
        return (isPresent !== true && completes(node.alternate)) || ifTrue
      }
      case 'TryStatement':
        return [node.block, node.handler?.body].some((block) => block && completes(block))
      // Only the types know whether the cases are all there are, or whether the loop ever ends.
      case 'SwitchStatement':
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
        return returnsIn(node).length === 0
      default:
        return true
    }
  }

  return body.type === 'BlockStatement' && (completes(body) || returnsBare)
}

/** Reports a reducer that can end without giving a state. */
export const requireReducerReturn: TSESLint.RuleModule<'missing'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require a reducer to return the next state' },
    schema: [],
    messages: {
      missing:
        'This reducer can end without a result, which erases the state. Return the next state, as in `(row) => row && { ...row, done: true }`, or the old one for no change. To erase it, write `return undefined`.',
    },
  },
  create: (context) =>
    withReducers(context.sourceCode, (reducers) => {
      const types = typesOf(context.sourceCode)
      const neverReturns = (call: Node): boolean =>
        call.type === 'CallExpression' &&
        (types
          ? (types.getTypeAtLocation(call) as { intrinsicName?: string }).intrinsicName === 'never'
          : THROWS.test(nameOf(call.callee)))
      for (const node of reducers) {
        if (node.async || !mayReturnNothing(node, neverReturns)) continue
        const loc = { start: node.loc.start, end: node.body.loc.start }
        context.report({ node, loc, messageId: 'missing' })
      }
    }),
}
