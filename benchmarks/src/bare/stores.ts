import { create } from '@carafe/store'
import { signal } from '@preact/signals'
import { createStore as createTanStackStore } from '@tanstack/store'
import { atom as jotaiAtom, createStore as createJotaiStore } from 'jotai/vanilla'
import { atom } from 'nanostores'
import { legacy_createStore } from 'redux'
import { createStore } from 'zustand/vanilla'

/** A counter. Its listeners get the new count in the cheapest way that the library offers. */
export interface Counter {
  increment: () => void
  subscribe: (listener: (count: number) => void) => () => void
}

const increment = (count: number): number => count + 1

export const carafe = (): Counter => {
  const store = create(() => 0)()
  return {
    increment: () => store.apply(increment)(),
    subscribe: (listener) => store.subscribe(listener)(),
  }
}

export const redux = (): Counter => {
  const store = legacy_createStore((count: number = 0, { type }) =>
    type === 'increment' ? count + 1 : count,
  )
  return {
    increment: () => store.dispatch({ type: 'increment' }),
    subscribe: (listener) => store.subscribe(() => listener(store.getState())),
  }
}

export const zustand = (): Counter => {
  const store = createStore(() => 0)
  return { increment: () => store.setState(increment, true), subscribe: store.subscribe }
}

export const nanostores = (): Counter => {
  const store = atom(0)
  return {
    increment: () => store.set(store.get() + 1),
    subscribe: (listener) => store.listen(listener),
  }
}

export const jotai = (): Counter => {
  const [store, count] = [createJotaiStore(), jotaiAtom(0)]
  return {
    increment: () => store.set(count, increment),
    subscribe: (listener) => store.sub(count, () => listener(store.get(count))),
  }
}

export const tanstack = (): Counter => {
  const store = createTanStackStore(0)
  return {
    increment: () => store.setState(increment),
    subscribe: (listener) => store.subscribe(listener).unsubscribe,
  }
}

export const signals = (): Counter => {
  const count = signal(0)
  return { increment: () => count.value++, subscribe: (listener) => count.subscribe(listener) }
}
