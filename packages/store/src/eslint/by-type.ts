import type { ParserServicesWithTypeInformation, TSESTree } from '@typescript-eslint/utils'
import type ts from 'typescript'
import type { Judge } from './judge.ts'

// TypeScript is never imported at run time: the checker comes from the user's parser. Its flags and
// syntax kinds are renumbered between versions, so types and declarations are told by their shape.

const membersOf = (type: ts.Type): ts.Type[] => (type.isUnion() ? type.types : [type])

const signaturesOf = (type: ts.Type): ts.Signature[] =>
  membersOf(type).flatMap((member) => member.getCallSignatures())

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
  const { name } = parent as { name?: { text?: string } }
  return name?.text === 'IO' || name?.text === 'Task'
}

const isEffect = (type: ts.Type): boolean => signaturesOf(type).some(declaresEffect)

/** Answers from the type checker, so it knows services and whatever else returns an IO or a Task. */
export const byType = (services: ParserServicesWithTypeInformation): Judge => {
  const checker = services.program.getTypeChecker()
  const isNamed = (type: ts.Type, name: string): boolean =>
    ((type as { intrinsicName?: string }).intrinsicName ?? type.getSymbol()?.name) === name
  const settled = (type: ts.Type): ts.Type => checker.getAwaitedType(type) ?? type
  const typeOf = (node: TSESTree.Node): ts.Type => services.getTypeAtLocation(node)

  return {
    isEffect: (node) => isEffect(typeOf(node)),
    promisesEffect: (node) => isEffect(settled(typeOf(node))),
    makesEffect: (node) =>
      signaturesOf(typeOf(node)).some((signature) => isEffect(settled(signature.getReturnType()))),
    fateOfResult: (node) => {
      const expression = services.esTreeNodeToTSNodeMap.get(node) as ts.Expression
      const expected = checker.getContextualType(expression)
      if (!expected) return 'used'
      // The DOM types a timer's handler as `Function`, and an event handler's result as `any`.
      if (membersOf(expected).some((member) => isNamed(member, 'Function'))) return 'dropped'
      const results = signaturesOf(expected).flatMap((signature) =>
        membersOf(signature.getReturnType()),
      )
      if (!results.some((result) => isNamed(result, 'void') || isNamed(result, 'any')))
        return 'used'
      return results.some((result) => result.getCallSignatures().length > 0) ? 'cleanup' : 'dropped'
    },
  }
}
