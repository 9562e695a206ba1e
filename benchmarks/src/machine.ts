import { readFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { inRepository } from './report/sections.ts'

const packages = [
  'react',
  'preact',
  'redux',
  'react-redux',
  '@reduxjs/toolkit',
  'zustand',
  'zundo',
  '@tanstack/react-store',
  '@tanstack/db',
  'tinybase',
  'dexie',
  'replicache',
  'jotai',
  'nanostores',
  '@preact/signals',
  '@preact/signals-react',
]

const withVersion = (name: string): string => {
  const manifest = inRepository(`benchmarks/node_modules/${name}/package.json`)
  return `${name} ${(JSON.parse(readFileSync(manifest, 'utf8')) as { version: string }).version}`
}

export const describeMachine = (chromium: string): string =>
  `Measured on ${cpus().length} cores of ${cpus()[0]?.model.trim()}, in Chromium ${chromium}, with ${packages.map(withVersion).join(', ')}.`
