import type { Book } from '../book.ts'

export type Wishlist = readonly Book[]

export const includes = (wishlist: Wishlist, book: Book): boolean =>
  wishlist.some(({ id }) => id === book.id)

export const toggle =
  (book: Book) =>
  (wishlist: Wishlist): Wishlist =>
    includes(wishlist, book) ? wishlist.filter(({ id }) => id !== book.id) : [...wishlist, book]

export const clear = (): Wishlist => []
