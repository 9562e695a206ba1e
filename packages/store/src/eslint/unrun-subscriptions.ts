import type { TSESLint } from '@typescript-eslint/utils'
import type { Judge } from './judge.ts'
import { namesIn } from './names.ts'
import { callOf, callTaking, functionAround, isFunction, isStatement } from './syntax.ts'
import { methodCall, nameOf, resultsOf, userOf, type Node } from './syntax.ts'

/** Names for the way to stop, such as `stopWatching`. `stopWhenIdle` could be a service's. */
const STOPPER =
  /^_?(un(sub|watch|listen|observe)\w*|(stop|off|dispose|cancel|clean[uU]p|tear[dD]own|detach|disconnect)(r?s?|Fns?|Ref|[A-Z][a-z]*(ing|ers?|ion)|Sync|Watch|Log))$/

const isStopperName = (node: Node): boolean =>
  STOPPER.test(nameOf(node)) ||
  (node.type === 'MemberExpression' && nameOf(node) === 'current' && isStopperName(node.object))

/**
 * Tells of an IO that would start a subscription, and is kept as if it would stop one. Both are
 * functions with no parameters, so only the name or the place shows the slip.
 */
export const findUnrunSubscriptions = (
  source: TSESLint.SourceCode,
  judge: Judge,
): ((node: Node) => boolean) => {
  const names = namesIn(source)

  /** Whether the value is returned or registered as a cleanup. */
  const isCleanup = (node: Node): boolean => {
    const call = callTaking(node)
    if (call) {
      const { receiver, method } = methodCall(call) ?? {}
      if (receiver && (method === 'push' || method === 'add')) return isStopperName(receiver)
      return /^on(Unmount|Unmounted|Cleanup|Destroy)$/.test(nameOf(call.callee))
    }
    const owner = functionAround(node.parent)
    return !!owner && resultsOf(owner).includes(node) && judge.owesCleanup(owner)
  }

  const isRunAsCleanup = (use: Node): boolean => {
    const [run, owner] = [callOf(use), functionAround(use)]
    return !!run && !!owner && (isStatement(run) || owner.body === run) && isCleanup(owner)
  }

  /** Whoever takes the result of the run knows that it starts something. */
  const isRunForResult = (use: Node): boolean => {
    const run = callOf(use)
    return !!run && !isStatement(run) && !isFunction(userOf(run))
  }

  const isKeptAsStopper = (target: Node): boolean => {
    const uses = names.usesOf(target)
    if (uses.some(isRunForResult)) return false
    return isStopperName(target) || uses.some((use) => isCleanup(use) || isRunAsCleanup(use))
  }

  const isTakenForStopper = (node: Node): boolean => {
    const user = userOf(node)
    switch (user.type) {
      case 'VariableDeclarator':
        return isKeptAsStopper(user.id)
      case 'AssignmentExpression':
        return isKeptAsStopper(user.left)
      case 'Property':
      case 'PropertyDefinition':
        return isStopperName(user)
      case 'ArrayExpression':
      case 'ConditionalExpression':
      case 'LogicalExpression':
        return isCleanup(node) || isTakenForStopper(user)
      default:
        return isCleanup(node)
    }
  }

  return (node) => !callOf(node) && judge.startsSubscription(node) && isTakenForStopper(node)
}
