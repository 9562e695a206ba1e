import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import { byInference } from './by-syntax.ts'
import { byType, declaredName, membersOf, signaturesOf, typesOf } from './by-type.ts'
import { inferTypes } from './infer.ts'
import { namesIn } from './names.ts'
import { callOf, isFunction, methodCall, resultsOf, rootOf } from './syntax.ts'
import type { FunctionNode, Node } from './syntax.ts'

/** Redux's type of the same name also takes an action. */
const declaresReducer = ({ declaration, parameters }: ts.Signature): boolean =>
  !!declaration && parameters.length === 1 && declaredName(declaration.parent) === 'Reducer'

/**
 * Listeners that find the functions which a file uses or declares as Carafe's reducers, and hand
 * them over at its end. A recipe for Immer is not one of them: the reducer is what `produce` returns.
 */
export const withReducers = (
  source: TSESLint.SourceCode,
  use: (reducers: Set<FunctionNode>) => void,
): TSESLint.RuleListener => {
  const names = namesIn(source)
  const typeOf = inferTypes(names)
  const services = typesOf(source)
  const judge = services ? byType(services) : byInference(source)
  const reducers = new Set<FunctionNode>()
  const updates: { receiver: Node; reducer: Node | undefined }[] = []

  const add = (node: Node | null | undefined): void => {
    if (node) names.functionsOf(node).forEach((reducer) => reducers.add(reducer))
  }
  const addResultsOf = (maker: Node | undefined): void => {
    if (maker) names.functionsOf(maker).flatMap(resultsOf).forEach(add)
  }

  const addIfExpected = (node: Node): void => {
    if (!services) return
    const expression = services.esTreeNodeToTSNodeMap.get(node) as ts.Expression
    const expected = services.program.getTypeChecker().getContextualType(expression)
    if (expected && signaturesOf(expected).some(declaresReducer)) add(node)
  }

  const namesReducer = (type: TSESTree.TypeNode | undefined): boolean =>
    type?.type === 'TSTypeReference' && typeOf(type.typeName) === 'Reducer'

  const addArgumentsOf = (call: TSESTree.CallExpression): void => {
    const [first, second, third] = call.arguments
    const { receiver, method } = methodCall(call) ?? {}
    const callee = typeOf(call.callee)
    if (callee === 'liftAndApply' || callee === 'Optimistic.writable') addResultsOf(first)
    else if (callee === 'latest' || callee === 'Outbox.writable') addResultsOf(second)
    else if (callee === 'Outbox.define') [second, third].forEach(addResultsOf)
    else if (callee === 'applyEither' || callee === 'applyState') add(second)
    else if (method === 'apply' && !second) {
      if (judge.isEffect(call) || (!services && callOf(call))) add(first)
    } else if (method === 'attempt' && judge.isEffect(call)) {
      add(first)
      addResultsOf(second)
    } else if (method === 'update') updates.push({ receiver: receiver!, reducer: second })
  }

  /** Without types, `update` is taken for a table's where it is called on a reducer's state. */
  const isTable = (node: Node): boolean =>
    services
      ? membersOf(services.getTypeAtLocation(node)).some((type) => type.getProperty('withoutAll'))
      : typeOf(node) === 'Table' ||
        reducers.has(names.bindingOf(rootOf(node))?.origin as FunctionNode)

  return {
    CallExpression: (call) => {
      addArgumentsOf(call)
      for (const node of call.arguments)
        if (!isFunction(node) && names.functionsOf(node).length > 0) addIfExpected(node)
    },
    ':function': (node: FunctionNode) => {
      if (namesReducer(node.returnType?.typeAnnotation)) addResultsOf(node)
      if (node.type !== 'FunctionDeclaration') addIfExpected(node)
    },
    VariableDeclarator: ({ id, init }) => {
      if (namesReducer(id.typeAnnotation?.typeAnnotation)) add(init)
    },
    TSSatisfiesExpression: ({ expression, typeAnnotation }) => {
      if (namesReducer(typeAnnotation)) add(expression)
    },
    'Program:exit': () => {
      for (const { receiver, reducer } of updates) if (isTable(receiver)) add(reducer)
      use(reducers)
    },
  }
}

/** Tells whether an expression is `store.read()`. */
export const findStoreReads = (source: TSESLint.SourceCode): ((node: Node) => boolean) => {
  const typeOf = inferTypes(namesIn(source))
  const services = typesOf(source)
  return (node) => {
    const call = methodCall(node)
    if (call?.method !== 'read') return false
    if (!services)
      return /^(Store|Readable|Optimistic|Undoable|Outbox)$/.test(typeOf(call.receiver))
    const { callee } = node as TSESTree.CallExpression
    const isSource = !!services.getTypeAtLocation(call.receiver).getProperty('subscribe')
    return isSource && byType(services).isEffect(callee)
  }
}
