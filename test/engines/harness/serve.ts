import { createServer } from 'node:http'

const usedPorts = new Set()

/** Starts a server on 127.0.0.1. Its port is new, so the browser has stored nothing for its origin. */
export const serve = async (onRequest) => {
  const server = createServer({ requestTimeout: 0 }, (request, response) => {
    // A browser sends a request again if a connection that it reused is cut, so none is reused.
    response.setHeader('connection', 'close')
    onRequest(request, response)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  const { port } = server.address()
  if (usedPorts.has(port)) return serve(onRequest).finally(() => server.close())
  usedPorts.add(port)
  return {
    port,
    origin: `http://127.0.0.1:${port}`,
    close: () => void server.close().closeAllConnections(),
  }
}

/** A request's body, or `undefined` if the page went away before it was whole. */
export const bodyOf = async (request) => {
  try {
    return Buffer.concat(await request.toArray()).toString()
  } catch {
    return undefined
  }
}

/** Runs first in each page. It takes code from the test, and posts back what that gave. */
const obey = () => {
  const control = `http://127.0.0.1:${new URLSearchParams(location.search).get('control')}`
  const errors = []
  addEventListener('error', ({ message }) => errors.push(message))
  addEventListener('unhandledrejection', ({ reason }) => errors.push(String(reason)))
  console.error = (...values) => errors.push(values.join(' '))

  const post = (result) =>
    fetch(control, {
      method: 'POST',
      body: JSON.stringify({ ...result, errors: errors.splice(0) }),
    })
      .then((response) => response.text())
      .catch(() => {})

  addEventListener('pageshow', () => {
    const commands = new EventSource(control)
    commands.onmessage = async ({ data }) => {
      const { id, code, isNavigation } = JSON.parse(data)
      if (isNavigation) {
        // An open request keeps a page out of Firefox's back-forward cache, and takes a while to end.
        commands.close()
        await post({})
      }
      try {
        const value = await (0, eval)(code)
        if (id) post({ id, value })
      } catch (error) {
        post({ id, error: `${error}\n${error?.stack}` })
      }
    }
  })
}

/** The start of a page that a test can control. */
export const BLANK_PAGE = `<!doctype html><link rel="icon" href="data:,"><script>(${obey})()</script><body>`

/** Answers with such a page. It runs the script, after the markup. */
export const sendPage = (request, response, script = '', markup = '') => {
  const isScript = request.url === '/page.js'
  response.setHeader('content-type', `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`)
  response.end(isScript ? script : `${BLANK_PAGE}${markup}<script src="/page.js"></script>`)
}
