import type { ParserServices, TSESLint, TSESTree } from '@typescript-eslint/utils'
import { bySyntax } from './by-syntax.ts'
import { byType } from './by-type.ts'

type Node = TSESTree.Node

/** The expressions whose value may become this one's. */
const outcomesOf = (node: Node): Node[] => {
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

const isFunction = (node: Node): boolean => /Function(Expression|Declaration)$/.test(node.type)

const functionAround = (node: Node | undefined): Node | undefined =>
  !node || isFunction(node) ? node : functionAround(node.parent)

/** The places in which a function is handed to other code. */
const HANDED_OVER = [
  'CallExpression > .arguments',
  'NewExpression > .arguments',
  'JSXAttribute > JSXExpressionContainer > .expression',
  'ObjectExpression > Property > .value',
  'AssignmentExpression > .right',
].join(', ')

/** Reports an IO or a Task whose value goes nowhere, so that it can never be run. */
export const noUnrunEffect: TSESLint.RuleModule<'unrun' | 'unrunResult' | 'run'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an IO or a Task to be run, returned or kept' },
    // Running an effect changes what the program does, so it is offered and never applied by --fix.
    hasSuggestions: true,
    schema: [],
    messages: {
      unrun: 'This makes an IO or a Task and never runs it. Add the final ().',
      unrunResult:
        'This gives an IO or a Task that nothing runs. Call it in a function that adds the final ().',
      run: 'Run it with ()',
    },
  },
  create: (context) => {
    const services = context.sourceCode.parserServices as ParserServices | undefined
    const judge = services?.program ? byType(services) : bySyntax(context.sourceCode)

    const checkDropped = (expression: Node): void => {
      for (const node of outcomesOf(expression)) {
        if (judge.isEffect(node)) {
          const fix: TSESLint.ReportFixFunction = (fixer) => fixer.insertTextAfter(node, '()')
          const canAppend = /^(CallExpression|MemberExpression|Identifier)$/.test(node.type)
          const suggest = canAppend ? [{ messageId: 'run' as const, fix }] : []
          context.report({ node, messageId: 'unrun', suggest })
        } else if (judge.promisesEffect(node)) context.report({ node, messageId: 'unrunResult' })
      }
    }

    return {
      ExpressionStatement: ({ expression }) => checkDropped(expression),
      SequenceExpression: ({ expressions }) => expressions.slice(0, -1).forEach(checkDropped),
      UnaryExpression: ({ operator, argument }) => {
        if (operator === 'void') checkDropped(argument)
      },
      ArrowFunctionExpression: (node) => {
        // `useEffect(() => store.subscribe(f))` is a slip. `useEffect(() => stop)` is a cleanup.
        const fate = node.expression ? judge.fateOfResult(node) : 'used'
        if (fate === 'dropped' || (fate === 'cleanup' && node.body.type === 'CallExpression'))
          checkDropped(node.body)
      },
      ReturnStatement: (node) => {
        const owner = functionAround(node)
        if (!node.argument || !owner || owner.type === 'FunctionDeclaration') return
        if (judge.fateOfResult(owner) === 'dropped') checkDropped(node.argument)
      },
      [HANDED_OVER]: (expression: Node) => {
        for (const node of outcomesOf(expression)) {
          if (isFunction(node) || !judge.makesEffect(node)) continue
          if (judge.fateOfResult(node) === 'dropped')
            context.report({ node, messageId: 'unrunResult' })
        }
      },
    }
  },
}
