import { useSelector, useState } from '@carafe/store-react'
import type { ReactNode } from 'react'
import type { Book } from '../book.ts'
import { store } from '../store.ts'
import { moveToCart, toggleWish, wishlist } from './services.ts'
import { includes } from './state.ts'

export function WishButton({ book }: { book: Book }): ReactNode {
  const wished = useSelector((books) => includes(books, book), wishlist)
  return (
    <button aria-label={`Wish for ${book.title}`} aria-pressed={wished} onClick={toggleWish(book)}>
      Wish
    </button>
  )
}

function Wish({ book }: { book: Book }): ReactNode {
  // A new view reads an old slice like any other part of the state.
  const inCart = useSelector(
    ({ legacy }) => legacy?.cart.lines.some((line) => line.book.id === book.id),
    store,
  )
  return (
    <li>
      <span>
        {book.title}
        <small>{inCart ? 'Already in the cart' : book.author}</small>
      </span>
    </li>
  )
}

export function WishlistPanel(): ReactNode {
  const books = useState(wishlist)
  return (
    <section aria-labelledby="wishlist" className="moved">
      <h2 id="wishlist">Wishlist</h2>
      <p className="note">Moved: plain reducers and services</p>
      <ul>
        {books.map((book) => (
          <Wish key={book.id} book={book} />
        ))}
      </ul>
      {!books.length && <p>No wishes yet.</p>}
      <button disabled={!books.length} onClick={moveToCart}>
        Move all to the cart
      </button>
    </section>
  )
}
