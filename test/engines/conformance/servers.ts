import { connect, Provider } from '@carafe/store-preact'
import { h } from 'preact'
import { renderToString } from 'preact-render-to-string'
import { same } from '../fixtures/harness.ts'
import { attach } from '../fixtures/persisted.ts'
import { increment, put, storeOf } from '../fixtures/stores.ts'

/** What holds where there is no page. */
export const servers = {
  "one request's persisted state never reaches the next": async () => {
    const [first, second] = [storeOf('nobody'), storeOf('nobody')]
    const saving = attach(first)
    put(first, 'Ann')
    await saving.flush()
    await attach(second).ready
    same([second.read(), saving.errors], ['nobody', []])
    if (globalThis.Deno) same(localStorage.length, 0)
  },

  'nested connect renders and dispatches, even if the environment may not be read': () => {
    const store = storeOf(1)
    const withCount = connect((count) => ({ count }))
    let dispatch
    const Inner = withCount((props) => {
      dispatch = props.dispatch
      return h('p', null, props.outer, props.count)
    })
    const Outer = withCount(({ count }) => h(Inner, { outer: count }))
    const render = () => renderToString(h(Provider, { store }, h(Outer)))
    same(render(), '<p>11</p>')
    dispatch(increment)
    same(render(), '<p>22</p>')
  },
}
