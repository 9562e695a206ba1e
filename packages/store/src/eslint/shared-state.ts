import { acyclic, type Names } from './names.ts'
import { callTaking, isFunction, methodCall, nameOf, unwrap, userOf } from './syntax.ts'
import type { Node } from './syntax.ts'

/** A "copy" is new and may be changed, but what it holds is still the state's. */
type Sharing = 'state' | 'copy' | undefined

const GIVES_ITEM = /^(at|find|findLast|get)$/
const GIVES_COPY = /^(filter|slice|values|toSorted|toReversed)$/
const GIVES_ITSELF = /^(sort|reverse)$/
const VISITS_ITEMS = /^(forEach|map|flatMap|filter|find|findLast|findIndex|some|every)$/

/** The ways in which a state comes into a file. */
export interface Sources {
  /** Whether a function's parameter in that place is a state, or a part of one. */
  takesState: (node: Node, place: number) => boolean
  /** Whether a call gives a state. */
  readsState: (node: Node) => boolean
  /** The argument whose unchanged parts a call gives back. */
  builtOn: (node: Node) => Node | undefined
}

/** Tells whether an expression gives a part of a store's state. It answers only where it is sure. */
export const traceState = (
  names: Names,
  { takesState, readsState, builtOn }: Sources,
): ((node: Node) => Sharing) => {
  const itemOf = (node: Node): Sharing => sharingOf(node) && 'state'
  const copyOf = (node: Node | undefined): Sharing => node && sharingOf(node) && 'copy'

  /** Whether a copy may have been given a value of its own under that key, as by `next.tags = []`. */
  const isReplaced = (copy: Node, key: string): boolean => {
    const made = names.valueOf(copy)
    const mayBe = (node: Node): boolean => !key || [key, ''].includes(nameOf(node))
    const overrides = made.type === 'ObjectExpression' ? made.properties.slice(1) : []
    return (
      // A second name for a copy is not followed.
      (made.type === 'Identifier' && made !== unwrap(copy)) ||
      overrides.some(mayBe) ||
      names.usesOf(unwrap(copy)).some((use) => {
        const member = userOf(use)
        if (member.type !== 'MemberExpression') return !!callTaking(use)
        const user = userOf(member)
        if (user.type === 'AssignmentExpression') return user.left === member && mayBe(member)
        // A callback's third parameter is the copy itself.
        const visit = user.type === 'CallExpression' ? user.arguments[0] : undefined
        if (visit && isFunction(visit) && visit.params.length > 2) return true
        return /^(push|unshift|splice|fill|set|add)$/.test(nameOf(member))
      })
    )
  }

  const memberOf = (owner: Node, key: string): Sharing =>
    sharingOf(owner) === 'copy' && isReplaced(owner, key) ? undefined : itemOf(owner)

  const ofVariable = (node: Node): Sharing => {
    const binding = names.bindingOf(node)
    if (!binding) return
    const { origin, pattern, keys } = binding
    let whole: Sharing
    if (isFunction(origin)) {
      const place = origin.params.findIndex((parameter) => parameter === pattern)
      const call = methodCall(callTaking(origin) ?? origin)
      if (takesState(origin, place)) whole = 'state'
      else if (place === 0 && call && VISITS_ITEMS.test(call.method))
        whole = memberOf(call.receiver, '')
    } else if (origin.type === 'VariableDeclarator') {
      const loop = origin.parent.parent
      if (origin.init)
        whole = keys.length ? memberOf(origin.init, keys[0]!) : sharingOf(origin.init)
      else if (loop.type === 'ForOfStatement') whole = memberOf(loop.right, '')
    }
    return whole && keys.at(-1) === '...' ? 'copy' : whole
  }

  const ofCall = (node: Node): Sharing => {
    if (readsState(node)) return 'state'
    const old = builtOn(node)
    if (old) return sharingOf(old)
    const call = methodCall(node)
    if (!call) return
    const { receiver, method, args } = call
    if (/^(Object\.values|Array\.from)$/.test(`${nameOf(receiver)}.${method}`))
      return args.length === 1 ? copyOf(args[0]) : undefined
    if (GIVES_ITEM.test(method)) return memberOf(receiver, '')
    if (GIVES_COPY.test(method)) return memberOf(receiver, '') && 'copy'
    return GIVES_ITSELF.test(method) ? copyOf(receiver) : undefined
  }

  const spreadOf = (node: Node | null | undefined): Sharing =>
    node?.type === 'SpreadElement' ? memberOf(node.argument, '') && 'copy' : undefined

  const sharingOf: (node: Node) => Sharing = acyclic((expression) => {
    const node = unwrap(expression)
    switch (node.type) {
      case 'Identifier':
        return ofVariable(node)
      case 'MemberExpression':
        return memberOf(node.object, nameOf(node))
      case 'CallExpression':
        return ofCall(node)
      case 'LogicalExpression':
        return sharingOf(node.operator === '&&' ? node.right : node.left)
      case 'ObjectExpression':
        return spreadOf(node.properties[0])
      case 'ArrayExpression':
        return node.elements.length === 1 ? spreadOf(node.elements[0]) : undefined
      case 'NewExpression':
        return /^(Map|Set)$/.test(nameOf(node.callee)) ? copyOf(node.arguments[0]) : undefined
      default:
        return undefined
    }
  }, undefined)

  return sharingOf
}
