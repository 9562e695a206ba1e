import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { inferTypes } from './infer.ts'
import type { Judge } from './judge.ts'
import { acyclic, namesIn } from './names.ts'
import {
  callOf,
  callTaking,
  functionAround,
  isFunction,
  isJsxHandler,
  isStatement,
} from './syntax.ts'
import { methodCall, nameOf, resultsOf } from './syntax.ts'

/** The store's exports whose call gives an IO or a Task. */
const EFFECTS = [
  'create',
  'transaction',
  'watch',
  'observe',
  'waitFor',
  'persist',
  'remember',
  'database',
  'outbox',
  'devtools',
  'reset',
  'optimistic',
  'undoable',
  'checkReducers',
  'applyState',
  'applyEither',
  'applyTaskEither',
]

/** Those whose call gives a function that returns one. */
const BINDERS = ['liftAndApply', 'latest']

/** `fn.apply(this)` has one argument too, but that is never written as a function or a call. */
const REDUCER_FORMS = ['ArrowFunctionExpression', 'FunctionExpression', 'CallExpression']

/** Well-known functions that do nothing with their callback's result. */
const DROPS_RESULT =
  /^(forEach|addEventListener|setTimeout|setInterval|queueMicrotask|requestAnimationFrame|startTransition|subscribe)$/

const EFFECT_HOOK = /^use(Layout|Insertion)?Effect$/

const calleeTaking = (node: TSESTree.Node): string => {
  const call = callTaking(node)
  return call ? nameOf(call.callee) : ''
}

/** Answers for a file that is linted without types, from what that one file shows. */
export const bySyntax = (source: TSESLint.SourceCode): Judge => {
  const names = namesIn(source)
  const typeOf = inferTypes(names)

  const initialiserOf = (node: TSESTree.Node): TSESTree.Node | undefined => {
    const definition = names.variableOf(node)?.defs[0]?.node
    return (definition?.type === 'VariableDeclarator' && definition.init) || undefined
  }

  const exportOf = (node: TSESTree.Node): string | undefined =>
    names.importOf(node, /^@carafe\/store(\/|$)/)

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
    fateOfResult: (node) => (isJsxHandler(node) ? 'dropped' : 'used'),
    startsSubscription: (node) => /^IO<(Unsubscribe|PersistHandle|Database)>$/.test(typeOf(node)),
    owesCleanup: (node) =>
      EFFECT_HOOK.test(calleeTaking(node)) ||
      (calleeTaking(node) === 'useSyncExternalStore' && callTaking(node)!.arguments[0] === node),
  }
}

/**
 * Knows more than `bySyntax`: the members of what Carafe returns, the file's own services, and
 * well-known callbacks. That one must stay as it is, so that what passes `carafe` goes on passing.
 */
export const byInference = (source: TSESLint.SourceCode): Judge => {
  const plain = bySyntax(source)
  const names = namesIn(source)
  const typeOf = inferTypes(names)

  /** Lodash has an `attempt` too, but its second argument is no request. */
  const isAttempt = (node: TSESTree.Node): boolean => {
    const call = methodCall(node)
    const work = call?.method === 'attempt' && call.args[1]
    return !!work && isFunction(work) && (work.async || work.params.map(nameOf)[0] === 'signal')
  }

  const isInTransaction = (node: TSESTree.Node): boolean => {
    const owner = functionAround(node.parent)
    const call = owner && callTaking(owner)
    return !!call && (typeOf(call.callee) === 'transaction' || isInTransaction(call))
  }

  /** `x.apply(y)` on an unknown `x`, where `y` is hardly meant as a function's `this`. */
  const isLikelyUpdate = (node: TSESTree.Node): boolean => {
    const call = methodCall(node)
    if (call?.method !== 'apply' || call.args.length !== 1) return false
    const argument = call.args[0]!
    return (
      argument.type === 'Identifier' &&
      (names.functionsOf(argument).length > 0 ||
        typeOf(argument) === 'Reducer' ||
        isInTransaction(node))
    )
  }

  const makesEffect: Judge['makesEffect'] = acyclic(
    (node) =>
      plain.makesEffect(node) ||
      /^(Latest|DefinedEdit|reset|Outbox\.(retry|discard))$/.test(typeOf(node)) ||
      names.functionsOf(node).some((maker) => !maker.async && resultsOf(maker).some(isEffect)),
    false,
  )

  const isEffect: Judge['isEffect'] = (node) =>
    plain.isEffect(node) ||
    typeOf(node).startsWith('IO<') ||
    isAttempt(node) ||
    isLikelyUpdate(node) ||
    (node.type === 'CallExpression' && makesEffect(node.callee))

  /** Whether nothing takes the promise that `then` gives, at the end of any `catch` or `finally`. */
  const endsChain = (call: TSESTree.Node): boolean => {
    const next = /^(catch|finally)$/.test(nameOf(call.parent!)) && callOf(call.parent!)
    return next ? endsChain(next) : isStatement(call) || call.parent!.type === 'UnaryExpression'
  }

  return {
    ...plain,
    isEffect,
    makesEffect,
    fateOfResult: (node) => {
      const call = callTaking(node)
      if (!call) return plain.fateOfResult(node)
      const callee = nameOf(call.callee)
      if (EFFECT_HOOK.test(callee)) return 'cleanup'
      const isDropped =
        DROPS_RESULT.test(callee) ||
        /^(watch|observe)$/.test(typeOf(call.callee)) ||
        (/^(then|catch|finally)$/.test(callee) && endsChain(call))
      return isDropped ? 'dropped' : 'used'
    },
  }
}
