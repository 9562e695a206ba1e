import type { TSESLint } from '@typescript-eslint/utils'
import { declaredName, membersOf, typesOf } from './by-type.ts'
import { inferTypes } from './infer.ts'
import { namesIn } from './names.ts'
import { findStoreReads, withReducers } from './reducers.ts'
import { traceState } from './shared-state.ts'
import { isStatement, methodCall, nameOf, unwrap, type Node } from './syntax.ts'

const ARRAY_CURES = new Map([
  ['push', '[...items, item]'],
  ['unshift', '[item, ...items]'],
  ['pop', 'items.slice(0, -1)'],
  ['shift', 'items.slice(1)'],
  ['splice', 'items.filter(keep)'],
  ['sort', '[...items].sort(compare)'],
  ['reverse', '[...items].reverse()'],
  ['fill', '[...items].fill(item)'],
  ['copyWithin', '[...items].copyWithin(to, from)'],
])

const OTHER_CURES = new Map([
  ['set', 'new Map(old).set(key, value)'],
  ['add', 'new Set(old).add(item)'],
  ['delete', 'const next = new Map(old); next.delete(key)'],
  ['clear', 'new Map()'],
])

const DATE_SETTER = /^set(UTC)?(FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds|Time)$/
const BUILT_IN = /^(\w*Array|Map|Set|Date)$/
const WRITES_FIRST_ARGUMENT = /^(Object\.(assign|defineProperty)|Reflect\.(set|deleteProperty))$/
const OBJECT_CURE = '{ ...old, key: value }'

/** Where each export takes a function whose first parameter is the state. */
const READERS = new Map(Object.entries({ useSelector: 0, select: 1, watch: 1, waitFor: 1 }))

/** Where each export takes a function of a table's rows, or options that hold such functions. */
const ROW_READERS = new Map(
  Object.entries({ query: [1], mapRows: [1], groupBy: [1], join: [2, 3], summary: [1] }),
)

/** Reports a write to a state that a reducer, a selector or a reader was given. */
export const noStateMutation: TSESLint.RuleModule<'mutation'> = {
  meta: {
    type: 'problem',
    docs: { description: "Disallow changing a store's state in place" },
    schema: [],
    messages: {
      mutation:
        "This changes the store's state in place, so views, undo and rollback miss it. Work on a copy, as in `{{cure}}`.",
    },
  },
  create: (context) => {
    const source = context.sourceCode
    const names = namesIn(source)
    const typeOf = inferTypes(names)
    const services = typesOf(source)
    const writes: { node: Node; target: Node; cure: string }[] = []
    const readers = new Set<Node>()
    const rowReaders = new Set<Node>()
    const usesImmutable = source.ast.body.some(
      (node) => node.type === 'ImportDeclaration' && node.source.value === 'immutable',
    )

    const noteWrite = (node: Node, written: Node, cure = OBJECT_CURE): void => {
      const member = unwrap(written)
      if (member.type === 'MemberExpression') writes.push({ node, target: member.object, cure })
    }

    /** Immutable collections have methods of the same names, which return a new one. */
    const mutates = (call: Node, receiver: Node, method: string): boolean => {
      if (!services) return isStatement(call) || (!OTHER_CURES.has(method) && !usesImmutable)
      return membersOf(services.getTypeAtLocation(receiver)).some((type) => {
        const declaration = type.getProperty(method)?.declarations?.[0]
        return (
          !!declaration &&
          BUILT_IN.test(String(declaredName(declaration.parent))) &&
          services.program.isSourceFileDefaultLibrary(declaration.getSourceFile())
        )
      })
    }

    const noteMethod = (node: Node): void => {
      const call = methodCall(node)
      if (!call) return
      const { receiver, method, args } = call
      const cure = DATE_SETTER.test(method)
        ? `const next = new Date(old); next.${method}(value)`
        : (ARRAY_CURES.get(method) ?? OTHER_CURES.get(method))
      if (args[0] && WRITES_FIRST_ARGUMENT.test(`${nameOf(receiver)}.${method}`))
        writes.push({ node, target: args[0], cure: OBJECT_CURE })
      else if (cure && mutates(node, receiver, method))
        writes.push({ node, target: receiver, cure })
    }

    const noteRowReaders = (argument: Node | undefined): void => {
      if (!argument) return
      for (const found of names.functionsOf(argument)) rowReaders.add(found)
      const value = names.valueOf(argument)
      for (const option of value.type === 'ObjectExpression' ? value.properties : [])
        if (option.type === 'Property')
          for (const found of names.functionsOf(option.value)) rowReaders.add(found)
    }

    /** A patched state is the old one wherever no patch went, and so is a reconciled one. */
    const builtOn = (node: Node): Node | undefined => {
      if (node.type !== 'CallExpression') return
      const maker = names.valueOf(node.callee)
      const isPatched = maker.type === 'CallExpression' && typeOf(maker.callee) === 'applyPatches'
      return isPatched || typeOf(node.callee) === 'reconcile' ? node.arguments[0] : undefined
    }

    const readsStore = findStoreReads(source)
    const readsState = (node: Node): boolean =>
      node.type === 'CallExpression' && (typeOf(node.callee) === 'useState' || readsStore(node))

    return {
      ...withReducers(source, (reducers) => {
        const takers = new Set([...readers, ...reducers])
        const sharingOf = traceState(names, {
          takesState: (node, place) => rowReaders.has(node) || (place === 0 && takers.has(node)),
          readsState,
          builtOn,
        })
        for (const { node, target, cure } of writes)
          if (sharingOf(target) === 'state')
            context.report({ node, messageId: 'mutation', data: { cure } })
      }),
      AssignmentExpression: (node) => {
        const targets = node.left.type === 'ArrayPattern' ? node.left.elements : [node.left]
        // A swap writes twice, and is one slip.
        const member = targets.find(
          (target) => target && unwrap(target).type === 'MemberExpression',
        )
        if (member) noteWrite(node, member)
      },
      UpdateExpression: (node) => noteWrite(node, node.argument),
      UnaryExpression: (node) => {
        if (node.operator === 'delete')
          noteWrite(node, node.argument, 'const { [key]: removed, ...rest } = old')
      },
      'CallExpression:exit': (node) => {
        noteMethod(node)
        const callee = typeOf(node.callee)
        for (const place of ROW_READERS.get(callee) ?? []) noteRowReaders(node.arguments[place])
        const reader = node.arguments[READERS.get(callee) ?? -1]
        if (reader) names.functionsOf(reader).forEach((found) => readers.add(found))
      },
    }
  },
}
