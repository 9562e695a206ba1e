import type { TSESLint, TSESTree } from '@typescript-eslint/utils'
import { membersOf, typesOf } from './by-type.ts'
import { acyclic, namesIn } from './names.ts'
import { findStoreReads, withReducers } from './reducers.ts'
import { callTaking, contains, functionAround, isFunction, isJsxHandler } from './syntax.ts'
import { isStatement, nameOf, rootOf, unwrap } from './syntax.ts'
import type { FunctionNode, Node } from './syntax.ts'

/** What changes in an element as the user goes on. Its `name`, `id` and `dataset` stay. */
const LIVE_PROPERTY =
  /^(value(As\w+)?|checked|files|open|select(ed|ion)\w*|textContent|inner(Text|HTML)|(scroll|offset|client)(Top|Left|Width|Height)|currentTime|getBoundingClientRect)$/

/** Calls that give another answer each time. */
const UNSTEADY_CALL =
  /^((window|globalThis)\.)?(Date\.now|performance\.now|Math\.random|crypto\.(randomUUID|getRandomValues)|(local|session)Storage\.getItem)$/

const ID_MAKER = /^(nanoid|v[147]|randomUUID)$/
const ID_MODULE = /^(nanoid|uuid|(node:)?crypto)$/
const FINDS_ELEMENT = /^(querySelector|getElementById|createElement|closest)$/

type Role = 'event' | 'element' | 'ref' | undefined

const roleOfMember = (owner: Role, key: string): Role =>
  owner === 'event' && /^(target|currentTarget)$/.test(key) ? 'element' : undefined

/** Reports a reducer that reads something which will have changed when it is run again. */
export const noImpureReducer: TSESLint.RuleModule<'unsteady'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Disallow reading events, elements, the clock or chance in a reducer' },
    schema: [],
    messages: {
      unsteady:
        'A reducer may be run again later, when `{{read}}` gives something else. Read it first, outside the reducer: `const value = {{read}}`.',
    },
  },
  create: (context) => {
    const source = context.sourceCode
    const names = namesIn(source)
    const services = typesOf(source)
    const readsStore = findStoreReads(source)
    const reads: Node[] = []

    const isHandler = (node: Node): boolean =>
      isJsxHandler(node) || nameOf(callTaking(node)?.callee ?? node) === 'addEventListener'

    const roleBySyntax: (node: Node) => Role = acyclic((expression) => {
      const node = unwrap(expression)
      if (node.type === 'MemberExpression') return roleOfMember(roleOf(node.object), nameOf(node))
      if (node.type === 'CallExpression') {
        const callee = nameOf(node.callee)
        if (/^(useRef|createRef)$/.test(callee)) return 'ref'
        return FINDS_ELEMENT.test(callee) ? 'element' : undefined
      }
      const binding = names.bindingOf(node)
      if (!binding) return
      const { origin, pattern, keys } = binding
      if (origin.type === 'VariableDeclarator')
        return origin.init ? keys.reduce(roleOfMember, roleOf(origin.init)) : undefined
      if (!isFunction(origin) || origin.params[0] !== pattern) return
      const isEvent = isHandler(origin) || /^(e|ev|evt|event)$/.test(nameOf(pattern))
      return isEvent ? keys.reduce(roleOfMember, 'event') : undefined
    }, undefined)

    const roleOf = (node: Node): Role => {
      const role = roleBySyntax(node)
      if (!services || role === 'ref') return role
      const types = membersOf(services.getTypeAtLocation(node))
      const has = (key: string): boolean => types.some((type) => type.getProperty(key))
      if (has('preventDefault')) return 'event'
      return has('ownerDocument') ? 'element' : undefined
    }

    const isLive = (node: TSESTree.MemberExpression): boolean => {
      const key = nameOf(node)
      if (key === 'currentTarget') return roleOf(node.object) === 'event'
      if (key === 'current') return roleOf(node.object) === 'ref'
      return LIVE_PROPERTY.test(key) && roleOf(node.object) === 'element'
    }

    const isUnsteady = (node: Node): boolean => {
      switch (node.type) {
        case 'MemberExpression':
          return isLive(node)
        case 'NewExpression':
          return nameOf(node.callee) === 'Date' && node.arguments.length === 0
        case 'UpdateExpression':
          return node.argument.type === 'Identifier' && !isStatement(node)
        default: {
          const { callee } = node as TSESTree.CallExpression
          return (
            UNSTEADY_CALL.test(source.getText(callee)) ||
            ID_MAKER.test(names.importOf(callee, ID_MODULE) ?? '') ||
            readsStore(node)
          )
        }
      }
    }

    /** The reducer that runs this code. A function that it only stores is not run with it. */
    const reducerRunning = (node: Node, reducers: Set<FunctionNode>): Node | undefined => {
      const owner = functionAround(node.parent)
      if (!owner || reducers.has(owner)) return owner
      return callTaking(owner) && reducerRunning(owner, reducers)
    }

    const isDeclaredIn = (reducer: Node, node: Node): boolean => {
      const root = rootOf(node.type === 'UpdateExpression' ? node.argument : node)
      const declaration = names.variableOf(root)?.identifiers[0]
      return !!declaration && contains(reducer, declaration)
    }

    /** Whether the value only passes through a variable of the reducer, as in `const { target } = e`. */
    const isAlias = (reducer: Node, node: Node): boolean => {
      const origin = names.bindingOf(rootOf(node))?.origin
      const value = origin?.type === 'VariableDeclarator' && origin.init
      if (!value || !roleOf(value) || isDeclaredIn(reducer, value)) return false
      // `const field = e.currentTarget` has a report of its own.
      return value.type !== 'MemberExpression' || !isLive(value)
    }

    return {
      ...withReducers(source, (reducers) => {
        let last: Node | undefined
        // Outer expressions come first, so `e.currentTarget.value` is one report.
        for (const node of reads) {
          const reducer = reducerRunning(node, reducers)
          if (!reducer || (last && contains(last, node)) || !isUnsteady(node)) continue
          if (isDeclaredIn(reducer, node) && !isAlias(reducer, node)) continue
          last = node
          context.report({ node, messageId: 'unsteady', data: { read: source.getText(node) } })
        }
      }),
      'MemberExpression, CallExpression, NewExpression, UpdateExpression': (node: Node) => {
        reads.push(node)
      },
    }
  },
}
