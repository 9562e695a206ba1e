import { at, create, select, shallowEqual } from '@carafe/store'
import { createElement } from 'react'
import { expectTypeOf } from 'vitest'
import { Concurrent, useSelector, useState, type ConcurrentProps } from './index.ts'

const store = create(() => ({ name: 'Ada', visits: 0 }))()

expectTypeOf(useState(at(store, 'visits'))).toEqualTypeOf<number>()
expectTypeOf(
  useSelector((state) => state.name, store, { equals: shallowEqual }),
).toEqualTypeOf<string>()

createElement(Concurrent<number>, { store: at(store, 'visits') })

// A read-only store has no updates to replay.
expectTypeOf(select(store, (state) => state.visits)).not.toExtend<
  ConcurrentProps<number>['store']
>()
