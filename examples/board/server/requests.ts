import type { IncomingMessage } from 'node:http'
import { buffer } from 'node:stream/consumers'
import type { Patch } from '@carafe/store/patch'
import { generateKeyBetween } from 'fractional-indexing'
import { z } from 'zod'
import { COLUMNS, MAX_TEXT, NOBODY, POINTS, TAGS } from '../src/state/card.ts'
import type { Cursor } from './database.ts'

const MAX_BODY_BYTES = 16_384

/** A request that can never succeed. Its message is a sentence that is fit to show. */
export class Refusal extends Error {
  readonly status: number
  constructor(status: number, message: string) {
    super(message)
    this.status = status
  }
}

const isRank = (text: string): boolean => {
  try {
    return /^[\da-z]+$/i.test(text) && !!generateKeyBetween(text, null)
  } catch {
    return false
  }
}

const text = (subject: string) =>
  z
    .string(`${subject} must be text.`)
    .max(MAX_TEXT, `${subject} has at most ${MAX_TEXT} characters.`)
    .regex(/\S/, `${subject} cannot be blank.`)

const ID = 'An id is 1 to 64 letters, digits, dashes or underscores.'
const Id = z.string(ID).regex(/^[\w-]{1,64}$/, ID)

const PLACE = 'A place is a column and a rank.'
const Rank = z.string(PLACE).refine(isRank, 'A rank must be a fractional index.')

const Card = z.strictObject(
  {
    title: text('A title'),
    tag: z.enum(TAGS, 'There is no such tag.'),
    points: z.literal(POINTS, `Points are one of ${POINTS.join(', ')}.`),
    assignee: z.union([z.literal(NOBODY), Id], ID),
    place: z.tuple([z.enum(COLUMNS, 'There is no such column.'), Rank], PLACE),
  },
  'A card has a title, a tag, points, an assignee and a place, and nothing else.',
)

/** What may be done to what, and the values that it takes. */
const VALUES = new Map<string, z.ZodType>([
  ['add cards', Card],
  ['remove cards', Card],
  ['replace people name', text('A name')],
  ...Object.entries(Card.shape).map(([field, type]) => [`replace cards ${field}`, type] as const),
])

const EDIT = 'An edit is a list of patches, each with an op and a path.'
const Word = z.string(EDIT).regex(/^\w+$/, EDIT)
const Edit = z.array(
  z.looseObject({ op: Word, path: z.tuple([Word, Id, Word.optional()], EDIT) }, EDIT),
  EDIT,
)

const parse = <T>(type: z.ZodType<T>, value: unknown): T => {
  const result = type.safeParse(value)
  if (!result.success) throw new Refusal(400, result.error.issues[0]!.message)
  return result.data
}

const readJson = async (request: IncomingMessage): Promise<unknown> => {
  const { 'content-type': type, 'content-length': length } = request.headers
  if (!type?.startsWith('application/json')) throw new Refusal(415, 'The body must be JSON.')
  if (!length) throw new Refusal(411, 'The body must have a stated length.')
  if (+length > MAX_BODY_BYTES) throw new Refusal(413, `The body is over ${MAX_BODY_BYTES} bytes.`)
  const bytes = await buffer(request)
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))
  } catch {
    throw new Refusal(400, 'The body is not valid JSON.')
  }
}

/** The id and the patches of a `POST /edits`. */
export const readEdit = async (request: IncomingMessage): Promise<[string, Patch[]]> => {
  const id = request.headers['idempotency-key']
  if (typeof id !== 'string' || !id || id.length > 128) {
    throw new Refusal(400, 'An edit needs an Idempotency-Key of at most 128 characters.')
  }
  const patches = parse(Edit, await readJson(request)).map(({ op, path, before, after }) => {
    const type = VALUES.get([op, path[0], ...path.slice(2)].join(' '))
    if (!type)
      throw new Refusal(400, 'An edit can add, remove or change a card, or rename a person.')
    return {
      op,
      path,
      ...(op !== 'add' && { before: parse(type, before) }),
      ...(op !== 'remove' && { after: parse(type, after) }),
    } as Patch
  })
  return [id, patches]
}

/** The cursor in `?board=ID&since=VERSION`. */
export const readCursor = (search: URLSearchParams): Cursor => {
  const since = search.get('since') ?? '0'
  if (!/^\d{1,15}$/.test(since)) throw new Refusal(400, 'A version is a whole number.')
  return { id: search.get('board') ?? '', version: Number(since) }
}
