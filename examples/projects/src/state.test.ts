import { expect, test } from 'vitest'
import { clientOf, forgetClients, initialState, isClient, toggleStar } from './state.ts'

test('starring copies one project and leaves the others as they were', () => {
  const { projects } = toggleStar('timetable')(initialState)
  expect([initialState.projects.timetable.starred, projects.timetable.starred]).toEqual([
    false,
    true,
  ])
  expect(projects.shop).toBe(initialState.projects.shop)
})

test('a forgotten client is missing, and its projects stay', () => {
  const state = forgetClients(initialState)
  expect(clientOf(state, 'harbour')).toBe('Missing')
  expect(state.projects).toBe(initialState.projects)
})

test('only a value with a name and a city is a client', () => {
  expect(isClient({ name: 'Harbour Books', city: 'Bristol' })).toBe(true)
  expect([null, 'Failed', { name: 'Harbour Books' }].filter(isClient)).toEqual([])
})
