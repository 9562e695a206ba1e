import type { TSESLint } from '@typescript-eslint/utils'
import { byInference, bySyntax } from './by-syntax.ts'
import { byType, typesOf } from './by-type.ts'
import { inferTypes } from './infer.ts'
import { namesIn } from './names.ts'
import { findUnrunBatches } from './unrun-batches.ts'
import { findUnrunSubscriptions } from './unrun-subscriptions.ts'
import { functionAround, isFunction, nameOf, outcomesOf, type Node } from './syntax.ts'

type Slip =
  | 'unrun'
  | 'unrunResult'
  | 'unrunInBatch'
  | 'unrunInTransaction'
  | 'unrunSubscription'
  | 'unapplied'

/** The places in which a function is handed to other code. */
const HANDED_OVER = [
  'CallExpression > .arguments',
  'NewExpression > .arguments',
  'JSXAttribute > JSXExpressionContainer > .expression',
  'ObjectExpression > Property > .value',
  'AssignmentExpression > .right',
].join(', ')

/** Reports an IO or a Task whose value goes nowhere, so that it can never be run. */
export const noUnrunEffect: TSESLint.RuleModule<Slip | 'run', [{ strict?: boolean }?]> = {
  meta: {
    type: 'problem',
    docs: { description: 'Require an IO or a Task to be run, returned or kept' },
    // Running an effect changes what the program does, so it is offered and never applied by --fix.
    hasSuggestions: true,
    schema: [
      { type: 'object', properties: { strict: { type: 'boolean' } }, additionalProperties: false },
    ],
    messages: {
      unrun: 'This makes an IO or a Task and never runs it. Add the final ().',
      unrunResult:
        'This gives an IO or a Task that nothing runs. Call it in a function that adds the final ().',
      unrunInBatch:
        'This puts an IO or a Task in an array, and nothing runs it. Add the final () to each, as in `(item) => save(item)()`.',
      unrunInTransaction:
        'A transaction does not run the IO that its function returns. Add the final () inside it, as in `transaction(() => store.apply(reducer)())`.',
      unrunSubscription:
        'This is kept as the way to stop, but it has not started, and calling it would start it. Add the final (), as in `store.subscribe(listener)()`.',
      unapplied:
        'This makes a reducer, and changes nothing. Give it to a store, as in `store.apply(applyPatches(patches))()`.',
      run: 'Run it with ()',
    },
  },
  create: (context) => {
    const source = context.sourceCode
    const strict = context.options[0]?.strict
    const services = typesOf(source)
    const judge = services ? byType(services, strict) : (strict ? byInference : bySyntax)(source)

    // persist's options are generic, so the types do not show that this result goes nowhere.
    const fateOfResult = (node: Node): ReturnType<typeof judge.fateOfResult> =>
      strict && node.parent?.type === 'Property' && nameOf(node.parent) === 'onClear'
        ? 'dropped'
        : judge.fateOfResult(node)

    /** Several paths may lead to one slip. */
    const reported = new Set<Node>()
    const report = (node: Node, messageId: Slip): void => {
      if (reported.has(node)) return
      reported.add(node)
      const fix: TSESLint.ReportFixFunction = (fixer) => fixer.insertTextAfter(node, '()')
      const canAppend =
        judge.isEffect(node) && /^(CallExpression|MemberExpression|Identifier)$/.test(node.type)
      context.report({ node, messageId, suggest: canAppend ? [{ messageId: 'run', fix }] : [] })
    }

    const batches = strict ? findUnrunBatches(source, judge) : undefined
    const isUnrunSubscription = strict ? findUnrunSubscriptions(source, judge) : undefined

    const typeOf = inferTypes(namesIn(source))

    const checkDropped = (expression: Node): void => {
      for (const node of outcomesOf(expression)) {
        if (judge.isEffect(node)) report(node, 'unrun')
        else if (judge.promisesEffect(node)) report(node, 'unrunResult')
        else batches?.heldBy(node).forEach((effect) => report(effect, 'unrunInBatch'))
      }
    }

    return {
      ExpressionStatement: ({ expression }) => {
        checkDropped(expression)
        if (expression.type === 'CallExpression' && typeOf(expression.callee) === 'applyPatches')
          report(expression, 'unapplied')
      },
      SequenceExpression: ({ expressions }) => expressions.slice(0, -1).forEach(checkDropped),
      UnaryExpression: ({ operator, argument }) => {
        if (operator === 'void') checkDropped(argument)
      },
      ArrowFunctionExpression: (node) => {
        // `useEffect(() => store.subscribe(f))` is a slip. `useEffect(() => stop)` is a cleanup.
        const fate = node.expression ? fateOfResult(node) : 'used'
        if (fate === 'dropped' || (fate === 'cleanup' && node.body.type === 'CallExpression'))
          checkDropped(node.body)
      },
      ReturnStatement: (node) => {
        const owner = functionAround(node)
        if (!node.argument || !owner || owner.type === 'FunctionDeclaration') return
        if (fateOfResult(owner) === 'dropped') checkDropped(node.argument)
      },
      [HANDED_OVER]: (expression: Node) => {
        for (const node of outcomesOf(expression)) {
          if (isFunction(node) || !judge.makesEffect(node)) continue
          if (fateOfResult(node) === 'dropped') report(node, 'unrunResult')
        }
      },
      CallExpression: (node) => {
        batches?.awaitedBy(node).forEach((effect) => report(effect, 'unrunInBatch'))
        batches?.returnedTo(node).forEach((effect) => report(effect, 'unrunInTransaction'))
        if (isUnrunSubscription?.(node)) report(node, 'unrunSubscription')
      },
    }
  },
}
