import { acyclic, type Names } from './names.ts'
import { callOf, callTaking, isFunction, nameOf, resultsOf, unwrap, userOf } from './syntax.ts'
import type { Node } from './syntax.ts'

/** The compat entries are left out: their stores are Redux's. */
const CARAFE = /^@carafe\/store(-react|-preact|-vanilla)?($|\/(?!compat|react-redux))/

/** What Carafe's calls and members give. A Task counts as an IO. */
const API = new Map(
  Object.entries({
    'IO<Store>': 'create()',
    Store: 'at() focus() useStore() Optimistic.writable() Outbox.writable()',
    Readable:
      'select() combine() query() mapRows() groupBy() join() fromRedux() Optimistic.pending Undoable.canUndo Undoable.canRedo ' +
      'PersistHandle.status Database.status Outbox.status Outbox.waiting Outbox.refused',
    Reducer: 'applyPatches()',
    Table:
      'table() Table.with() Table.withAll() Table.replaceAll() Table.update() Table.without() Table.withoutAll() Table.move()',
    'IO<Optimistic>': 'optimistic()',
    'IO<Undoable>': 'undoable()',
    'IO<UndoGroup>': 'Undoable.group',
    'IO<PersistHandle>': 'persist()',
    'IO<Database>': 'database()',
    'IO<Outbox>': 'outbox()',
    DefinedEdit: 'Outbox.define()',
    Latest: 'latest()',
    'IO<Unsubscribe>':
      'watch() observe() devtools() checkReducers() remember() Store.subscribe() Readable.subscribe() Optimistic.subscribe() Undoable.subscribe() Outbox.subscribe()',
    'IO<void>':
      'Store.apply() Undoable.apply() Undoable.undo Undoable.redo Undoable.clear UndoGroup.end UndoGroup.cancel ' +
      'Optimistic.attempt() Optimistic.cancel Latest() Latest.cancel PersistHandle.clear PersistHandle.flush PersistHandle.stop ' +
      'Database.clear Database.flush Database.stop DefinedEdit() Outbox.retry() Outbox.discard()',
  }).flatMap(([type, uses]) => uses.split(' ').map((use) => [use, type] as const)),
)

const TAKES_SOURCE_FIRST =
  /^(at|focus|select|watch|observe|reset|persist|remember|database|undoable|optimistic|latest|useState)$/

/**
 * A small stand-in for the type checker, which knows Carafe's API and one file. It names the type of
 * an expression ("Store", "IO<Store>"), or else the export or member that it is ("select",
 * "Store.read"). What it does not know is the empty string.
 */
export const inferTypes = (names: Names): ((node: Node) => string) => {
  const exportOf = (node: Node): string => names.importOf(unwrap(node), CARAFE) ?? ''

  const memberOf = (owner: string, key: string): string =>
    owner && (API.get(`${owner}.${key}`) ?? `${owner}.${key}`)

  const annotated = (node: Node | undefined): string => {
    const type = node?.type === 'Identifier' && node.typeAnnotation?.typeAnnotation
    return type && type.type === 'TSTypeReference' ? exportOf(type.typeName) : ''
  }

  /** Only Carafe's stores are used like this. A name alone could be a Redux store's. */
  const showsStore = (use: Node): boolean => {
    const [member, taker] = [userOf(use), callTaking(use)]
    if (taker) {
      const callee = exportOf(taker.callee)
      const place = TAKES_SOURCE_FIRST.test(callee) ? 0 : 1
      const takesSource = place === 0 || callee === 'useSelector' || callee === 'liftAndApply'
      return takesSource && taker.arguments[place] === use
    }
    const call = member.type === 'MemberExpression' && nameOf(member) === 'apply' && callOf(member)
    return !!call && call.arguments.length === 1 && !!callOf(call)
  }

  const ofVariable = (node: Node): string => {
    const { origin, keys = [] } = names.bindingOf(node) ?? {}
    const value = origin?.type === 'VariableDeclarator' && origin.init
    return (
      annotated(names.variableOf(node)?.identifiers[0]) ||
      (value && keys.reduce(memberOf, typeOf(value))) ||
      (names.usesOf(node).some(showsStore) ? 'Store' : '')
    )
  }

  const typeOf: (node: Node) => string = acyclic((expression) => {
    const node = unwrap(expression)
    const exported = exportOf(node)
    if (exported) return exported
    if (node.type === 'Identifier') return ofVariable(node)
    if (node.type === 'MemberExpression') return memberOf(typeOf(node.object), nameOf(node))
    if (node.type !== 'CallExpression') return ''
    const [first] = node.arguments
    if (nameOf(node.callee) === 'useMemo' && first && isFunction(first))
      return resultsOf(first).map(typeOf)[0] ?? ''
    const callee = typeOf(node.callee)
    return /^IO<(.*)>$/.exec(callee)?.[1] ?? API.get(callee + '()') ?? ''
  }, '')

  return typeOf
}
