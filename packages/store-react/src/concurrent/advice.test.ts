import { create } from '@carafe/store'
import { createElement } from 'react'
import { expect, test } from 'vitest'
import { below, failureOf } from '../../../../test/transitions/harness.ts'
import { useSelector } from './index.ts'

test('useSelector with the store first is told what to write', async () => {
  const store = create(() => ({ n: 0 }))()
  const Swapped = () => useSelector(store, (state) => state.n)
  expect((await failureOf(below(store, createElement(Swapped)))).message).toMatch(
    /^source must be a store.*`useSelector\(selector, store\)`/,
  )
})
