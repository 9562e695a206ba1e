export interface Book {
  id: string
  title: string
  author: string
  /** In whole euros. */
  price: number
}
