// The recipe of docs/guides/leaving-redux.md, as it is printed.
import { ActionCreators, instrument } from '@redux-devtools/instrument'
import jsan from 'jsan'
import { compose } from 'redux'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { runPrinted } from '../../../../test/support/printed.ts'
import * as carafe from '../index.ts'
import * as tables from '../table/index.ts'
import * as bridge from './index.ts'

/** What the Toolkit gave to the extension, which here is the extension's own enhancer. */
let devTools
vi.stubGlobal('window', {
  __REDUX_DEVTOOLS_EXTENSION_COMPOSE__:
    (options) =>
    (...enhancers) => {
      devTools = options
      return compose(...enhancers, instrument())
    },
})
// It looks for the extension as it loads.
const toolkit = await import('@reduxjs/toolkit')

const complaints = () => console.error.mock.calls.map(String)
beforeEach(() => void vi.spyOn(console, 'error').mockImplementation(() => {}))
afterEach(() => vi.restoreAllMocks())

const setUp = () => {
  const { todos, todoStore } = runPrinted(
    'docs/guides/leaving-redux.md',
    'Put long lists in a table',
    {
      '@carafe/store': carafe,
      '@carafe/store/redux': bridge,
      '@carafe/store/table': tables,
      '@reduxjs/toolkit': toolkit,
    },
  )
  const rows = carafe.at(bridge.fromRedux(todoStore), 'todos')
  const save = (id, title) => todoStore.dispatch(todos.actions.saved({ id, title }))
  const remove = (id) => todoStore.dispatch(todos.actions.removed(id))
  save('a', 'Fill')
  save('b', 'Pour')
  const heard = []
  for (const id of ['a', 'b'])
    carafe.at(rows, id).subscribe((row) => heard.push(`${id}: ${row?.title}`))()
  return { monitor: todoStore.liftedStore, rows, save, remove, heard }
}

test("an edit wakes its own row alone, and the Toolkit's checks have no complaint", () => {
  const { save, remove, heard } = setUp()
  save('a', 'Refill')
  remove('b')
  expect(heard).toEqual(['a: Refill', 'b: undefined'])
  expect(complaints()).toEqual([])
})

test("the serializability check still looks into the table's rows", () => {
  setUp().save('a', new Date())
  expect(complaints()).toContainEqual(expect.stringMatching(/in the state.*todos\..*\.title/))
})

test('time travel wakes the rows that differ', () => {
  const { monitor, save, heard } = setUp()
  save('a', 'Refill')
  monitor.dispatch(ActionCreators.jumpToState(2))
  expect(heard).toEqual(['a: Refill', 'a: Fill'])
})

test('skipping an action runs the later ones again without it', () => {
  const { monitor, rows } = setUp()
  monitor.dispatch(ActionCreators.toggleAction(1))
  expect(rows.read().ids).toEqual(['b'])
})

test('a history that is exported and imported gives tables again, which take further edits', () => {
  const source = setUp()
  source.monitor.dispatch(ActionCreators.commit())
  source.save('c', 'Rinse')
  const { replacer, reviver, options } = devTools.serialize
  const file = jsan.stringify(source.monitor.getState(), replacer, undefined, options)

  const { monitor, rows, remove } = setUp()
  monitor.dispatch(ActionCreators.importState(jsan.parse(file, reviver)))
  remove('a')
  expect([...rows.read().values()].map(({ title }) => title)).toEqual(['Pour', 'Rinse'])
})
