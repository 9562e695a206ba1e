import type { ReactNode } from 'react'
import { useDispatch } from 'react-redux'
import { WishButton } from '../wishlist/views.tsx'
import { useBooksQuery } from './api.ts'
import { added } from './cart.ts'

export function Catalogue(): ReactNode {
  const { data: books, isError, isLoading, refetch } = useBooksQuery()
  const dispatch = useDispatch()

  return (
    <section aria-labelledby="catalogue">
      <h2 id="catalogue">Catalogue</h2>
      <p className="note">RTK Query and hooks</p>
      {isLoading && <p role="status">Loading…</p>}
      {isError && (
        <p role="alert">
          The catalogue did not load. <button onClick={() => void refetch()}>Retry</button>
        </p>
      )}
      <ul>
        {books?.map((book) => (
          <li key={book.id}>
            <span>
              {book.title}
              <small>
                {book.author}, €{book.price}
              </small>
            </span>
            <WishButton book={book} />
            <button aria-label={`Add ${book.title}`} onClick={() => dispatch(added(book))}>
              Add
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
}
