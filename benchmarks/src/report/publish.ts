import { readFileSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import type { Samples } from '../samples.ts'
import { chart } from './chart.ts'
import { fillSections, inRepository } from './sections.ts'
import { tables } from './tables.ts'
import { headline, targetsTable } from './targets.ts'

const packages = [
  'react',
  'preact',
  'redux',
  'react-redux',
  'zustand',
  '@tanstack/react-store',
  'jotai',
  'nanostores',
  '@preact/signals',
  '@preact/signals-react',
]

const withVersion = (name: string): string => {
  const manifest = readFileSync(
    inRepository(`benchmarks/node_modules/${name}/package.json`),
    'utf8',
  )
  return `${name} ${(JSON.parse(manifest) as { version: string }).version}`
}

/** Replaces the figures in the docs with those of this run. */
export const publish = async (samples: Samples, chromium: string): Promise<void> => {
  const machine = `Measured on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, in Chromium ${chromium} and Node ${process.versions.node}, with ${packages.map(withVersion).join(', ')}.`
  await fillSections('docs/performance.md', {
    ...tables(samples),
    targets: targetsTable(samples),
    machine,
  })
  await fillSections('README.md', { headline: headline(samples) })
  writeFileSync(inRepository('docs/images/one-row.svg'), chart(samples))
  console.log(
    `\n${targetsTable(samples)}\n\nWrote docs/performance.md, its chart and the README's headline.`,
  )
}
