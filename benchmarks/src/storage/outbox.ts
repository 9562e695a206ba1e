import { create } from '@carafe/store'
import { database, outbox } from '@carafe/store/offline'
import { applyPatches } from '@carafe/store/patch'
import { createFailures, retitle, tableOf, type Task } from './rows.ts'
import type { Setup } from './stored.ts'

/** An app that is offline until it is told otherwise, and whose server accepts every edit at once. */
export const offlineApp = async (name: string, tasks?: Task[]) => {
  const { onError, assertNone } = createFailures()
  const confirmed = create(() => tableOf(tasks ?? []))()
  const isOnline = create(() => false)()
  const saved = database(confirmed, { name, onError })()
  const shown = outbox(saved, { when: isOnline, onError })()
  const runs = new Map<string, number>()
  const sent: unknown[] = []
  const counted: typeof retitle = (id, title) => (all) => {
    runs.set(id, (runs.get(id) ?? 0) + 1)
    return retitle(id, title)(all)
  }
  const rename = shown.define('rename', counted, async () => {})
  const editable = shown.writable('edit', async (patches) => {
    sent.push(patches[0]!.path[0])
    return applyPatches(patches)
  })
  const flush = (): Promise<void> => saved.flush().then(assertNone)
  await saved.ready
  await flush()
  return { confirmed, isOnline, shown, rename, editable, runs, sent, flush, stop: saved.stop }
}

export const queue: Setup = async (name, tasks) => {
  const app = await offlineApp(name, tasks)
  return {
    rename: (id, title) => {
      app.rename(id, title)()
      return app.flush()
    },
    titleOf: async (id) => app.shown.read().get(id)?.title,
    close: app.stop,
  }
}
