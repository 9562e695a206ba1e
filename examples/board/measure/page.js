import { round, spreadOf } from './figures.js'

/** Runs in the page. It notes the time from each input to the end of the frame that follows it. */
const timeInputs = () => {
  window.times = []
  window.painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
  const note = ({ type, timeStamp }) =>
    void window.painted().then(() => window.times.push([type, performance.now() - timeStamp]))
  for (const type of ['keydown', 'pointermove', 'pointerup']) addEventListener(type, note, true)
  // A search begins when its pause of 150 ms has ended.
  let typedAt
  addEventListener('input', ({ timeStamp }) => (typedAt = timeStamp), true)
  new MutationObserver(([{ target }]) => {
    if (target.ariaBusy === 'false') note({ type: 'results', timeStamp: typedAt + 150 })
  }).observe(document, { subtree: true, attributeFilter: ['aria-busy'] })
}

/** Uses a board as a person would. `cpu` is all the main thread's work, divided by `count`. */
export const measurePage = async (page, address) => {
  const { keyboard, mouse } = page
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const cpu = async () => {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  }
  const painted = () => page.evaluate(() => window.painted())
  const saved = () => page.locator('output', { hasText: 'All saved' }).waitFor()
  const press = async (keys) => {
    for (const key of keys) await keyboard.press(key).then(painted)
  }
  const card = (column, index) => page.locator('.column').nth(column).locator('.card').nth(index)
  const figures = {}

  const measure = async (name, type, act) => {
    await saved().then(painted)
    await page.evaluate(() => (window.times = []))
    const before = await cpu()
    await act()
    await saved().then(painted)
    const spent = (await cpu()) - before
    const inputs = await page.evaluate(() => window.times)
    const times = inputs.filter(([other]) => other === type).map(([, time]) => time)
    figures[name] = { ...spreadOf(times), cpu: round(spent / times.length) }
  }

  const measureLoad = async (name, load, isDone) => {
    const start = performance.now()
    await load().then(isDone)
    figures[name] = spreadOf([performance.now() - start])
  }

  page.setDefaultTimeout(300_000)
  await page.addInitScript(timeInputs)
  await measureLoad('First visit, whole', () => page.goto(address), saved)

  await page.getByLabel('Add a card to Backlog').focus()
  await measure('Typing a title', 'keydown', () =>
    press('A title that takes some forty keys to type'),
  )
  await measure('Adding a card', 'keydown', async () => {
    for (let n = 0; n < 20; n++) await keyboard.insertText('x').then(() => press(['Enter']))
  })
  await card(0, 0).focus()
  const moves = ['ArrowDown', 'ArrowRight', 'ArrowUp', 'ArrowLeft']
  await keyboard.down('Shift')
  await measure('Moving by key', 'keydown', () => press(Array(10).fill(moves).flat()))
  await keyboard.up('Shift')

  const drag = (steps) => async () => {
    for (let turn = 0; turn < 10; turn++) {
      const [from, to] = [await card(0, 1).boundingBox(), await card(3, 3).boundingBox()]
      await mouse.move(from.x + 20, from.y + 20)
      await mouse.down()
      for (let step = 1; step <= steps; step++) {
        await mouse.move(from.x + 20 + ((to.x - from.x) * step) / steps, to.y).then(painted)
      }
      await mouse.up().then(painted)
    }
  }
  await measure('Dragging', 'pointermove', drag(20))
  await measure('Dropping', 'pointerup', drag(1))

  // A search waits for a pause in typing, so its keys and its results are timed apart.
  const words = 'ship the checkout'
  const found = () => page.locator('[aria-busy=false]').waitFor().then(painted)
  const keys = [...words, ...Array(words.length).fill('Backspace')]
  await page.getByLabel('Search').focus()
  await measure('Typing a search', 'keydown', () => press(keys).then(found))
  for (const order of ['Manual', 'Title']) {
    await page.getByLabel('Sort').selectOption(order)
    await measure(
      `Results after the pause, in ${order.toLowerCase()} order`,
      'results',
      async () => {
        for (const key of keys) await press([key]).then(found)
      },
    )
  }

  await measureLoad(
    'Reload, to the first card',
    () => page.reload(),
    () => card(0, 0).waitFor(),
  )
  return figures
}
