import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { dependentsIn, type Dependent } from './dependents.ts'

/** Whether Carafe has taken react-redux's place everywhere in a project, and the words for it. */
export interface Verdict {
  passed: boolean
  text: string
}

const WHERE = "Run this in the folder of your app's package.json, after installing."

const CURE = [
  'Give react-redux the same value here as under "dependencies", and install again:',
  '  npm               "overrides" in package.json',
  '  pnpm 9 or 10      "overrides" under "pnpm" in package.json',
  '  pnpm 11 or later  "overrides" in pnpm-workspace.yaml',
  '  Yarn              "resolutions" in package.json',
  'In a monorepo, that is the file at its root. npm keeps a copy that its lockfile holds already:',
  'uninstall the library and install it again.',
].join('\n')

const isCarafe = ({ gets }: Dependent): boolean => gets.name === '@carafe/react-redux'

const lineFor = (dependent: Dependent): string =>
  isCarafe(dependent)
    ? `ok    ${dependent.name}`
    : `FAIL  ${dependent.name} gets ${dependent.gets.name} ${dependent.gets.version}`

/** Judges the project in a folder by what is installed there. */
export const verdictOn = (project: string): Verdict => {
  const dependents = existsSync(join(project, 'package.json')) ? dependentsIn(project) : []
  if (!dependents.length) return { passed: false, text: `Nothing here uses react-redux. ${WHERE}` }
  const passed = dependents.every(isCarafe)
  const ending = passed ? 'react-redux is Carafe everywhere.' : CURE
  return { passed, text: [...new Set(dependents.map(lineFor)), '', ending].join('\n') }
}
