import { Component, type ReactNode } from 'react'
import { connect, type ConnectedProps } from 'react-redux'
import { CartLine } from './cart-line.tsx'
import { orderCancelled, orderRequested } from './cart.ts'
import type { RootState } from './reducer.ts'

const connector = connect((state: RootState) => state.cart, { orderRequested, orderCancelled })

class CartView extends Component<ConnectedProps<typeof connector>> {
  override render(): ReactNode {
    const { lines, order, orderRequested, orderCancelled } = this.props
    const total = lines.reduce((sum, { book, quantity }) => sum + book.price * quantity, 0)
    const messages = {
      none: lines.length ? `Total: €${total}` : 'The cart is empty.',
      waiting: `Placing an order of €${total}…`,
      placed: 'Your order is placed.',
    }
    return (
      <section aria-labelledby="cart">
        <h2 id="cart">Cart</h2>
        <p className="note">Connected classes and a saga</p>
        <ul>
          {lines.map(({ book }) => (
            <CartLine key={book.id} id={book.id} />
          ))}
        </ul>
        <p role="status">{messages[order]}</p>
        <button
          disabled={!lines.length}
          onClick={() => (order === 'waiting' ? orderCancelled() : orderRequested())}
        >
          {order === 'waiting' ? 'Cancel the order' : 'Order'}
        </button>
      </section>
    )
  }
}

export const Cart = connector(CartView)
