import { describe } from 'vitest'
import { failing } from './database/failures.ts'
import { folding } from './database/folding.ts'
import { leaving } from './database/leaving.ts'
import { sharing } from './database/tabs.ts'
import { describeInBrowsers } from './harness/browsers.ts'
import { followingTheGuide } from './outbox/guide.ts'
import { reloading } from './outbox/reloads.ts'
import { retrying } from './outbox/retries.ts'
import { sending } from './outbox/senders.ts'

const groups = {
  'a database that tabs share': sharing,
  'a database whose page leaves': leaving,
  'a database that fails': failing,
  'a database in long use': folding,
  'an outbox across starts': reloading,
  'an outbox that tabs share': sending,
  'an outbox whose tries fail': retrying,
  "the guide's outbox": followingTheGuide,
}

// One file, so that each browser starts once.
describeInBrowsers('real tabs', (browser) => {
  for (const [title, group] of Object.entries(groups)) describe(title, () => group(browser))
})
