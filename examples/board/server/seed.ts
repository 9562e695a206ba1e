import { table } from '@carafe/store/table'
import { COLUMNS, TAGS, type Card, type Cards } from '../src/state/card.ts'

const list = (text: string): string[] => text.trim().split(/,\s+/)

/** They take the four tags in turn. */
const VERBS = list(`
  Ship, Fix, Redesign, Test, Build, Repair, Sketch, Document, Extend, Debug, Polish, Profile,
  Prototype, Patch, Simplify, Audit, Launch, Unblock, Restyle, Tidy`)

const THINGS = list(`
  the checkout, search filters, the invite flow, billing emails, the audit log, photo uploads,
  the pricing page, password reset, the calendar, order tracking, CSV export, the activity feed,
  team settings, gift cards, the help centre, notifications, the dashboard, saved carts, reviews,
  the map view, onboarding, invoices, shared links, the file picker, comments`)

const CASES = list(`
  on tablets, for guests, in dark mode, for large teams, on slow networks, for screen readers,
  in Safari, for new accounts, on Android, in the admin app, for the spring release, on iOS,
  for resellers, in Japanese, for trial users, on small screens, when offline, for schools,
  in the kiosk, for the beta`)

/** Each column's share, in tenths. */
const SHARES = [0, 0, 0, 0, 1, 1, 2, 3, 3, 3]

/** 10,000 cards with 10,000 titles, the same every time. */
export const seed = (): Cards =>
  table(
    Array.from({ length: 10_000 }, (_, rank): [string, Card] => {
      // A prime stride visits every combination once, in no order that the eye can find.
      const n = (rank * 3571) % 10_000
      const verb = Math.floor(n / 500)
      const title = `${VERBS[verb]} ${THINGS[Math.floor(n / 20) % 25]} ${CASES[n % 20]}`
      const column = COLUMNS[SHARES[(rank + Math.floor(n / 7)) % 10]!]!
      return [`card-${rank}`, { title, tag: TAGS[verb % 4]!, place: [column, rank] }]
    }),
  )
