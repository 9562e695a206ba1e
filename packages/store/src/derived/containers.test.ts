import { runInNewContext } from 'node:vm'
import { List, Map as ImmutableMap, Record as ImmutableRecord } from 'immutable'
import { describe, expect, test } from 'vitest'
import { listen, set } from '../../../../test/support/stores.ts'
import { at, create, observe, reset } from '../index.ts'

const storeOf = (state) => create(() => state)()

describe("a getter of the state's class", () => {
  class Cart {
    constructor(...prices) {
      this.prices = prices
    }
    get total() {
      return this.prices.reduce((sum, price) => sum + price)
    }
    get dear() {
      return this.prices.filter((price) => price > 1)
    }
    add() {}
  }
  class GiftCart extends Cart {}

  test('is read and followed, as is a method', () => {
    const cart = storeOf(new GiftCart(1, 2))
    const heard = listen(at(cart, 'total'))
    set(cart, new Cart(3))
    set(cart, new Cart(4))
    expect(heard).toEqual([4])
    expect([at(cart, 'add').read(), at(cart, 'constructor').read()]).toEqual([
      Cart.prototype.add,
      undefined,
    ])
  })

  test.each([
    new Cart(1, 2),
    {
      get dear() {
        return [2]
      },
    },
  ])('gives one value per state, even if it builds a fresh one: %#', (state) => {
    const dear = at(storeOf(state), 'dear')
    expect(dear.read()).toEqual([2])
    expect(dear.read()).toBe(dear.read())
  })

  test('that throws does not keep a change from the other keys', () => {
    const cart = storeOf(new Cart(1))
    listen(at(cart, 'total'))
    const heard = listen(at(cart, 'prices'))
    expect(() => set(cart, new Cart())).toThrow('committed')
    expect(heard).toEqual([[]])
  })

  test('cannot be written', () => {
    expect(() => set(at(storeOf(new Cart(1)), 'total'), 2)).toThrow('not Cart')
  })

  test('is not taken from an Error, nor is inherited data', () => {
    expect(at(storeOf(new DOMException('Stopped', 'AbortError')), 'name').read()).toBeUndefined()
    expect(at(storeOf(Object.create({ name: 'Ann' })), 'name').read()).toBeUndefined()
  })
})

describe('Immutable.js', () => {
  class Person extends ImmutableRecord({ name: 'Ann' }) {
    get shout() {
      return this.name.toUpperCase()
    }
  }

  test.each([
    ['Map', ImmutableMap({ name: 'Ann' }), 'name'],
    ['List', List(['Ann']), 0],
    ['Record', new Person(), 'name'],
  ])('a %s is read, written, observed and reset', (_, state, key) => {
    const store = storeOf(state)
    const part = at(store, key)
    const heard = listen(part)
    observe(part, ({ before }) => heard.push(before))()
    set(part, 'Bob')
    expect(store.read().equals(state.set(key, 'Bob'))).toBe(true)
    reset(part)()
    expect(heard).toEqual(['Ann', 'Bob', 'Bob', 'Ann'])
  })

  test('keys that follow from the written one hear too', () => {
    const [person, list] = [storeOf(new Person()), storeOf(List())]
    const heard = [listen(at(person, 'shout')), listen(at(list, 'size'))]
    set(at(person, 'name'), 'Bob')
    set(at(list, 0), 'tea')
    expect(heard).toEqual([['BOB'], [1]])
  })

  test('a missing key is undefined, even one named like a method, and reset removes an added one', () => {
    const store = storeOf(ImmutableMap())
    expect(at(store, 'get').read()).toBeUndefined()
    set(at(store, 'get'), 1)
    reset(at(store, 'get'))()
    expect(store.read().size).toBe(0)
  })

  test('a write that it would ignore is refused', () => {
    expect(() => set(at(storeOf(new Person()), 'age'), 1)).toThrow('one of its fields')
    expect(() => set(at(storeOf(List()), 'first'), 1)).toThrow('must be an index')
  })
})

test("another realm's Map is read and written as ours is", () => {
  const store = storeOf(runInNewContext('new Map([["a", 1]])'))
  expect(at(store, 'a').read()).toBe(1)
  set(at(store, 'b'), 2)
  expect(Object.fromEntries(store.read())).toEqual({ a: 1, b: 2 })
})

test("the refusal of a library's Map does not ask for what it has got", () => {
  const library = { Map: class {} }
  expect(() => set(at(storeOf(new library.Map()), 'a'), 1)).toThrow("not a library's Map")
})

test('at with no key is a TypeError, and undefined is still a key of a Map', () => {
  const store = storeOf(new Map([[undefined, 'nobody']]))
  expect(() => at(store)).toThrow(new TypeError("key must be given, as in at(store, 'name')"))
  expect(at(store, undefined).read()).toBe('nobody')
})
