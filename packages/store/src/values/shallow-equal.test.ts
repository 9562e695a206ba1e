import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { shallowEqual } from '../index.ts'

const shared = {}
const symbol = Symbol('key')
const mapOf = (object) => new Map(Object.entries(object))
const withHidden = (object, key) => Object.defineProperty(object, key, { value: 1 })
class Point {
  x = 1
}

test.each([
  ['NaN', NaN, NaN],
  ['objects, in any order', { a: 1, b: shared }, { b: shared, a: 1 }],
  ['symbol keys', { [symbol]: NaN }, { [symbol]: NaN }],
  ['an object with no prototype', Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
  ['an object of another realm', runInNewContext('({ a: 1 })'), { a: 1 }],
  ['objects that differ in a hidden key', withHidden({}, 'a'), {}],
  ['arrays', [1, shared, NaN], [1, shared, NaN]],
  ['Maps', mapOf({ a: 1, b: shared }), mapOf({ b: shared, a: 1 })],
  ['Sets', new Set([1, shared]), new Set([shared, 1])],
  ['Dates', new Date(5), new Date(5)],
  ['invalid Dates', new Date(NaN), new Date(NaN)],
])('%s are equal', (_, a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([true, true])
})

test.each([
  ['zeros', 0, -0],
  ['null and an object', null, {}],
  ['strings', 'a', 'b'],
  ['two levels', { a: {}, b: 1 }, { a: {}, b: 1 }],
  ['an extra key', { a: 1 }, { a: 1, b: undefined }],
  ['other keys', { a: undefined }, { b: undefined }],
  ['a hidden key in the place of a visible one', { a: 1 }, withHidden({ b: 1 }, 'a')],
  ['symbol keys', { [symbol]: 1 }, { [symbol]: 2 }],
  ['a first item', [1, 2], [2, 2]],
  ['lengths', [1], [1, undefined]],
  ['a hole and an item', new Array(1), [1]],
  ['an array and an object', [], {}],
  ['an array and its look-alike', [1], { 0: 1, length: 1 }],
  ['Map values', mapOf({ a: 1, b: 1 }), mapOf({ a: 1, b: 2 })],
  ['Map keys', mapOf({ a: undefined }), mapOf({ b: undefined })],
  ['Map sizes', mapOf({}), mapOf({ a: 1 })],
  ['Set members', new Set([1, 2]), new Set([1, 3])],
  ['Set sizes', new Set(), new Set([1])],
  ['a Map and a Set', new Map(), new Set()],
  ['two days', new Date(0), new Date(86_400_000)],
  ['a Date and an object', new Date(0), {}],
  ['class instances', new Point(), new Point()],
  ['Errors', new Error('a'), new Error('a')],
  ['functions', () => {}, () => {}],
])('%s differ', (_, a, b) => {
  expect([shallowEqual(a, b), shallowEqual(b, a)]).toEqual([false, false])
})
