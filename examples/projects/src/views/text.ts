import type { Absence, Project } from '../state.ts'

/** What the fallback says. */
export const ABSENCES: Record<Absence, string> = {
  Missing: 'The client is missing.',
  Loading: 'Loading the client…',
  Failed: 'The client could not be loaded.',
}

/** How far a project has got. */
export const progressOf = ({ done, tasks }: Project): string => `${done} of ${tasks} tasks`
