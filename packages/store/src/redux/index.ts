export { fromRedux } from './from-redux.ts'
export type { ReduxSource } from './from-redux.ts'
export { reduxEnhancer } from './redux-enhancer.ts'
