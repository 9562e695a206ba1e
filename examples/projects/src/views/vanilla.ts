import { connectEither, eitherComponent, list, mount, type View } from '@carafe/store-vanilla'
import { html, type TemplateResult } from 'lit-html'
import { mapDispatch, mapState, mergeProps } from '../container.ts'
import type { CardProps, FallbackProps } from '../container.ts'
import { PROJECT_IDS } from '../state.ts'
import { lit } from './lit.ts'
import { ABSENCES, progressOf } from './text.ts'

const missingClient = lit(
  ({ project, absence, onRetry }: FallbackProps) => html`
    <article class="card fallback" data-absence=${absence}>
      <h3>${project.name}</h3>
      <p role="status">${ABSENCES[absence]}</p>
      <button aria-disabled=${absence === 'Loading'} @click=${() => onRetry(project.clientId)}>
        Retry
      </button>
    </article>
  `,
)

const star = ({ project, onStar }: Omit<CardProps, 'client'>): TemplateResult => html`
  <button
    class="star"
    aria-label="Star ${project.name}"
    aria-pressed=${project.starred}
    @click=${onStar}
  ></button>
`

const oldCard = lit(
  ({ project, client, onStar }: CardProps) => html`
    <article class="card">
      <h3>${project.name}</h3>
      <p>${client.name}</p>
      ${star({ project, onStar })}
    </article>
  `,
)

const betaCard = lit(
  ({ project, client, onStar }: CardProps) => html`
    <article class="card beta">
      <h3>${project.name}</h3>
      <p>${client.name}, ${client.city}</p>
      ${star({ project, onStar })}
      <label>
        <progress value=${project.done} max=${project.tasks}></progress>
        ${progressOf(project)}
      </label>
    </article>
  `,
)

const card = eitherComponent(oldCard, betaCard)
const project = connectEither(mapState, mapDispatch, mergeProps)(missingClient, card)

/** The projects in plain DOM, painted with lit-html. */
export const projects: View<void> = (host) => {
  const ul = host.appendChild(document.createElement('ul'))
  const rows = mount(list(project, { key: ({ id }) => id }), ul, [])
  return () => rows.update(PROJECT_IDS.map((id) => ({ id })))
}
