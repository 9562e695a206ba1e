import type { Suite } from '../method/suite.ts'
import { app } from './app.ts'
import { bare } from './bare.ts'
import { changes } from './changes.ts'
import { dom } from './dom.ts'
import { outbox } from './outbox.ts'
import { query } from './query.ts'
import { array, keyed } from './react.ts'
import { groups, totals } from './related.ts'
import { storage } from './storage.ts'
import { undo } from './undo.ts'

export const suites: Suite[] = [
  app,
  keyed,
  array,
  dom,
  query,
  totals,
  groups,
  undo,
  changes,
  storage,
  outbox,
  bare,
]
