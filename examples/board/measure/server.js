import { spreadOf } from './figures.js'

/** Times a thousand edits on a board that has had none, and again after 100,000 others. */
export const measureServer = ({ openDatabase, seed }, file) => {
  const database = openDatabase(file, () => seed(101_000))
  let cursor = database.changesSince({ id: '', version: 0 })
  const times = cursor.rows
    .filter(([kind]) => kind === 'cards')
    .map(([kind, id, { title }]) => {
      const start = performance.now()
      const patch = { op: 'replace', path: [kind, id, 'title'], before: title, after: `${title}!` }
      if (database.commit(crypto.randomUUID(), [patch])) throw Error('An edit was refused')
      cursor = database.changesSince(cursor)
      return performance.now() - start
    })
  database.close()
  return {
    'At first': spreadOf(times.slice(0, 1000)),
    'After 100,000 others': spreadOf(times.slice(-1000)),
  }
}
