import * as E from 'fp-ts/Either'
import { expect, test } from 'vitest'
import { mapState, mergeProps } from './container.ts'
import { initialState, setClient } from './state.ts'

const { projects, clients } = initialState

test('a project whose client is in the state is a Right', () => {
  expect(mapState(initialState, { id: 'shop' })).toEqual(
    E.right({ project: projects.shop, client: clients.harbour, beta: false }),
  )
})

test('a project whose client is not there is a Left that says why', () => {
  const left = (absence) => E.left({ project: projects.timetable, absence })
  const failed = setClient('northlight', 'Failed')(initialState)
  expect(mapState(initialState, { id: 'timetable' })).toEqual(left('Missing'))
  expect(mapState(failed, { id: 'timetable' })).toEqual(left('Failed'))
})

test('the flag chooses the side, and both cards get the same props', () => {
  const props = { project: projects.shop, client: clients.harbour, onStar: () => {} }
  expect(mergeProps({ ...props, beta: false }, props)).toEqual({ eitherProps: E.left(props) })
  expect(mergeProps({ ...props, beta: true }, props)).toEqual({ eitherProps: E.right(props) })
})
