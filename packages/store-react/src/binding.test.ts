import { createBinding, createConnect } from '@carafe/store/connect'
import { expect, test } from 'vitest'
import { act, h, render } from '../../../test/views/drivers/react.ts'
import { forbidWarnings, set, storeOf } from '../../../test/views/support.ts'
import { react } from './framework.ts'

forbidWarnings()

test("an adapter can hand the binding selectors of its own, around the engine's", () => {
  const bind = createBinding(react)
  const seen = []
  const noting = (select) => (state, ownProps) => (seen.push(state), select(state, ownProps))
  const connect = createConnect((component, findStore, createSelector, ...rest) =>
    bind(component, findStore, (store) => noting(createSelector(store)), ...rest),
  )
  const store = storeOf('old')
  const view = render(h(connect((text) => ({ text }), {}, null, { store })(({ text }) => text)))
  act(set(store, 'new'))
  expect(view.text()).toBe('new')
  expect(new Set(seen)).toEqual(new Set(['old', 'new']))
})
