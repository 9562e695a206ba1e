import { writeFile } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { expect, test } from 'vitest'
import { projectForSuite } from './project.ts'
import { pinned } from './versions.ts'

const FILES = {
  'eslint.config.mjs': `
    import { carafeStrict } from '@carafe/store/eslint'
    import css from '@eslint/css'
    import json from '@eslint/json'
    import markdown from '@eslint/markdown'

    export default [
      { files: ['**/*.css'], plugins: { css }, language: 'css/css', rules: { 'css/no-empty-blocks': 2 } },
      { files: ['**/*.json'], plugins: { json }, language: 'json/json', rules: { 'json/no-empty-keys': 2 } },
      { files: ['**/*.md'], plugins: { markdown }, language: 'markdown/gfm', rules: { 'markdown/no-empty-links': 2 } },
      carafeStrict,
    ]`,
  'app.css': 'a {}',
  'app.json': '{ "": 1 }',
  'app.md': '[link]()',
  'app.mjs': 'store.apply((count) => count + 1)',
}

const project = projectForSuite([], {
  dependencies: { '@carafe/store': 'file:vendor/carafe-store.tgz' },
  devDependencies: pinned('eslint', '@eslint/css', '@eslint/json', '@eslint/markdown'),
})

test('carafeStrict leaves JSON, CSS and Markdown to their own rules', async () => {
  for (const [name, text] of Object.entries(FILES))
    await writeFile(join(project.folder, name), text)
  await project.shell('npm install')

  // 1 is the status for a rule's report, and 2 for a crash.
  const results = JSON.parse(await project.shell('eslint --format json app.* || [ $? = 1 ]'))

  const rules = results.map(({ filePath, messages }) => [
    basename(filePath),
    messages.map(({ ruleId }) => ruleId),
  ])
  expect(Object.fromEntries(rules)).toEqual({
    'app.css': ['css/no-empty-blocks'],
    'app.json': ['json/no-empty-keys'],
    'app.md': ['markdown/no-empty-links'],
    'app.mjs': ['carafe/no-unrun-effect'],
  })
})
