import { readFile, writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import ts from 'typescript'
import { remove } from '../packaging/project.ts'
import { checkOutReleased, filesOf, since } from '../support/released.ts'

export const isTestFile = (path) => path.endsWith('.test.ts')

/** Each statement that declares tests: where it starts, and its words with those of its `describe`s. */
const testsIn = (path, text) => {
  const source = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
  const tests = []
  const visit = (node, heading) => {
    const call = ts.isExpressionStatement(node) && node.expression
    const code = call && ts.isCallExpression(call) ? node.getText(source) : ''
    if (/^test\b/.test(code))
      return void tests.push({ start: node.getStart(source), words: heading + code })
    const own = /^describe\b/.test(code)
      ? text.slice(node.getStart(source), call.arguments[0].end)
      : ''
    ts.forEachChild(node, (child) => visit(child, heading + own))
  }
  // A file may have moved, but the adapters have files of one name.
  visit(source, `${path.split('/', 2).join('/')} ${basename(path)} `)
  return tests
}

const wordsOfTests = async (release) => {
  const root = await checkOutReleased(release)
  const words = []
  for (const path of (await filesOf(release)).filter(isTestFile))
    words.push(...testsIn(path, await readFile(join(root, path), 'utf8')).map((one) => one.words))
  await remove(root)
  return words
}

/**
 * In a release's checkout, skips each test that a later release has word for word, since that one's
 * suite runs it. Gives the files that still hold a test.
 */
export const skipRepeats = async (root, release, files) => {
  const later = new Set((await Promise.all(since(release).slice(1).map(wordsOfTests))).flat())
  const left = []
  for (const path of files) {
    let text = await readFile(join(root, path), 'utf8')
    const tests = testsIn(path, text)
    const repeats = tests.filter(({ words }) => later.has(words))
    if (repeats.length > 0 && repeats.length === tests.length) continue
    for (const { start } of repeats.reverse())
      text = `${text.slice(0, start)}test.skip${text.slice(start + 'test'.length)}`
    await writeFile(join(root, path), text)
    left.push(path)
  }
  return left
}
