import { devtools } from '@carafe/store/devtools'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { Provider } from 'react-redux'
import { Cart } from './legacy/cart-view.tsx'
import { Catalogue } from './legacy/catalogue.tsx'
import { reduxStore, store } from './store.ts'
import { WishlistPanel } from './wishlist/views.tsx'

if (import.meta.env.DEV) devtools(store, { name: 'Bookshop' })()

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <Provider store={reduxStore}>
      <Catalogue />
      <Cart />
      <WishlistPanel />
    </Provider>
  </StrictMode>,
)
