import { describe, expect, test } from 'vitest'
import { handWritten, listen, set } from '../../../../test/support/stores.ts'
import { at, combine, create, focus, select } from '../index.ts'

/** Stores of the count in `{ count }`. */
const kinds = Object.entries({
  select: (source) => select(source, ({ count }) => count),
  combine: (source) => select(combine([source]), ([{ count }]) => count),
  at: (source) => at(source, 'count'),
  focus: (source) =>
    focus(source, { get: ({ count }) => count, set: (count) => () => ({ count }) }),
})

describe.each(kinds)('%s over a foreign source', (_, countOf) => {
  test('calls its members as methods', () => {
    class Source {
      #store = handWritten({ count: 1 })
      read() {
        return this.#store.read()
      }
      subscribe(listener) {
        return this.#store.subscribe(listener)
      }
      apply(reducer) {
        return this.#store.apply(reducer)
      }
    }
    const source = new Source()
    const count = countOf(source)
    const heard = listen(count)
    expect(count.read()).toBe(1)
    set(source, { count: 2 })
    expect(heard).toEqual([2])
  })

  test('stops a listener that updates the source for ever, and works on', () => {
    const source = handWritten({ count: 0 })
    const count = countOf(source)
    const cancel = count.subscribe((now) => now < 100_000 && set(source, { count: now + 1 }))()
    const heard = listen(count)
    expect(() => set(source, { count: 1 })).toThrow('update inside a listener loop')
    cancel()
    set(source, { count: -1 })
    expect(heard.at(-1)).toBe(-1)
  })
})

test('stores derived from a long chain may notify once per link, which is no loop', () => {
  const chain = Array.from({ length: 1200 }, () => create(() => 0)())
  chain.slice(1).forEach((next, index) => chain[index].subscribe((value) => set(next, value))())
  const heard = listen(select(combine(chain), (values) => values.lastIndexOf(1)))
  set(chain[0], 1)
  expect(heard.at(-1)).toBe(1199)
})
