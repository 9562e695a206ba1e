import { EventEmitter, once } from 'node:events'
import { bodyOf, serve } from './serve.ts'

const PATIENCE = 120_000

/**
 * Controls one tab through a server of its own, to which each page of the tab connects once it shows.
 * `load` gets the first page's address, and has the browser open it. `closeFromOutside`, if there is
 * one, gets the end of the tab's address.
 */
export const controlTab = async (url, load, closeFromOutside) => {
  const events = new EventEmitter()
  const errors = []
  let page
  let lastId = 0

  const control = await serve(async (request, response) => {
    response.setHeader('access-control-allow-origin', '*')
    response.setHeader('cache-control', 'no-store')
    if (request.method === 'GET') {
      page = response
      response.writeHead(200, { 'content-type': 'text/event-stream' }).write('retry: 100\n\n')
      response.on('close', () => page === response && ((page = undefined), events.emit('gone')))
      return events.emit('shown')
    }
    const result = JSON.parse((await bodyOf(request)) ?? '{ "errors": [] }')
    response.end()
    errors.push(...result.errors)
    if (result.id) events.emit(result.id, result)
    else if (result.error) errors.push(result.error)
  })

  const next = (event, purpose) =>
    once(events, event, { signal: AbortSignal.timeout(PATIENCE) }).catch(() => {
      throw Error(`The tab never came to ${purpose}. Its errors: ${JSON.stringify(errors)}`)
    })

  /** Sends a command, and waits for the event that it leads to. */
  const command = (message, event) => {
    if (!page) throw Error(`The tab has no page that could run: ${message.code}`)
    page.write(`data: ${JSON.stringify(message)}\n\n`)
    return next(event, `the end of: ${message.code}`)
  }

  /** Runs code in the page. Gives its value, awaited and passed through JSON. */
  const evaluate = async (code) => {
    const id = String(++lastId)
    const [{ value, error }] = await command({ id, code }, id)
    if (error) throw Error(`${code} threw ${error}`)
    return value
  }

  const controlled = (address) => `${address}&control=${control.port}`
  const inOrder = (last, leave) => `(async () => { ${last}; ${leave} })()`
  const navigate = (...steps) => command({ code: inOrder(...steps), isNavigation: true }, 'shown')

  try {
    await Promise.all([next('shown', 'its first page'), load(controlled(url))])
  } catch (error) {
    control.close()
    throw error
  }

  return {
    /** The uncaught errors and console errors of its pages, up to the last `evaluate`. */
    errors,

    evaluate,

    // These take code that is the page's last act.
    goto: (address, last = '') => navigate(last, `location.assign("${controlled(address)}")`),
    reload: (last = '') => navigate(last, 'location.reload()'),
    back: (last = '') => navigate(last, 'history.back()'),
    close: async (last = '') => {
      if (!page) return
      if (!closeFromOutside) return command({ code: inOrder(last, 'window.close()') }, 'gone')
      await evaluate(inOrder(last, ''))
      await Promise.all([next('gone', 'close'), closeFromOutside(controlled(''))])
    },

    /** Starts a loop that never ends, in the task that says so. */
    hang: () => {
      const code = `
        const request = new XMLHttpRequest()
        request.open('POST', '${control.origin}', false)
        request.send('{ "id": "hanging", "errors": [] }')
        for (;;);`
      return command({ code }, 'hanging')
    },

    nextConnection: () => next('shown', 'connect again'),

    /** Ends the control, and leaves the tab as it is. */
    release: () => {
      page = undefined
      control.close()
    },
  }
}
