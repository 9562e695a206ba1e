import type {
  ParserServices,
  ParserServicesWithTypeInformation,
  TSESLint,
  TSESTree,
} from '@typescript-eslint/utils'
import type ts from 'typescript'
import type { Judge } from './judge.ts'

// TypeScript is never imported at run time: the checker comes from the user's parser. Its flags and
// syntax kinds are renumbered between versions, so types and declarations are told by their shape.

/** The parser's link to the type checker, where the file is linted with types. */
export const typesOf = (
  source: TSESLint.SourceCode,
): ParserServicesWithTypeInformation | undefined => {
  const services = source.parserServices as ParserServices | undefined
  return services?.program ? services : undefined
}

export const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])

export const signaturesOf = (type: ts.Type): ts.Signature[] =>
  membersOf(type).flatMap((member) => member.getCallSignatures())

/** The name that a declaration gives, such as a type's or a property's. */
export const declaredName = (node: ts.Node): string | undefined =>
  (node as { name?: { text?: string } }).name?.text

const isArrow = (node: ts.Node): node is ts.ArrowFunction => 'equalsGreaterThanToken' in node

/**
 * An IO and an unsubscribe function have the same structure, so the declaration decides. It is a
 * type named IO or Task (Carafe's, fp-ts's or the user's, under any alias), or the inner arrow of
 * `(id) => () => ...`, whose outer call has done nothing yet.
 */
const declaresEffect = ({ declaration, parameters }: ts.Signature): boolean => {
  if (!declaration || parameters.length > 0) return false
  const { parent } = declaration
  if (isArrow(declaration)) return isArrow(parent) && parent.body === declaration
  const name = declaredName(parent)
  // This one Task is spelled out, in released versions too.
  if (name === 'clear') return declaredName(parent.parent) === 'PersistHandle'
  return name === 'IO' || name === 'Task'
}

/** persist's `flush` is a Task in all but name. Only the strict rule takes it for one. */
const declaresFlush = ({ declaration }: ts.Signature): boolean =>
  !!declaration &&
  declaredName(declaration.parent) === 'flush' &&
  declaredName(declaration.parent.parent) === 'Persistence'

/** Answers from the type checker, so it knows services and whatever else returns an IO or a Task. */
export const byType = (services: ParserServicesWithTypeInformation, strict?: boolean): Judge => {
  const isEffect = (type: ts.Type): boolean =>
    signaturesOf(type).some((it) => declaresEffect(it) || (strict && declaresFlush(it)))
  const checker = services.program.getTypeChecker()
  const isNamed = (type: ts.Type, name: string): boolean =>
    ((type as { intrinsicName?: string }).intrinsicName ?? type.getSymbol()?.name) === name
  const settled = (type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type
  const typeOf = (node: TSESTree.Node): ts.Type => services.getTypeAtLocation(node)
  const expectedAt = (node: TSESTree.Node): ts.Type | undefined =>
    checker.getContextualType(services.esTreeNodeToTSNodeMap.get(node) as ts.Expression)
  const resultsOf = (type: ts.Type): ts.Type[] =>
    signaturesOf(type).flatMap((signature) => membersOf(signature.getReturnType()))
  const isStopper = (type: ts.Type): boolean =>
    type.aliasSymbol?.name === 'Unsubscribe' ||
    isNamed(type, 'PersistHandle') ||
    isNamed(type, 'Database')
  const isPlainCleanup = (signature: ts.Signature): boolean =>
    signature.parameters.length === 0 &&
    !declaresEffect(signature) &&
    membersOf(signature.getReturnType()).some((result) => isNamed(result, 'void'))

  return {
    isEffect: (node) => isEffect(typeOf(node)),
    promisesEffect: (node) => isEffect(settled(typeOf(node))),
    makesEffect: (node) =>
      signaturesOf(typeOf(node)).some((signature) => isEffect(settled(signature.getReturnType()))),
    fateOfResult: (node) => {
      const expected = expectedAt(node)
      if (!expected) return 'used'
      // The DOM types a timer's handler as `Function`, and an event handler's result as `any`.
      if (membersOf(expected).some((member) => isNamed(member, 'Function'))) return 'dropped'
      const results = resultsOf(expected)
      if (!results.some((result) => isNamed(result, 'void') || isNamed(result, 'any')))
        return 'used'
      return results.some((result) => result.getCallSignatures().length > 0) ? 'cleanup' : 'dropped'
    },
    startsSubscription: (node) => isEffect(typeOf(node)) && resultsOf(typeOf(node)).some(isStopper),
    owesCleanup: (node) => {
      const expected = expectedAt(node)
      return !!expected && resultsOf(expected).flatMap(signaturesOf).some(isPlainCleanup)
    },
  }
}
