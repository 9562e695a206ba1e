import * as devalue from 'devalue'
import { get, set } from 'idb-keyval'
import superjson from 'superjson'
import { expectTypeOf } from 'vitest'
import { create } from '../index.ts'
import {
  persist,
  remember,
  type PersistOptions,
  type PersistStorage,
  type Serializer,
} from './index.ts'

expectTypeOf(localStorage).toExtend<PersistStorage>()
expectTypeOf({ getItem: get, setItem: set }).toExtend<PersistStorage>()
expectTypeOf(superjson).toExtend<Serializer>()
expectTypeOf(devalue).toExtend<Serializer>()
expectTypeOf(JSON).toExtend<Serializer>()
expectTypeOf({ key: 'count', decode: Number }).toExtend<PersistOptions<number>>()
expectTypeOf({ key: 'count', decode: String }).not.toExtend<PersistOptions<number>>()

// A literal state needs no annotation.
const theme = create((): 'light' | 'dark' => 'light')()
persist(theme, { key: 'theme', migrate: (_old) => 'dark', decode: (s) => (s ? 'dark' : 'light') })()

expectTypeOf(
  remember(theme, { key: 'theme', storage: sessionStorage, migrate: (_old) => 'dark' })(),
).toEqualTypeOf<() => void>()
// @ts-expect-error An asynchronous storage needs `persist`.
remember(theme, { key: 'theme', storage: { getItem: get<string>, setItem: set } })()
// @ts-expect-error So does a serializer.
remember(theme, { key: 'theme', serializer: JSON })()
