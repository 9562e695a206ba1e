import { generateKeyBetween } from 'fractional-indexing'
import type { Kind, Row } from '../src/state/board.ts'
import { COLUMNS, NOBODY, POINTS, TAGS } from '../src/state/card.ts'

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

const HUES = { Ada: 350, Bruno: 250, Chidi: 155, Dana: 65, Emi: 305 }

/** Five people, and cards that each have a title of their own. It is the same every time. */
export function* seed(count: number): Generator<[Kind, string, Row]> {
  const assignees = [NOBODY]
  for (const [name, hue] of Object.entries(HUES)) {
    assignees.push(`person-${assignees.length}`)
    yield ['people', assignees.at(-1)!, { name, hue }]
  }

  let rank: string | undefined
  for (let index = 0; index < count; index++) {
    // A prime stride visits each of the 10,000 combinations once, in no order that the eye can find.
    const n = (index * 3571) % 10_000
    const verb = Math.floor(n / 500)
    const part = index < 10_000 ? '' : `, part ${Math.floor(index / 10_000) + 1}`
    rank = generateKeyBetween(rank, null)
    const card: Row = {
      title: `${VERBS[verb]} ${THINGS[Math.floor(n / 20) % 25]} ${CASES[n % 20]}${part}`,
      tag: TAGS[verb % 4]!,
      points: POINTS[(n % 17) % POINTS.length]!,
      assignee: assignees[(((index + 1) ** 2 % 1009) % 10) % assignees.length]!,
      place: [COLUMNS[SHARES[(index + Math.floor(n / 7)) % 10]!]!, rank],
    }
    yield ['cards', `card-${index}`, card]
  }
}
