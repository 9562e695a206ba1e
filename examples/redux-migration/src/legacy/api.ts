import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react'
import type { Book } from '../book.ts'

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/' }),
  endpoints: (build) => ({
    books: build.query<Book[], void>({ query: () => 'books.json' }),
  }),
})

export const { useBooksQuery } = api
