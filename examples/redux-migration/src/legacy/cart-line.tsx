import { Component, type ReactNode } from 'react'
import { connect, type ConnectedProps } from 'react-redux'
import { removed } from './cart.ts'
import type { RootState } from './reducer.ts'

const connector = connect(
  (state: RootState, { id }: { id: string }) => {
    // Updates go top down, so this never runs for a line that the cart has removed.
    const { book, quantity } = state.cart.lines.find((line) => line.book.id === id)!
    return { book, quantity }
  },
  { removed },
)

class Line extends Component<ConnectedProps<typeof connector>> {
  override render(): ReactNode {
    const { book, quantity, removed } = this.props
    return (
      <li>
        <span>
          {book.title}
          <small>
            {quantity} × €{book.price}
          </small>
        </span>
        <button aria-label={`Remove ${book.title}`} onClick={() => removed(book.id)}>
          Remove
        </button>
      </li>
    )
  }
}

export const CartLine = connector(Line)
