import { connect, type ConnectedProps } from '@carafe/store-vanilla'
import { html } from 'lit-html'
import { forgetClients, toggleBeta, type State } from '../state.ts'
import { lit } from './lit.ts'

const connector = connect(({ beta }: State) => ({ beta }), {
  onToggle: () => toggleBeta,
  onForget: () => forgetClients,
})

/** The controls above the three views. */
export const controls = connector(
  lit(
    ({ beta, onToggle, onForget }: ConnectedProps<typeof connector>) => html`
      <label>
        Beta cards
        <input type="checkbox" role="switch" .checked=${beta} @change=${onToggle} />
      </label>
      <button @click=${onForget}>Forget the clients</button>
    `,
  ),
)
