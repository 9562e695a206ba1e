import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'

const HEADING = /^ ?\/[/*] ((?:app|src)\/\S+).*\n/

/** Replaces text in a file, which must hold it. */
export const edit = async (path, before, after) => {
  const text = await readFile(path, 'utf8')
  if (!text.includes(before)) throw Error(`${path} does not hold:\n${before}`)
  await writeFile(
    path,
    text.replace(before, () => after),
  )
}

/** One side of a diff: the lines without the other side's mark. */
const without = (mark, diff) =>
  diff
    .split('\n')
    .filter((line) => line[0] !== mark)
    .map((line) => line.slice(1))
    .join('\n')

/** Does as a reader would with a block that starts with a path: writes that file, or applies the diff. */
export const copyBlock = async (folder, { language, code }) => {
  const [heading, name] = code.match(HEADING) ?? []
  if (!name) throw Error(`This block does not start with its path:\n${code}`)
  const path = join(folder, name)
  if (language === 'diff') {
    const diff = code.slice(heading.length)
    return edit(path, without('+', diff), without('-', diff))
  }
  await mkdir(dirname(path), { recursive: true })
  await writeFile(path, code)
}
