import { at, create } from '@carafe/store'
import { fromRedux, reduxEnhancer } from '@carafe/store/redux'
import { connect, Provider, useSelector, type ConnectedProps } from 'react-redux'
import { applyMiddleware, compose, legacy_createStore, type StoreEnhancer } from 'redux'

type State = { count: number }

const legacy = at(create((): { legacy?: State } => ({}))(), 'legacy')
const reducer = (state: State = { count: 0 }) => state
export const enhancer: StoreEnhancer = compose(applyMiddleware(), reduxEnhancer(legacy))
export const redux = legacy_createStore(reducer, reduxEnhancer(legacy))
export const count: number = fromRedux(redux).read().count

export const useAppSelector = useSelector.withTypes<State>()
export const connector = connect((state: State) => ({ count: state.count }))
export const Counter = connector((props: ConnectedProps<typeof connector> & { label: string }) => (
  <b title={props.label}>{props.count.toFixed()}</b>
))

export const app = (
  <Provider store={redux}>
    <Counter label="Cart" />
    {/* @ts-expect-error The label is missing. */}
    <Counter />
  </Provider>
)
