import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { inferTypes } from './infer.ts'
import type { Judge } from './judge.ts'
import { namesIn } from './names.ts'
import { callOf, isFunction, isStatement, methodCall, nameOf } from './syntax.ts'
import { outcomesOf, resultsOf, userOf, type Node } from './syntax.ts'

/** Each gives the effects that an expression hands on unrun, or the functions that make them. */
interface Batches {
  /** By an array that is made here. */
  heldBy: (node: Node) => Node[]
  /** To `Promise.all` and its kin, which take a Task for a plain value. */
  awaitedBy: (call: TSESTree.CallExpression) => Node[]
  /** To a transaction whose result nobody keeps. */
  returnedTo: (call: TSESTree.CallExpression) => Node[]
}

const KEEPS_VALUE = /^(VariableDeclarator|Property|(Assignment|Call|Member)Expression)$/

/** Finds effects that are handed to something that will not run them. */
export const findUnrunBatches = (source: TSESLint.SourceCode, judge: Judge): Batches => {
  const names = namesIn(source)
  const typeOf = inferTypes(names)

  const effectsIn = (node: Node): Node[] => (judge.isEffect(node) ? [node] : heldBy(node))

  const madeBy = (callback: Node | undefined): Node[] => {
    if (!callback) return []
    if (isFunction(callback)) return resultsOf(callback).flatMap(effectsIn)
    return judge.makesEffect(callback) ? [callback] : []
  }

  const heldBy: Batches['heldBy'] = (node) => {
    if (node.type === 'SpreadElement') return heldBy(node.argument)
    if (node.type === 'ArrayExpression')
      return node.elements.flatMap((item) => (item ? outcomesOf(item) : [])).flatMap(effectsIn)
    const call = methodCall(node)
    if (call?.method === 'map' || call?.method === 'flatMap') return madeBy(call.args[0])
    return call?.method === 'from' && nameOf(call.receiver) === 'Array' ? madeBy(call.args[1]) : []
  }

  return {
    heldBy,
    awaitedBy: (node) => {
      const call = methodCall(node)
      if (!call?.args[0] || nameOf(call.receiver) !== 'Promise') return []
      if (!/^(all|allSettled|any|race)$/.test(call.method)) return []
      // An array with a name may be run elsewhere.
      const [batch] = call.args
      return heldBy(names.usesOf(batch).length === 1 ? names.valueOf(batch) : batch)
    },
    returnedTo: (call) => {
      if (typeOf(call.callee) !== 'transaction') return []
      const run = callOf(call)
      const isKept = !!run && KEEPS_VALUE.test(userOf(run).type)
      // A dropped result that is itself an effect is reported as any other is.
      const isReported = !!run && isStatement(run) && judge.isEffect(run)
      return isKept || isReported ? [] : madeBy(call.arguments[0])
    },
  }
}
