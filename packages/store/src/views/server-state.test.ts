import { afterEach, describe, expect, test, vi } from 'vitest'
import { handWritten, set, storeKinds } from '../../../../test/support/stores.ts'
import { combine, create, select } from '../index.ts'
import { createSelection } from '../connect/index.ts'

afterEach(() => vi.unstubAllGlobals())

const inBrowser = () => vi.stubGlobal('document', {})
const serverStateOf = (source) => createSelection(source).readers((state) => state)[1]()

describe.each(Object.entries(storeKinds))('the state behind the markup of %s', (_, make) => {
  const changed = () => {
    const store = make('created')
    set(store, 'current')
    return store
  }

  test('is the current one on a server', () => {
    expect(serverStateOf(changed())).toBe('current')
  })

  test('is the creation state in a browser', () => {
    inBrowser()
    expect(serverStateOf(changed())).toBe('created')
  })
})

test('a foreign source has no creation state, and gives its current one', () => {
  inBrowser()
  const [foreign, own] = [handWritten('created'), create(() => 'created')()]
  set(foreign, 'current')
  set(own, 'current')
  expect(serverStateOf(combine([foreign, own]))).toEqual(['current', 'created'])
})

test('a derived store whose sources are unchanged gives the very value of read', () => {
  inBrowser()
  const boxed = select(create(() => 1)(), (count) => ({ count }))
  expect(serverStateOf(boxed)).toBe(boxed.read())
})
