import type { Endomorphism } from 'fp-ts/Endomorphism'

/** Who a project is for. */
export interface Client {
  readonly name: string
  readonly city: string
}

/** A piece of work. It names its client, who may not be in the state. */
export interface Project {
  readonly name: string
  readonly clientId: string
  readonly done: number
  readonly tasks: number
  readonly starred: boolean
}

/** Why a client is not there to show. */
export type Absence = 'Missing' | 'Loading' | 'Failed'

/** The ids of the projects. Every one is in the state, which cannot be said of clients. */
export const PROJECT_IDS = ['shop', 'timetable', 'catalogue'] as const

/** The id of a project. */
export type ProjectId = (typeof PROJECT_IDS)[number]

/** The app's state. */
export interface State {
  readonly projects: Readonly<Record<ProjectId, Project>>
  readonly clients: Readonly<Record<string, Client | Absence>>
  /** Whether projects are shown with the beta card. */
  readonly beta: boolean
}

/** The state at the start. The client of the timetable is missing from it. */
export const initialState: State = {
  projects: {
    shop: { name: 'Online shop', clientId: 'harbour', done: 9, tasks: 12, starred: true },
    timetable: { name: 'Timetable app', clientId: 'northlight', done: 2, tasks: 8, starred: false },
    catalogue: { name: 'Seed catalogue', clientId: 'fern', done: 5, tasks: 10, starred: false },
  },
  clients: {
    harbour: { name: 'Harbour Books', city: 'Bristol' },
    fern: { name: 'Fern & Field', city: 'Ghent' },
  },
  beta: false,
}

/** A client, or the reason that there is none. */
export const clientOf = (state: State, id: string): Client | Absence =>
  state.clients[id] ?? 'Missing'

/** Whether a value from outside has the shape of a client. */
export const isClient = (value: unknown): value is Client => {
  const fields: Record<string, unknown> = Object(value)
  return typeof fields.name === 'string' && typeof fields.city === 'string'
}

/** Records a client, or how the request for one stands. */
export const setClient =
  (id: string, client: Client | Absence): Endomorphism<State> =>
  (state) => ({ ...state, clients: { ...state.clients, [id]: client } })

/** Drops every client, as a cache might. */
export const forgetClients: Endomorphism<State> = (state) => ({ ...state, clients: {} })

/** Stars a project, or takes its star away. */
export const toggleStar =
  (id: ProjectId): Endomorphism<State> =>
  (state) => {
    const project = state.projects[id]
    const projects = { ...state.projects, [id]: { ...project, starred: !project.starred } }
    return { ...state, projects }
  }

/** Switches between the old card and the beta one. */
export const toggleBeta: Endomorphism<State> = (state) => ({ ...state, beta: !state.beta })
