import { createElement as h } from 'react'
import { connect } from 'react-redux'
import { Field, formValueSelector, reducer, reduxForm } from 'redux-form'

export const reducers = { form: reducer }

const Greeting = connect((state) => ({ name: formValueSelector('user')(state, 'name') }))(
  ({ name }) => h('output', null, `Hello, ${name}`),
)

export const Extra = reduxForm({ form: 'user', initialValues: { name: 'you' } })(() =>
  h('form', null, h(Field, { name: 'name', component: 'input' }), h(Greeting)),
)
