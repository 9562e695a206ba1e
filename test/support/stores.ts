import { at, combine, create, focus, select } from '../../packages/store/src/index.ts'

const valueLens = { get: (box) => box.value, set: (value) => (box) => ({ ...box, value }) }

/** Every way to have a writable store. The store's rules hold for each of them. */
export const storeKinds = {
  create: (value) => create(() => value)(),
  at: (value) => at(create(() => ({ value }))(), 'value'),
  'nested at': (value) => at(at(create(() => [new Map([[7, value]])])(), 0), 7),
  focus: (value) => focus(create(() => ({ value }))(), valueLens),
  'select over combine': (value) => {
    const root = create(() => value)()
    return { ...select(combine([root]), ([state]) => state), apply: root.apply }
  },
}

/** A store written by hand, which notifies at once and counts its subscribers. */
export const handWritten = (state) => {
  const listeners = new Set()
  return {
    read: () => state,
    subscribe: (listener) => () => {
      const entry = { listener }
      listeners.add(entry)
      return () => void listeners.delete(entry)
    },
    apply: (reducer) => () => {
      state = reducer(state)
      for (const { listener } of [...listeners]) listener(state)
    },
    subscribers: () => listeners.size,
  }
}

export const set = (store, value) => store.apply(() => value)()

/** Subscribes, and gives the list that fills with what is heard. */
export const listen = (source) => {
  const heard = []
  source.subscribe((state) => heard.push(state))()
  return heard
}

export const thrownBy = (effect) => {
  try {
    effect()
  } catch (error) {
    return error
  }
  throw new Error('Nothing was thrown')
}
