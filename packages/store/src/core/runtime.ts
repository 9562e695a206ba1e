import { KEY, type Runtime } from '../protocol.ts'

/** One for all copies on a page. Only `core/` touches it: other folders ask `phase.ts`. */
export const runtime: Runtime = ((globalThis as { [KEY]?: Runtime })[KEY] ??= { queue_: [] })
