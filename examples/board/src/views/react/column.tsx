import { useState } from '@carafe/store-react'
import type { JSX } from 'react'
import { add } from '../../services/cards.ts'
import type { Column } from '../../state/card.ts'
import { columns } from '../../store.ts'
import { CardList } from './card-list.tsx'
import { Form, TextField } from './forms.tsx'

export const ColumnView = ({ column }: { column: Column }): JSX.Element => (
  <section className="column" data-column={column} aria-label={column} tabIndex={-1}>
    <h2>
      {column} <span className="count">{useState(columns[column].total).toLocaleString('en')}</span>
    </h2>
    <Form
      onSave={({ title }, form) => {
        add(column, title!)()
        form.reset()
        form.nextElementSibling?.scrollTo(0, 0)
      }}
    >
      <TextField name="title" aria-label={`Add a card to ${column}`} placeholder="+  Add a card" />
    </Form>
    <CardList column={column} />
  </section>
)
