import { expect, test } from 'vitest'
import { parseSettings } from './settings.ts'

test('saved settings are accepted only in the right shape', () => {
  expect(parseSettings({ order: 'name', outage: true })).toEqual({ order: 'name', outage: true })
  expect(() => parseSettings({ order: 'age', outage: true })).toThrow('order')
})
