import { cpSync, existsSync } from 'node:fs'
import Sqlite from 'libsql'
import { expect, test } from 'vitest'
import { openDatabase } from '../../server/database.ts'
import { seed } from '../../server/seed.ts'
import { add, CARD, serveApi, temporaryFile } from '../support/server.ts'

test('a file of schema version 1 opens whole: its rows, its versions and its edits', async () => {
  const file = temporaryFile()
  cpSync(new URL('../fixtures/schema-1.sqlite', import.meta.url), file)
  const { catchUp, post } = await serveApi(3, file)
  const board = await catchUp()
  expect(board).toMatchObject({ id: '96e232c2b132ef27', version: 9 })
  expect(board.rows).toHaveLength(8)
  expect(board.rows[0]).toEqual(['people', 'person-1', { name: 'Ada', hue: 350 }])
  expect((await catchUp({ id: board.id, version: 7 })).rows).toEqual([
    ['cards', 'card-1', null],
    ['cards', 'kept', { ...CARD, title: 'Greet Zoë' }],
  ])

  const other = [add('other', { place: ['Done', 'Zz'] })]
  expect(await post(other, { id: 'accepted' })).toMatchObject({ changes: { version: 9 } })
  expect(await post(other, { id: 'refused' })).toEqual({ status: 409, refusal: 'No.' })
  expect(await post(other)).toMatchObject({ changes: { version: 10 } })
})

test('a file of a later schema version is not opened', () => {
  const file = temporaryFile()
  openDatabase(file, () => seed(3)).close()
  new Sqlite(file).exec('PRAGMA user_version = 99')
  expect(() => openDatabase(file, () => seed(3))).toThrow('The file has schema version 99')
})

test('a file whose seeding was cut short is seeded whole the next time', async () => {
  const file = temporaryFile()
  function* broken() {
    yield* seed(1)
    throw Error('Cut short')
  }
  expect(() => openDatabase(file, broken)).toThrow('Cut short')
  expect(existsSync(file)).toBe(true)
  expect((await (await serveApi(3, file)).cards()).size).toBe(3)
})
