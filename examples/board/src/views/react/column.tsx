import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { add } from '../../services/cards.ts'
import type { Column } from '../../state/card.ts'
import { columns } from '../../store.ts'
import { CardList } from './card-list.tsx'
import { titleField } from './title-field.ts'

export const ColumnView = ({ column }: { column: Column }): JSX.Element => (
  <section className="column" data-column={column} aria-label={column}>
    <h2>
      {column} <span className="count">{useState(columns[column].total).toLocaleString('en')}</span>
    </h2>
    <form action={(form) => add(column, String(form.get('title')).trim())()}>
      <input {...titleField} aria-label={`Add a card to ${column}`} placeholder="+  Add a card" />
    </form>
    <CardList column={column} />
  </section>
)
