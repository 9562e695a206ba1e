import { table } from '../../table/index.ts'
import { outbox, refusal } from '../index.ts'
import { openTab, settle } from './tabs.ts'

export interface Todo {
  title: string
  done?: boolean
}

export const todos = () =>
  table<string, Todo>([
    ['a', { title: 'A' }],
    ['b', { title: 'B' }],
  ])

export const retitle = (id: string, title: string) => (all) =>
  all.update(id, (todo) => ({ ...todo, title }))

/** A server whose every request waits for the test to answer it. */
export const createApi = () => {
  const requests = []
  const send = (args, delivery) =>
    new Promise((resolve, reject) => {
      const andSettle = (end) => (value?) => (end(value), settle())
      requests.push({
        args,
        ...delivery,
        accept: andSettle(resolve),
        fail: andSettle(reject),
        refuse: andSettle((reason) => reject(refusal(reason))),
      })
    })
  return { requests, send, sent: () => requests.map(({ args }) => args) }
}

/** Opens a tab with an outbox that has a `rename` and a writable. */
export const openApp = (api, { database = {}, edit = {}, ...options } = {}) => {
  const tab = openTab(todos(), database)
  const shown = outbox(tab.saved, { onError: (error) => tab.errors.push(error), ...options })()
  const rename = shown.define('rename', retitle, api.send, edit)
  const editable = shown.writable('edit', api.send, edit)
  return {
    ...tab,
    shown,
    editable,
    rename: (id: string, title: string) => rename(id, title)(),
    type: (id: string, title: string) => editable.apply(retitle(id, title))(),
    title: (id: string) => shown.read().get(id)?.title,
    waiting: () => [...shown.waiting.read().values()],
    refused: () => [...shown.refused.read().values()],
  }
}

export const loadApp = async (api, options?) => {
  const app = openApp(api, options)
  await settle()
  return app
}
